namespace GalileoTools.Transforms;

/// <summary>OR(a, b, x) → OR(ab, x), where ab fails at the sum of the two rates.</summary>
/// <remarks>The first of several independent exponential failures is itself exponential, and after it the others no longer count.</remarks>
/// <proof>Rules/MergeEvents.v: first_of</proof>
internal sealed class MergeEvents : IRule
{
    public string Name => "merge-events";

    public string Summary => "Exponential events below the same OR gates become one event.";

    public ReduceLevel Level => ReduceLevel.Merge;

    public bool OnlyTidies => true;

    public bool TryApply(WorkingGraph graph, Node gate)
    {
        if (gate.Kind is not ElementKind.Or || Array.FindAll(gate.Inputs, CanMerge) is not [_, _, ..] candidates)
        {
            return false;
        }

        var merges = Merges(candidates);
        foreach (var (events, dormancy, _) in merges)
        {
            var merged = graph.AddEvent(gate, events, new Distribution.Exponential(Sum(events, Rate)), dormancy);
            Array.ForEach(events, each => graph.Replace(each, merged));
        }

        // A wide parent keeps its repeated inputs for now, or it would be rewritten once for each of its neighbours.
        var parents = merges is [var only] ? only.Parents : merges.SelectMany(merge => merge.Parents).Distinct();
        foreach (var parent in parents.Where(parent => parent == gate || parent.Inputs.Length <= Questions.Narrow))
        {
            graph.SetInputs(parent, parent.Inputs.Distinct());
        }

        return merges.Count > 0;
    }

    /// <summary>The sets of events below the same gates, each with the dormancy of the one event that can stand for it.</summary>
    private static List<(Node[] Events, Quantity Dormancy, HashSet<Node> Parents)> Merges(Node[] candidates)
    {
        List<(Node[], Quantity, HashSet<Node>)> merges = [];
        foreach (var alike in candidates.Distinct().GroupBy(candidate => candidate.OrHash).Where(alike => alike.Count() > 1))
        {
            var parents = alike.First().Users.ToHashSet();
            var events = alike.Where(each => each.UseCount == 1 ? parents.Count == 1 : parents.SetEquals(each.Users)).ToArray();
            if (events.Length > 1 && DormancyOf(events) is { } dormancy)
            {
                merges.Add((events, dormancy, parents));
            }
        }

        return merges;
    }

    private static bool CanMerge(Node node) =>
        node.IsEvent
        && Provided(node.Element.Distribution is Distribution.Exponential)
        && Provided(node.HasOnlyOrsAbove && node.Forcings == 0)
        && Provided(!node.IsObserved)
        && Provided(!node.Element.Details.IsTransient);

    private static Quantity Rate(Node node) => ((Distribution.Exponential)node.Element.Distribution).Rate;

    private static Quantity DormantRate(Node node) => Rate(node) * node.Element.Dormancy;

    /// <summary>The dormant rates add up too. With parameters their quotient could be 0/0, so there is none.</summary>
    private static Quantity? DormancyOf(Node[] events)
    {
        var failing = Array.FindAll(events, each => !Rate(each).IsZero);
        var first = failing.FirstOrDefault()?.Element.Dormancy ?? Quantity.One;
        return failing switch
        {
            _ when Array.TrueForAll(failing, each => each.Element.Dormancy == first) => first,
            _ when Provided(!events[0].Zone.IsDormant) => Quantity.One,
            _ when Provided(failing.All(each => Rate(each).IsConstant)) => Sum(failing, DormantRate) / Sum(failing, Rate),
            _ => null,
        };
    }

    /// <summary>By halves, since adding one parameter at a time to a polynomial takes quadratic time.</summary>
    private static Quantity Sum(ReadOnlySpan<Node> events, Func<Node, Quantity> term) =>
        events is [var only] ? term(only) : Sum(events[..(events.Length / 2)], term) + Sum(events[(events.Length / 2)..], term);
}
