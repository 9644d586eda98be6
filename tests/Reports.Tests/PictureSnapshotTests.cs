using GalileoTools.Analysis.Reliability;
using GalileoTools.Exporters;

namespace GalileoTools.Reports.Tests;

/// <summary>Each <c>.dft</c> in the folder of a kind of picture is drawn that way.</summary>
public sealed class PictureSnapshotTests
{
    public static IEnumerable<object[]> Inputs =>
        from kind in (string[])["svg", "dot", "rbd-svg"]
        from path in Directory.GetFiles(Places.InRoot($"tests/snapshots/{kind}"), "*.dft").Order(StringComparer.Ordinal).AtLeast(1)
        select new object[] { kind, Path.GetFileNameWithoutExtension(path) };

    [Theory]
    [MemberData(nameof(Inputs))]
    public Task DrawsTheVerifiedPicture(string kind, string name)
    {
        var folder = Places.InRoot($"tests/snapshots/{kind}");
        var tree = Trees.Load(Path.Join(folder, $"{name}.dft"));
        var picture = Written.Text(kind switch
        {
            "svg" => writer => TreeSvg.Write(writer, tree, ElementProbabilities.At(tree, 1, Budget.Default)),
            "dot" => writer => TreeDot.Write(writer, tree, ElementProbabilities.At(tree, 1, Budget.Default)),
            _ => writer => BlockDiagramSvg.Write(writer, BlockDiagram.Of(tree)),
        });
        return Verifier.Verify(picture, kind == "dot" ? "txt" : "svg").UseDirectory(folder).UseFileName(name);
    }
}
