namespace GalileoTools.Transforms;

/// <summary>AND(ALWAYS, a) → AND(a); OR(ALWAYS, a) → OR(ALWAYS); PAND(ALWAYS, a) → PAND(a); PAND(a, ALWAYS) → NEVER.</summary>
/// <remarks>
/// A prob=1 event fails in one of the steps at time 0, in an open order with all else that fails then.
/// Where that order can be told, it is a constant only beside inputs that cannot fail at time 0.
/// </remarks>
/// <proof>Rules/AlreadyFailed.v: decided, shrinks, or_in_step, vote_in_step, too_late, in_time</proof>
internal sealed class AlreadyFailed : IRule
{
    public string Name => "already-failed";

    public string Summary => "An event that has failed at time 0 is dropped from its gates, or decides them.";

    public Ingredients Needs => Ingredients.Constant;

    public bool TryApply(WorkingGraph graph, Node gate) =>
        gate.Inputs.Length > 1
        && (gate.Quorum > 0 || gate.Kind.IsPriorityGate())
        && Array.Find(gate.Inputs, input => input.IsCertain) is { } certain
        && (gate.Quorum > 0 ? AtStaticGate(graph, gate, certain) : AtPriorityGate(graph, gate));

    private static bool AtStaticGate(WorkingGraph graph, Node gate, Node certain)
    {
        var others = Array.FindAll(gate.Inputs, input => !input.IsCertain);
        var missing = gate.Quorum - (gate.Inputs.Length - others.Length);
        if (missing <= 0 && CanStandAlone(certain, gate))
        {
            graph.Redefine(gate, ElementKind.Or, [certain]);
            return true;
        }

        if (missing > 0 && CanLoseCertainInputs(gate, others, missing))
        {
            var isVote = gate.Kind is ElementKind.Vote;
            graph.Redefine(gate, isVote ? ElementKind.Vote : ElementKind.And, others, isVote ? missing : 0);
            return true;
        }

        return false;
    }

    /// <summary>Where order matters, the gate must fail in the very step in which this input does.</summary>
    private static bool CanStandAlone(Node certain, Node gate) =>
        Provided(!gate.OrderMatters || (gate.Quorum == 1 && gate.Inputs.All(input => input == certain || input.FailsAfterStart)))
        && gate.Inputs.All(input => input == certain || Provided(input.CanBeDropped));

    /// <summary>Where order matters, the other inputs must be unable to fail the gate at time 0.</summary>
    private static bool CanLoseCertainInputs(Node gate, Node[] others, int missing) =>
        Provided(!gate.OrderMatters || others.Count(input => !input.FailsAfterStart) < missing)
        && gate.Inputs.All(input => !input.IsCertain || Provided(input.CanBeDropped));

    private static bool AtPriorityGate(WorkingGraph graph, Node gate)
    {
        var first = gate.Inputs[0];
        var last = Array.FindLastIndex(gate.Inputs, input => input.IsCertain);
        if (gate.Inputs.Take(gate.Kind is ElementKind.Pand ? last : Math.Min(last, 1)).Any(earlier => Provided(earlier.FailsAfterStart)))
        {
            return graph.TryMakeConstant(gate, hasFailed: false);
        }

        return first.IsCertain && (gate.Kind is ElementKind.Por
            ? graph.TryDrop(gate, input => input != first && Provided(input.FailsAfterStart))
            : Provided(gate.Inputs[1].FailsAfterStart) && graph.TryDropFirst(gate));
    }
}
