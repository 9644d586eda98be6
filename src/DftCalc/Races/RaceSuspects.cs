namespace GalileoTools.DftCalc;

/// <summary>The gates that may notice in which order the effects of one failure reach them, going by the graph alone.</summary>
internal sealed class RaceSuspects
{
    private const int Several = -1;

    private readonly FaultTree _tree;

    public RaceSuspects(FaultTree tree)
    {
        _tree = tree;
        var coincidences = new Coincidences(tree, dependentsFailWithTrigger: true);
        var priorityGates = Enumerable.Range(0, tree.Count).Where(gate => tree[gate].Kind.IsPriorityGate());
        PriorityGates = [.. priorityGates.Where(gate => coincidences.CanTie(AsPor(tree[gate]) ?? tree[gate]))];
        var pools = SparePools.Inputs(tree).Where(pool => coincidences.Find(pool.Select(input => (input, input))) is not null);
        List<int> racing = [.. pools.SelectMany(pool => pool)];
        Rivals = [.. racing.SelectMany(input => tree.ClaimantsOf(input)).Distinct()];
        OrderedRivals = [.. Entangled(racing).SelectMany(input => tree.ClaimantsOf(input)).Distinct()];
    }

    /// <summary>Priority gates with two inputs that may fail from one cause.</summary>
    public List<int> PriorityGates { get; }

    /// <summary>Spare gates of a pool in which two inputs may fail from one cause.</summary>
    public List<int> Rivals { get; }

    /// <summary>The rivals for which the tree's meaning may fix the order. Among mere dependents it is as open as in DFTCalc.</summary>
    public List<int> OrderedRivals { get; }

    /// <summary>PAND(a, OR(a, b)) as POR(a, b): that a fails both inputs is no race.</summary>
    private Element? AsPor(Element gate) =>
        gate is { Kind: ElementKind.Pand, Inputs: [var first, var second] } && _tree[second] is { Kind: ElementKind.Or } any && any.Inputs[0] == first
            ? any with { Kind = ElementKind.Por }
            : null;

    /// <summary>Those of the inputs that hold an element whose failure may also reach another of them.</summary>
    private IEnumerable<int> Entangled(List<int> inputs)
    {
        var reaches = new int?[_tree.Count];
        var pending = new Stack<(int Element, int Input)>(inputs.Select(input => (input, input)));
        while (pending.TryPop(out var next))
        {
            if (reaches[next.Element] != next.Input && reaches[next.Element] != Several)
            {
                var reached = reaches[next.Element] is null ? next.Input : Several;
                reaches[next.Element] = reached;
                pending.PushAll(Causes.Immediate(_tree, next.Element).Select(cause => (cause, reached)));
            }
        }

        var forks = Enumerable.Range(0, _tree.Count).Where(element => reaches[element] == Several);
        var isEntangled = Reachable.From(_tree, forks, element => _tree.Users[element]);
        return inputs.Where(input => isEntangled[input]);
    }
}
