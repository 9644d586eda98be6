using GalileoTools.Analysis.Static;
using GalileoTools.Diagrams;

namespace GalileoTools.Prover;

/// <summary>The gates of two trees in one graph, in which gates of one kind over the same inputs are one node.</summary>
/// <remarks>A node's inputs have smaller numbers than the node. Events and dynamic gates are free variables to the Boolean logic.</remarks>
internal sealed class SharedLogic
{
    public const int Never = 0;

    private static readonly EqualityComparer<Element> SameGate = EqualityComparer<Element>.Create(
        (a, b) => (a!.Kind, a.Threshold, a.IsExclusive) == (b!.Kind, b.Threshold, b.IsExclusive) && a.Inputs.SequenceEqual(b.Inputs),
        gate => gate.Inputs.Aggregate((int)gate.Kind, HashCode.Combine));

    private static readonly Element Free = new("", ElementKind.BasicEvent, []);

    private readonly List<Element> _nodes = [Free];
    private readonly List<ulong> _samples = [0];
    private readonly Dictionary<Element, int> _gates = new(SameGate);

    public Element this[int node] => _nodes[node];

    /// <summary>The node's value in 64 fixed random cases. Equal functions have equal samples.</summary>
    public ulong Sample(int node) => _samples[node];

    public int NewEvent() => Add(Free);

    /// <summary>The node of a gate whose inputs are nodes.</summary>
    public int Gate(Element gate)
    {
        var needed = Cascade.Needed(gate);
        if (gate.Kind is ElementKind.And or ElementKind.Or or ElementKind.Inhibit
            || (gate.Kind is ElementKind.Vote && (needed == 1 || needed == gate.Inputs.Length)))
        {
            gate = new Element("", needed == 1 ? ElementKind.Or : ElementKind.And, [.. gate.Inputs.Distinct().Order()]);
            if (gate.Inputs is [var only])
            {
                return only;
            }
        }
        else if (gate.Kind.IsStaticGate() || gate.Kind is ElementKind.Simult)
        {
            gate = gate with { Inputs = gate.Inputs.Sort() };
        }

        return _gates.TryGetValue(gate, out var node) ? node : _gates[gate] = Add(gate);
    }

    /// <summary>Whether a decision diagram shows two nodes to be the same function. False proves nothing.</summary>
    /// <param name="first">One node.</param>
    /// <param name="second">The other.</param>
    /// <param name="depth">How many levels of the gates below both are opened. The rest are free variables, which keeps the diagram small.</param>
    /// <param name="mostGates">Gives up if more gates must be opened.</param>
    /// <param name="bdd">An empty diagram, whose limit on nodes applies.</param>
    /// <param name="exclusions">Sets of nodes of which at most one has failed, in all cases that count.</param>
    public bool ProveEqual(int first, int second, int depth, int mostGates, Bdd bdd, IEnumerable<int[]> exclusions)
    {
        if (Opened(first, second, depth, mostGates) is not { } opened)
        {
            return false;
        }

        var functions = new Dictionary<int, int> { [Never] = Bdd.False };
        var variables = 0;
        var pending = new Stack<(int Node, bool IsReady)>([(second, false), (first, false)]);
        while (pending.TryPop(out var step))
        {
            var gate = _nodes[step.Node];
            if (functions.ContainsKey(step.Node))
            {
                continue;
            }

            if (step.IsReady || !opened.Contains(step.Node))
            {
                functions[step.Node] = step.IsReady
                    ? bdd.Gate(gate, [.. gate.Inputs.Select(input => functions[input])])
                    : bdd.Variable(variables++);
                continue;
            }

            // A gate's own variables come before those of its subtrees, so that a deep chain is built in linear time.
            pending.Push((step.Node, true));
            pending.PushAll(gate.Inputs.Reverse().OrderBy(input => !opened.Contains(input)).Select(input => (input, false)));
        }

        var difference = bdd.Xor(functions[first], functions[second]);
        foreach (var nodes in exclusions.TakeWhile(_ => difference != Bdd.False))
        {
            difference = bdd.And(difference, Bdd.Not(bdd.AtLeast(2, [.. nodes.Where(functions.ContainsKey).Select(node => functions[node])])));
        }

        return difference == Bdd.False;
    }

    private HashSet<int>? Opened(int first, int second, int depth, int mostGates)
    {
        const int Both = 3;
        var opened = new HashSet<int>();
        var queue = new PriorityQueue<int, int>([(first, -first), (second, -second)]);
        var reached = new Dictionary<int, (int Sides, int Depth)> { [first] = (1, 0), [second] = (2, 0) };
        while (queue.TryDequeue(out var node, out _) && opened.Count <= mostGates)
        {
            var (sides, below) = reached[node];
            if (!_nodes[node].Kind.IsStaticGate() || (sides == Both && below++ >= depth))
            {
                continue;
            }

            opened.Add(node);
            foreach (var input in _nodes[node].Inputs)
            {
                if (!reached.TryGetValue(input, out var known))
                {
                    queue.Enqueue(input, -input);
                    known = (0, below);
                }

                reached[input] = (known.Sides | sides, Math.Min(known.Depth, below));
            }
        }

        return opened.Count <= mostGates ? opened : null;
    }

    private int Add(Element node)
    {
        _samples.Add(node.Kind.IsStaticGate() ? Evaluate(node) : RandomCases((ulong)_nodes.Count));
        _nodes.Add(node);
        return _nodes.Count - 1;
    }

    /// <summary>Failures are rare in some cases and common in others, since wide gates are nearly constant at any one density.</summary>
    private static ulong RandomCases(ulong seed)
    {
        const ulong Rare = 0xFFFF_FFFF, VeryRare = 0xFFFF, Common = 0xFFFF_0000_0000_0000;
        var a = Bits(1);
        var b = Bits(2) & Bits(3);
        var c = Bits(4) & Bits(5);
        return (a & (b | ~Rare) & (c | ~VeryRare)) | (~b & Common);

        ulong Bits(ulong draw) => LabelledGraph.Mix((8 * seed) + draw);
    }

    private ulong Evaluate(Element gate) => gate.Kind switch
    {
        ElementKind.And => All(gate),
        ElementKind.Or => Any(gate),
        ElementKind.Vote => Enumerable.Range(0, 64).Select(place => 1UL << place)
            .Where(bit => gate.Inputs.Count(input => (_samples[input] & bit) != 0) >= gate.Threshold).Aggregate(0UL, (bits, bit) => bits | bit),
        ElementKind.Nand => ~All(gate),
        ElementKind.Xor => gate.Inputs.Aggregate(0UL, (odd, input) => odd ^ _samples[input]),
        ElementKind.Iff => All(gate) | ~Any(gate),
        _ => ~Any(gate),
    };

    private ulong All(Element gate) => gate.Inputs.Aggregate(ulong.MaxValue, (all, input) => all & _samples[input]);

    private ulong Any(Element gate) => gate.Inputs.Aggregate(0UL, (any, input) => any | _samples[input]);
}
