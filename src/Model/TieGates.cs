namespace GalileoTools.Model;

/// <summary>The BEFORE and SIMULT gates of a tree, and the plainer gates that they are where their inputs never tie.</summary>
internal static class TieGates
{
    public static List<int> In(FaultTree tree) => [.. Enumerable.Range(0, tree.Count).Where(index => tree[index].Kind.IsTieGate())];

    /// <summary>Only DFTCalc gives a repairable tree a meaning, and there a dependent may be seen to fail with its trigger.</summary>
    public static Coincidences CoincidencesIn(FaultTree tree) => new(tree, tree.SimultaneousDependencies || tree.IsRepairable);

    /// <summary>BEFORE(a, b) → POR(a, b); SIMULT(a, b) → AND(a, b, NEVER); either with one input → OR(a).</summary>
    /// <remarks>Every edge stays, so no spare module changes. The caller knows that a tie cannot occur or does not matter.</remarks>
    public static void Untie(this TreeEditor editor, int gate)
    {
        var element = editor[gate];
        editor[gate] = element switch
        {
            { Inputs: [_] } => element with { Kind = ElementKind.Or },
            { Kind: ElementKind.Before } => element with { Kind = ElementKind.Por },
            _ => element with { Kind = ElementKind.And, Inputs = element.Inputs.Add(editor.AddEvent(gate, "never", Distribution.Never)) },
        };
    }
}
