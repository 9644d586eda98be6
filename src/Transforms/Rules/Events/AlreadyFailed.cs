namespace GalileoTools.Transforms;

/// <summary>AND(ALWAYS, a) → AND(a); OR(ALWAYS, a) → OR(ALWAYS); PAND(ALWAYS, a) → PAND(a); PAND(a, ALWAYS) → NEVER.</summary>
/// <remarks>
/// A prob=1 event fails in one of the steps at time 0, in an open order with all else that fails then.
/// Where that order can be told, it is a constant only beside inputs that cannot fail at time 0.
/// </remarks>
internal sealed class AlreadyFailed : IRule
{
    public string Name => "already-failed";

    public string Summary => "An event that has failed at time 0 is dropped from its gates, or decides them.";

    public Ingredients Needs => Ingredients.Constant;

    public bool TryApply(WorkingGraph graph, Node gate)
    {
        if (!(gate.Quorum > 0 || gate.Kind.IsPriorityGate()) || gate.Inputs.Length < 2 || Array.Find(gate.Inputs, input => input.IsCertain) is not { } certain)
        {
            return false;
        }

        return gate.Kind.IsPriorityGate() ? AtPriorityGate(graph, gate) : AtStaticGate(graph, gate, certain);
    }

    private static bool AtStaticGate(WorkingGraph graph, Node gate, Node certain)
    {
        var others = Array.FindAll(gate.Inputs, input => !input.IsCertain);
        var missing = gate.Quorum - (gate.Inputs.Length - others.Length);
        if (missing <= 0)
        {
            if (!Provided(!gate.OrderMatters || (gate.Quorum == 1 && gate.Inputs.All(input => input == certain || input.FailsAfterStart)))
                || !gate.Inputs.All(input => input == certain || Provided(input.CanBeDropped)))
            {
                return false;
            }

            graph.Redefine(gate, ElementKind.Or, [certain]);
            return true;
        }

        if (!Provided(!gate.OrderMatters || others.Count(input => !input.FailsAfterStart) < missing)
            || !gate.Inputs.All(input => !input.IsCertain || Provided(input.CanBeDropped)))
        {
            return false;
        }

        graph.Redefine(gate, gate.Kind is ElementKind.Vote ? gate.Kind : ElementKind.And, others, gate.Kind is ElementKind.Vote ? missing : 0);
        return true;
    }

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
