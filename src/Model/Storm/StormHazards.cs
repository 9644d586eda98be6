namespace GalileoTools.Model;

/// <summary>The places where an optimisation that Storm 1.14 applies by default can change its answer.</summary>
internal static class StormHazards
{
    /// <summary>A warning for each such place, for the tree written in the order of its elements.</summary>
    public static IReadOnlyList<Diagnostic> Find(FaultTree tree) => [.. Folds(tree), .. Races(tree), .. LongSequences(tree)];

    public static IEnumerable<Diagnostic> Races(FaultTree tree) => MissedRaces.Find(tree).Select(race => new Diagnostic(
        Severity.Warning,
        "GAL1302",
        $"Storm may miss that the failure of \"{tree[race.Dependent].Name}\" races with that of \"{tree[race.Rival].Name}\", and report one value for a range",
        tree[race.Dependent].Span,
        race.DependsOnLineOrder ? "galileo convert --to storm puts the dependencies in a safe order" : "galileo analyze gives both bounds"));

    private static IEnumerable<Diagnostic> Folds(FaultTree tree) => FalseSymmetries.Find(tree).Select(fold => new Diagnostic(
        Severity.Warning,
        "GAL1301",
        $"{fold.Describe(tree)}, and can give a wrong answer",
        tree[fold.First].Span,
        "run Storm with --nosymred, or give it the output of galileo convert --to storm"));

    private static IEnumerable<Diagnostic> LongSequences(FaultTree tree) =>
        tree.Elements.Where(element => element is { Kind: ElementKind.Seq, Inputs.Length: > 2 }).Select(sequence => new Diagnostic(
            Severity.Warning,
            "GAL1303",
            $"Storm's don't-care propagation may forget an input that the SEQ \"{sequence.Name}\" still needs, since it has more than two",
            sequence.Span,
            "run Storm with --disabledc, or give it the output of galileo convert --to storm"));
}
