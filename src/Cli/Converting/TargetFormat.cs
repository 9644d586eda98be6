using GalileoTools.Analysis.Reliability;
using GalileoTools.Exporters;
using GalileoTools.Prover;
using GalileoTools.Reports;

namespace GalileoTools.Cli;

/// <summary>A format that <c>convert</c> writes.</summary>
/// <param name="Name">The word after <c>--to</c>.</param>
/// <param name="Extension">How its files end. Where formats share an ending, it stands for the first.</param>
/// <param name="Meaning">For the help.</param>
/// <param name="Prepare">Refuses what the format cannot express.</param>
internal sealed record TargetFormat(string Name, string Extension, string Meaning, Func<TargetFormat.Source, TreeExport> Prepare)
{
    public static ImmutableArray<TargetFormat> All { get; } =
    [
        new("storm", ".dft", "Galileo that Storm reads", source => StormWriter.Prepare(source.Tree, [], source.Budget)),
        new("dftcalc", ".dft", "Galileo that DFTCalc reads", source => DftCalcWriter.Prepare(source.Tree, source.IsDftCalc, AreEquivalent)),
        new("galileo", ".dft", "Galileo with negations and repair", source => GalileoWriter.Prepare(source.Tree)),
        new("json", ".json", "Storm's JSON", source => StormJsonWriter.Prepare(source.Tree, source.Budget)),
        new("openpsa", ".xml", "Open-PSA", source => OpenPsaWriter.Prepare(source.Tree)),
        new("dot", ".dot", "for Graphviz", source => new(source.Tree, [], [], (tree, writer) => TreeDot.Write(writer, tree, source.Probabilities))),
        new("svg", ".svg", "a picture", source => new(source.Tree, [], [], (tree, writer) => TreeSvg.Write(writer, tree, source.Probabilities))),
        new("rbd", ".rbd", "a reliability block diagram", source => Diagram(source, BlockDiagramText.Write)),
        new("rbd-json", ".rbd.json", "the same for programs", source => Diagram(source, BlockDiagramJson.Write)),
        new("rbd-svg", ".rbd.svg", "the same as a picture", source => Diagram(source, BlockDiagramSvg.Write)),
    ];

    public static string Overview => string.Join("; ", All.Select(format => $"{format.Name} ({format.Extension}): {format.Meaning}")) + ".";

    public static TargetFormat Choose(string? name, string? output)
    {
        var path = output?.ToLowerInvariant() switch
        {
            [.., '.', 'g', 'a', 'l'] => ".dft",
            [.., '.', 'g', 'v'] => ".dot",
            var other => other ?? "",
        };
        return All.Where(format => name is null ? path.EndsWith(format.Extension, StringComparison.Ordinal) : format.Name == name).MaxBy(format => format.Extension.Length)
            ?? throw new UsageException(
                $"{(output is null ? "convert needs a format" : $"the name {output} implies no format")}; give --to with one of {string.Join(", ", All.Select(format => format.Name))}");
    }

    private static bool AreEquivalent(FaultTree first, FaultTree second, Budget budget) =>
        Equivalence.Check(first, second, EquivalenceOptions.Exact, budget).Kind is VerdictKind.Equivalent;

    private static TreeExport Diagram(Source source, Action<TextWriter, BlockDiagram> write)
    {
        var diagram = BlockDiagram.Of(source.Tree);
        return new TreeExport(source.Tree, [], diagram.Warnings, (_, writer) => write(writer, diagram));
    }

    /// <summary>A tree, whether it was read as DFTCalc's, the probabilities to show in a picture, and the limits of the work.</summary>
    internal sealed record Source(FaultTree Tree, bool IsDftCalc, ElementProbabilities? Probabilities, Budget Budget);
}
