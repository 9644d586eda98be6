namespace GalileoTools.Transforms;

/// <summary>The distributive law in the direction that lists a shared operand once, for AND over OR, OR over AND, and votes over either.</summary>
internal sealed class Factoring
{
    private readonly WorkingGraph _graph;
    private readonly Node _gate;
    private readonly ElementKind _inner;

    private Factoring(WorkingGraph graph, Node gate, ElementKind inner) => (_graph, _gate, _inner) = (graph, gate, inner);

    private bool IsVote => _gate.Kind is ElementKind.Vote;

    /// <summary>Lifts operands that several inputs of the kind <paramref name="inner"/> have in common.</summary>
    public static bool TryLift(WorkingGraph graph, Node gate, ElementKind inner)
    {
        var sharing = 0;
        foreach (var input in gate.Inputs)
        {
            sharing += input.Kind == inner && input.UseCount == 1 ? (input.HasSharedInputs(1) ? 1 : 0) : input.IsShared ? 1 : 0;
        }

        return sharing >= 2 && new Factoring(graph, gate, inner).TryLift();
    }

    private bool TryLift()
    {
        var isTaken = new bool[_gate.Inputs.Length];
        var changes = new Dictionary<Node, Node[]>();
        foreach (var (common, places) in Groups())
        {
            if (places.Exists(place => isTaken[place]) || !Provided(Pays(common, places)) || Lift(common, places) is not { } operands)
            {
                continue;
            }

            if (IsVote || places.Count == _gate.Inputs.Length)
            {
                _graph.Redefine(_gate, _inner, operands);
                return true;
            }

            places.ForEach(place => (isTaken[place], changes[_gate.Inputs[place]]) = (true, []));
            changes[_gate.Inputs[places[0]]] = [_graph.Combine(_gate, "part", _inner, operands)];
        }

        return _graph.TrySubstitute(_gate, changes);
    }

    /// <summary>The operands of an input. In a vote, any other input counts as a gate with itself as its only operand.</summary>
    private Node[] Operands(Node input) => input.Kind == _inner && Provided(input.IsPrivate) ? input.Inputs : IsVote ? [input] : [];

    /// <summary>The sets of operands that occur in exactly the same inputs, the most widely shared first.</summary>
    private IEnumerable<(HashSet<Node> Common, List<int> Places)> Groups()
    {
        var placesOf = new OrderedDictionary<Node, List<int>>();
        foreach (var (place, input) in _gate.Inputs.Index())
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
        var needed = !IsVote ? 2 : _inner is ElementKind.Or ? _gate.Quorum : _gate.Inputs.Length - _gate.Quorum + 1;
        var groups = placesOf.Where(entry => entry.Value.Count >= 2 && Provided(entry.Value.Count >= needed))
            .GroupBy(entry => string.Join(' ', entry.Value))
            .Select(group => (Common: group.Select(entry => entry.Key).ToHashSet(), Places: group.First().Value))
            .ToList();
        return groups.Count < 2
            ? groups
            : groups.OrderByDescending(group => (group.Places.Count, group.Common.Count, group.Common.Max(_graph.ShapeOf)));
    }

    /// <summary>Lifting from only some inputs adds two gates. Two others must go for that, or an operand must end up unshared.</summary>
    private bool Pays(HashSet<Node> common, List<int> places) =>
        IsVote
        || places.Count == _gate.Inputs.Length
        || common.Any(operand => operand.UseCount == places.Count)
        || places.Count(place => _gate.Inputs[place].Inputs.Length <= common.Count + 1) >= 2;

    /// <summary>The operands of the gate that stands for the inputs at these places, or for the whole vote.</summary>
    private List<Node>? Lift(HashSet<Node> common, List<int> places)
    {
        var inputs = IsVote ? _gate.Inputs : [.. places.Select(place => _gate.Inputs[place])];
        var members = places.Select(place => _gate.Inputs[place]).ToHashSet();
        var rests = inputs.Select(input => (Input: input, Operands: members.Contains(input) ? Array.FindAll(Operands(input), each => !common.Contains(each)) : [input]))
            .Where(rest => rest.Operands.Length > 0)
            .ToList();
        List<Node> lifted = [.. Operands(_gate.Inputs[places[0]]).Where(common.Contains).Distinct()];

        // With no operand left, an OR never fails and an AND has failed.
        var quorum = (IsVote ? _gate.Quorum : _inner is ElementKind.Or ? inputs.Length : 1) - (_inner is ElementKind.And ? inputs.Length - rests.Count : 0);
        if (quorum > 0 && quorum <= rests.Count)
        {
            return [.. lifted, _graph.AtLeast(_gate, "rest", quorum, rests.ConvertAll(rest => _graph.Combine(rest.Input, "rest", _inner, rest.Operands)))];
        }

        return Provided(rests.TrueForAll(rest => rest.Operands.All(operand => operand.CanBeDropped))) ? lifted : null;
    }
}
