namespace GalileoTools.Reports;

/// <summary>The lines from a gate to its inputs: solid, dashed for a dependency, and dotted for a restriction.</summary>
internal static class Wires
{
    /// <summary>How far from its centre a second gate's line enters a box.</summary>
    private const double SecondInlet = 16;

    public static Markup Under(Figure gate, ElementKind kind, double? side = null)
    {
        var inputs = gate.HasTrigger ? gate.Inputs[1..] : gate.Inputs;
        var drops = Drops(inputs);
        if (gate.Borrowed is { } shared)
        {
            drops.Add((shared.X + SecondInlet, shared.Top));
        }

        Markup stem = $"M{gate.X} {gate.SymbolTop + gate.Symbol.Foot}V{gate.Bus}{Comb(gate.Bus, drops, gate.X, side ?? gate.X)}";
        if (!gate.HasTrigger)
        {
            return Path(stem, kind);
        }

        var trigger = gate.Inputs[0];
        var x = gate.X - gate.Symbol.HalfWidth;
        var y = gate.SymbolTop + Symbol.TriggerInlet;
        return $"""{Path($"{stem}M{trigger.X} {trigger.Top}V{y}H{x}", kind)}<path d="M{x} {y}l-8 -3.5v7Z"/>{Arrowheads(drops)}""";
    }

    /// <summary>One row of an overfull gate's inputs, with its stretch of the line down the side.</summary>
    public static Markup Of(InputRow row, ElementKind kind, double bandHeight)
    {
        var onwards = Markup.If(!row.IsLast, Path($"M{row.Side} {(row.IsFirst ? row.Gate.Bus : 0)}V{bandHeight}", kind));
        var drops = Drops(row.Inputs);
        return row.IsFirst
            ? $"{Under(row.Gate, kind, row.IsLast ? null : row.Side)}{onwards}"
            : (Markup)$"{Path(Comb(0, drops, row.Side), kind)}{onwards}{Markup.If(row.Gate.HasTrigger, Arrowheads(drops))}";
    }

    private static List<(double X, double Top)> Drops(List<Figure> inputs) => inputs.ConvertAll(input => (input.X, input.Top));

    private static Markup Comb(double bus, List<(double X, double Top)> drops, params double[] feeds)
    {
        var span = drops.Select(drop => drop.X).Concat(feeds).ToList();
        var drawnDrops = Markup.Join(drops.Select(drop => (Markup)$"M{drop.X} {bus}V{drop.Top}"));
        return $"{Markup.If(span.Min() < span.Max(), $"M{span.Min()} {bus}H{span.Max()}")}{drawnDrops}";
    }

    private static Markup Arrowheads(List<(double X, double Top)> drops) =>
        Markup.If(drops.Count > 0, $"""<path d="{Markup.Join(drops.Select(drop => (Markup)$"M{drop.X} {drop.Top}l-3.5 -8h7Z"))}"/>""");

    private static Markup Path(Markup steps, ElementKind kind) => $"""<path class="wire{Stroke(kind)}" d="{steps}"/>""";

    private static string Stroke(ElementKind kind) => kind switch
    {
        ElementKind.Dependency => " dashed",
        _ => kind.HasOutput() ? "" : " dotted",
    };
}
