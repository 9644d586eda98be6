namespace GalileoTools.Library.Tests;

/// <summary>Pins the formulas of the examples, and of each tree in tests/snapshots/formula.</summary>
public class FormulaSnapshots
{
    private static readonly string Folder = Places.InRoot("tests/snapshots/formula");

    public static TheoryData<string> Examples => NamesIn(Places.InRoot("examples"));

    public static TheoryData<string> OwnTrees => NamesIn(Folder);

    [Theory]
    [MemberData(nameof(Examples))]
    public Task Example(string name) => Pin(Places.InRoot($"examples/{name}.dft"), FormulaSyntax.Text, "txt");

    [Theory]
    [MemberData(nameof(OwnTrees))]
    public async Task InEachSyntax(string name)
    {
        var path = Path.Combine(Folder, $"{name}.dft");
        await Pin(path, FormulaSyntax.Text, "txt");
        await Pin(path, FormulaSyntax.Latex, "tex");
    }

    [Fact]
    public Task InclusionExclusion() => Pin("cardiac-assist", "inclusion-exclusion", new() { Form = FormulaForm.InclusionExclusion });

    [Fact]
    public Task StaticImportance() => Pin("level-crossing", "importance", new() { ImportanceOf = ["x1", "x9"] });

    [Fact]
    public Task DynamicImportance() => Pin("cardiac-assist", "importance", new() { ImportanceOf = ["P", "MS"], Form = FormulaForm.General });

    private static Task Pin(string example, string subject, FormulaOptions options) =>
        Verifier.Verify(Trees.Load(Places.InRoot($"examples/{example}.dft")).DeriveFormula(options)).UseDirectory(Folder).UseFileName($"{example}-{subject}");

    private static TheoryData<string> NamesIn(string folder) => [.. Directory.GetFiles(folder, "*.dft").Select(path => Path.GetFileNameWithoutExtension(path)).Order(StringComparer.Ordinal)];

    private static Task Pin(string path, FormulaSyntax syntax, string extension)
    {
        var tree = Trees.Load(path);
        var text = $"{tree.DeriveFormula(new() { Syntax = syntax })}\n{tree.DeriveFormula(new() { Syntax = syntax, Form = FormulaForm.Structure })}";
        return Verifier.Verify(text, extension).UseDirectory(Folder).UseFileName($"{Path.GetFileNameWithoutExtension(path)}{(syntax is FormulaSyntax.Latex ? "-latex" : "")}");
    }
}
