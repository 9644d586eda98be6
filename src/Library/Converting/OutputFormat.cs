using GalileoTools.Analysis.Reliability;
using GalileoTools.Exporters;
using GalileoTools.Parser;
using GalileoTools.Reports;

namespace GalileoTools.Library;

/// <summary>A format in which a tree can be written.</summary>
public sealed class OutputFormat
{
    // The components of a flat block diagram, with each repetition counted.
    private const int MostFlatWritten = 1_000_000;
    private const int MostFlatDrawn = 50_000;

    private readonly Preparation _prepare;

    private OutputFormat(string name, string extension, string description, Preparation prepare) =>
        (Name, Extension, Description, _prepare) = (name, extension, description, prepare);

    private delegate TreeExport Preparation(FaultTree tree, ConvertOptions options, Budget budget);

    /// <summary>Galileo that Storm reads as meant, spelled round its faults.</summary>
    public static OutputFormat Storm { get; } =
        new("storm", ".dft", "Galileo that Storm reads", ForStorm);

    /// <summary>Galileo that DFTCalc reads as meant.</summary>
    public static OutputFormat DftCalc { get; } = new("dftcalc", ".dft", "Galileo that DFTCalc reads", ForDftCalc);

    /// <summary>Galileo with all that this library reads.</summary>
    public static OutputFormat Galileo { get; } =
        new("galileo", ".dft", "Galileo with negations and repair", (tree, _, _) => GalileoWriter.Prepare(tree));

    /// <summary>The JSON of Storm and dftlib.</summary>
    public static OutputFormat Json { get; } = new("json", ".json", "Storm's JSON", ForJson);

    /// <summary>The Open-PSA Model Exchange Format, for static trees.</summary>
    public static OutputFormat OpenPsa { get; } = new("openpsa", ".xml", "Open-PSA", (tree, _, _) => OpenPsaWriter.Prepare(tree));

    /// <summary>A picture for Graphviz to lay out.</summary>
    public static OutputFormat Dot { get; } = new("dot", ".dot", "for Graphviz", Picture(TreeDot.Write));

    /// <summary>A picture.</summary>
    public static OutputFormat Svg { get; } = new("svg", ".svg", "a picture", Picture(TreeSvg.Write));

    /// <summary>A reliability block diagram, as text.</summary>
    public static OutputFormat Rbd { get; } = new("rbd", ".rbd", "a reliability block diagram", Diagram(BlockDiagramText.Write));

    /// <summary>A reliability block diagram, as JSON.</summary>
    public static OutputFormat RbdJson { get; } = new("rbd-json", ".rbd.json", "the same for programs", Diagram(BlockDiagramJson.Write));

    /// <summary>A reliability block diagram, as a picture.</summary>
    public static OutputFormat RbdSvg { get; } = new("rbd-svg", ".rbd.svg", "the same as a picture", Diagram(BlockDiagramSvg.Write, MostFlatDrawn));

    /// <summary>All formats. Where several share an extension, it stands for the first.</summary>
    public static ImmutableArray<OutputFormat> All { get; } = [Storm, DftCalc, Galileo, Json, OpenPsa, Dot, Svg, Rbd, RbdJson, RbdSvg];

    /// <summary>One word.</summary>
    public string Name { get; }

    /// <summary>How its files end, with the dot.</summary>
    public string Extension { get; }

    /// <summary>A few words, for a list in the order of <see cref="All"/>.</summary>
    public string Description { get; }

    internal Conversion Convert(FaultTree tree, ConvertOptions options, Budget budget) => new(_prepare(tree, options, budget));

    private static TreeExport ForStorm(FaultTree tree, ConvertOptions options, Budget budget) =>
        StormWriter.Prepare(Untying.Of(tree, [], budget), [], budget);

    private static TreeExport ForJson(FaultTree tree, ConvertOptions options, Budget budget) =>
        StormJsonWriter.Prepare(Untying.Of(tree, [], budget), budget);

    private static TreeExport ForDftCalc(FaultTree tree, ConvertOptions options, Budget budget) => DftCalcWriter.Prepare(
        Untying.Of(tree, [], budget),
        options.Dialect is Dialect.DftCalc,
        (first, second, limits) => first.CompareWith(second, limits).AreEquivalent == true);

    private static Preparation Picture(Action<TextWriter, FaultTree, ElementProbabilities?> draw) => (tree, options, budget) =>
    {
        var patience = budget.Deadline < long.MaxValue ? budget : budget.Within(ReportOptions.UsualTimeout);
        var probabilities = options.Time is { } time ? ElementProbabilities.At(tree, time, patience) : null;
        ImmutableArray<Diagnostic> warnings = probabilities?.Note is { } note ? [new(Severity.Warning, Codes.NoProbability, note)] : [];
        return new TreeExport(tree, [], warnings, (_, writer) => draw(writer, tree, probabilities));
    };

    private static Preparation Diagram(Action<TextWriter, BlockDiagram> write, int mostFlat = MostFlatWritten) => (tree, options, budget) =>
    {
        var isDftCalc = options.Dialect is Dialect.DftCalc;
        var diagram = options.Flat ? BlockDiagram.Flat(tree, FlatCutSets.Of(tree, mostFlat, budget), isDftCalc) : BlockDiagram.Of(tree, isDftCalc);
        return new TreeExport(tree, diagram.Renamings, diagram.Warnings, (_, writer) => write(writer, diagram));
    };
}
