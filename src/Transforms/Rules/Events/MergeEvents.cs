namespace GalileoTools.Transforms;

/// <summary>OR(a, b, x) → OR(ab, x), where ab fails at the sum of the two rates.</summary>
/// <remarks>The first of several independent exponential failures is itself exponential, and after it the others no longer count.</remarks>
internal sealed class MergeEvents : IRule
{
    public string Name => "merge-events";

    public string Summary => "Exponential events below the same OR gates become one event.";

    public ReduceLevel Level => ReduceLevel.Merge;

    public bool OnlyTidies => true;

    public bool TryApply(WorkingGraph graph, Node gate)
    {
        if (gate.Kind is not ElementKind.Or || Array.FindAll(gate.Inputs, IsSeenOnlyByOrGates) is not [_, _, ..] candidates)
        {
            return false;
        }

        List<Node> parents = [];
        foreach (var group in candidates.Distinct().GroupBy(candidate => candidate.OrHash).Where(group => group.Skip(1).Any()).ToList())
        {
            var ofFirst = group.First().Uses.Select(use => use.User).ToHashSet();
            var events = group.Where(each => each.UseCount == 1 ? ofFirst.Count == 1 : ofFirst.SetEquals(each.Uses.Select(use => use.User))).ToArray();
            if (events.Length < 2 || DormancyOf(events) is not { } dormancy)
            {
                continue;
            }

            var merged = graph.AddEvent(gate, events, new Distribution.Exponential(Sum(events, Rate)), dormancy);
            Array.ForEach(events, each => graph.Replace(each, merged));
            parents.AddRange(ofFirst.Where(parent => parent == gate || parent.Inputs.Length <= Questions.Narrow));
        }

        // A wide parent keeps its repeated inputs for now, or it would be rewritten once for each of its neighbours.
        foreach (var parent in parents.Distinct())
        {
            graph.SetInputs(parent, parent.Inputs.Distinct());
        }

        return parents.Count > 0;
    }

    private static bool IsSeenOnlyByOrGates(Node node) =>
        node.IsEvent
        && Provided(node.Element.Distribution is Distribution.Exponential)
        && Provided(node.UseCount == node.OrUses)
        && Provided(!node.IsObserved)
        && Provided(!node.Element.Details.IsTransient);

    private static Quantity Rate(Node node) => ((Distribution.Exponential)node.Element.Distribution).Rate;

    /// <summary>The dormant rates add up too. With parameters their quotient could be 0/0, so there is none.</summary>
    private static Quantity? DormancyOf(Node[] events)
    {
        var failing = Array.FindAll(events, each => !Rate(each).IsZero);
        var first = failing.FirstOrDefault()?.Element.Dormancy ?? Quantity.One;
        return Array.TrueForAll(failing, each => each.Element.Dormancy == first) ? first
            : Provided(!events[0].Zone.IsDormant) ? Quantity.One
            : Provided(Array.TrueForAll(failing, each => Rate(each).IsConstant)) ? Sum(failing, each => Rate(each) * each.Element.Dormancy) / Sum(failing, Rate)
            : null;
    }

    /// <summary>By halves, since adding one parameter at a time to a polynomial takes quadratic time.</summary>
    private static Quantity Sum(ReadOnlySpan<Node> events, Func<Node, Quantity> term) =>
        events is [var only] ? term(only) : Sum(events[..(events.Length / 2)], term) + Sum(events[(events.Length / 2)..], term);
}
