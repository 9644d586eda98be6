namespace GalileoTools.Exporters.Tests;

/// <summary>Each <c>.dft</c> in the folder of a format is written in that format. The block diagrams also cover every example.</summary>
public sealed class FormatSnapshotTests
{
    private static readonly string[] Diagrams = ["rbd", "rbd-json"];

    public static IEnumerable<object[]> Inputs =>
        from format in Formats.Names.Concat(Diagrams)
        from folder in format == "rbd" ? ["examples", "tests/snapshots/rbd"] : new[] { $"tests/snapshots/{format}" }
        from path in Directory.GetFiles(Places.InRoot(folder), "*.dft").Order(StringComparer.Ordinal).AtLeast(1)
        select new object[] { format, Path.GetRelativePath(Places.Root, path) };

    [Theory]
    [MemberData(nameof(Inputs))]
    public Task WritesTheVerifiedText(string format, string path)
    {
        var tree = Trees.Load(Places.InRoot(path));
        var diagram = Diagrams.Contains(format) ? BlockDiagram.Of(tree) : null;
        var text = diagram is null ? Formats.Write(format, tree)
            : Written.Text(writer => (format == "rbd" ? BlockDiagramText.Write : (Action<TextWriter, BlockDiagram>)BlockDiagramJson.Write)(writer, diagram));
        var warnings = (diagram?.Warnings ?? Formats.Prepare(format, tree).Warnings).Select(warning => $"warning {warning.Code}: {warning.Message}\n");
        return Verifier.Verify(string.Concat(warnings) + text).UseDirectory(Places.InRoot($"tests/snapshots/{format}")).UseFileName(Path.GetFileNameWithoutExtension(path));
    }
}
