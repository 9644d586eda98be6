namespace GalileoTools.Model;

/// <summary>An acyclic graph, reduced to what an isomorphism must keep. Every node comes after its inputs.</summary>
internal sealed class LabelledGraph
{
    private const int MaxRounds = 32;

    private readonly int[] _starts;
    private readonly Edge[] _edges;

    /// <param name="inputs">The inputs of each node.</param>
    /// <param name="ordered">For each node, how many of its first inputs have a fixed place. The others commute.</param>
    public LabelledGraph(IReadOnlyList<int[]> inputs, Func<int, int> ordered)
    {
        _starts = new int[inputs.Count + 2];
        for (var node = 0; node < inputs.Count; node++)
        {
            _starts[node + 2] += inputs[node].Length;
            foreach (var input in inputs[node])
            {
                _starts[input + 2]++;
            }
        }

        for (var index = 1; index < _starts.Length; index++)
        {
            _starts[index] += _starts[index - 1];
        }

        _edges = new Edge[_starts[^1]];
        for (var node = 0; node < inputs.Count; node++)
        {
            var fixedPlaces = ordered(node);
            for (var place = 0; place < inputs[node].Length; place++)
            {
                var input = inputs[node][place];
                var label = place < fixedPlaces ? place + 2 : 1;
                _edges[_starts[node + 1]++] = new Edge(input, label);
                _edges[_starts[input + 1]++] = new Edge(node, -label);
            }
        }
    }

    public int Count => _starts.Length - 2;

    /// <summary>The number of nodes and edge ends, which is the cost of one round of refinement.</summary>
    public int Size => Count + _edges.Length;

    /// <summary>The edges to the node's inputs, which have positive labels, and to its users, which have negative ones.</summary>
    public ReadOnlySpan<Edge> this[int node] => _edges.AsSpan(_starts[node].._starts[node + 1]);

    /// <summary>How many of an element's first inputs have a fixed place.</summary>
    public static int OrderedInputs(ElementKind kind) => kind switch
    {
        ElementKind.Pand or ElementKind.Spare or ElementKind.Seq or ElementKind.Maintenance => int.MaxValue,
        ElementKind.Por or ElementKind.Before or ElementKind.Dependency => 1,
        _ => 0,
    };

    /// <summary>A hash of an ordered pair.</summary>
    public static ulong Mix(ulong first, ulong second) => Mix((first * 0x9E3779B97F4A7C15) + second + 1);

    /// <summary>The finaliser of SplitMix64: a hash that is the same in every run.</summary>
    public static ulong Mix(ulong value)
    {
        value = (value ^ (value >> 30)) * 0xbf58476d1ce4e5b9;
        value = (value ^ (value >> 27)) * 0x94d049bb133111eb;
        return value ^ (value >> 31);
    }

    /// <summary>Colour refinement: mixes its neighbours' colours into each node's until no class splits. An isomorphism keeps the result.</summary>
    public void Refine(ulong[] colours)
    {
        var classes = new HashSet<ulong>(colours);
        for (var (round, before) = (0, 0); round < MaxRounds && classes.Count > before; round++)
        {
            for (var node = 0; node < Count; node++)
            {
                Absorb(colours, node, direction: 1);
            }

            for (var node = Count - 1; node >= 0; node--)
            {
                Absorb(colours, node, direction: -1);
            }

            before = classes.Count;
            classes.Clear();
            classes.UnionWith(colours);
        }
    }

    private void Absorb(ulong[] colours, int node, int direction)
    {
        var sum = 0UL;
        foreach (var (other, label) in this[node])
        {
            sum += Math.Sign(label) == direction ? Mix(colours[other] + Mix((ulong)label)) : 0;
        }

        colours[node] = Mix(Mix(colours[node] + 1) + sum);
    }

    internal readonly record struct Edge(int Other, int Label);
}
