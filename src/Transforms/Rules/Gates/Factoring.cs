namespace GalileoTools.Transforms;

/// <summary>The distributive law in the direction that lists a shared operand once, for AND over OR, OR over AND, and votes over either.</summary>
internal sealed class Factoring(WorkingGraph graph, Node gate, ElementKind inner)
{
    private bool IsVote => gate.Kind is ElementKind.Vote;

    /// <summary>Lifts operands that several inputs of the kind <paramref name="inner"/> have in common.</summary>
    public static bool TryLift(WorkingGraph graph, Node gate, ElementKind inner)
    {
        var sharing = 0;
        foreach (var input in gate.Inputs)
        {
            var mayShare = input.Kind == inner && input.UseCount == 1 ? input.HasSharedInputs(1) : input.IsShared;
            sharing += mayShare ? 1 : 0;
        }

        return sharing >= 2 && new Factoring(graph, gate, inner).TryLift();
    }

    private bool TryLift()
    {
        var changes = new Dictionary<Node, Node[]>();
        foreach (var (common, places) in Groups())
        {
            var members = places.ConvertAll(place => gate.Inputs[place]);
            if (members.Exists(changes.ContainsKey) || !Provided(Pays(common, members)) || Lift(common, members) is not { } operands)
            {
                continue;
            }

            if (TakesWholeGate(members))
            {
                graph.Redefine(gate, inner, operands);
                return true;
            }

            changes.Fuse(members, graph.Combine(gate, "part", inner, operands));
        }

        return graph.TrySubstitute(gate, changes);
    }

    /// <summary>The operands of an input. In a vote, any other input counts as a gate with itself as its only operand.</summary>
    private Node[] Operands(Node input) => input switch
    {
        _ when input.Kind == inner && Provided(input.IsPrivate) => input.Inputs,
        _ => IsVote ? [input] : [],
    };

    private bool TakesWholeGate(List<Node> members) => IsVote || members.Count == gate.Inputs.Length;

    /// <summary>The sets of operands that occur in exactly the same inputs, the most widely shared first.</summary>
    private IEnumerable<(HashSet<Node> Common, List<int> Places)> Groups()
    {
        var placesOf = new OrderedDictionary<Node, List<int>>();
        foreach (var (place, input) in gate.Inputs.Index())
        {
            foreach (var operand in Operands(input).Where(operand => operand.IsShared))
            {
                if (!placesOf.TryAdd(operand, [place]) && placesOf[operand] is var places && places[^1] != place)
                {
                    places.Add(place);
                }
            }
        }

        // In a vote, the inputs with the operand must be enough to decide the gate by themselves.
        var deciding = inner is ElementKind.Or ? gate.Quorum : gate.Inputs.Length - gate.Quorum + 1;
        var groups = placesOf.Where(entry => entry.Value.Count >= 2 && Provided(!IsVote || entry.Value.Count >= deciding))
            .GroupBy(entry => string.Join(' ', entry.Value))
            .Select(group => (Common: group.Select(entry => entry.Key).ToHashSet(), Places: group.First().Value))
            .ToList();
        return groups.Count < 2
            ? groups
            : groups.OrderByDescending(group => (group.Places.Count, group.Common.Count, group.Common.Max(graph.ShapeOf)));
    }

    /// <summary>Lifting from only some inputs adds two gates. Two others must go for that, or an operand must end up unshared.</summary>
    private bool Pays(HashSet<Node> common, List<Node> members) =>
        TakesWholeGate(members)
        || common.Any(operand => operand.UseCount == members.Count)
        || members.Count(member => member.Inputs.Length <= common.Count + 1) >= 2;

    /// <summary>The operands of the gate that stands for these inputs, or for the whole vote.</summary>
    private List<Node>? Lift(HashSet<Node> common, List<Node> members)
    {
        var inputs = IsVote ? gate.Inputs : [.. members];
        var isMember = members.ToHashSet();
        var rests = inputs.Select(input => (Input: input, Operands: Rest(input))).Where(rest => rest.Operands.Length > 0).ToList();
        List<Node> lifted = [.. Operands(members[0]).Where(common.Contains).Distinct()];

        // With no operand left, an OR never fails and an AND has failed.
        var quorum = gate.Kind is ElementKind.And ? inputs.Length : gate.Quorum;
        quorum -= inner is ElementKind.And ? inputs.Length - rests.Count : 0;
        if (quorum > 0 && quorum <= rests.Count)
        {
            var parts = rests.ConvertAll(rest => graph.Combine(rest.Input, "rest", inner, rest.Operands));
            return [.. lifted, graph.AtLeast(gate, "rest", quorum, parts)];
        }

        return Provided(rests.TrueForAll(rest => rest.Operands.All(operand => operand.CanBeDropped))) ? lifted : null;

        Node[] Rest(Node input) => isMember.Contains(input) ? Array.FindAll(Operands(input), each => !common.Contains(each)) : [input];
    }
}
