namespace GalileoTools.Diagrams;

/// <summary>Families of sets as a zero-suppressed decision diagram. In every family here, no set contains another.</summary>
/// <remarks>A node is its low family, and its high family with its variable added to each set. Use it inside <see cref="DeepStack"/>.</remarks>
internal sealed class Zdd
{
    /// <summary>No set at all.</summary>
    public const int Empty = 0;

    /// <summary>Just the empty set.</summary>
    public const int Unit = 1;

    private const int DifferenceKey = -1;
    private const int WithoutKey = -2;
    private const int UnionKey = -3;

    private readonly NodeTable _nodes;
    private readonly ComputedTable _computed;

    /// <inheritdoc cref="Bdd(int, Action)"/>
    public Zdd(int nodeLimit = Bdd.DefaultNodeLimit, Action? poll = null)
    {
        _nodes = new NodeTable { Limit = nodeLimit };
        _computed = new ComputedTable(_nodes, poll);
    }

    /// <summary>The first variable in any set; <see cref="int.MaxValue"/> if there is none.</summary>
    public int VariableOf(int f) => _nodes[f].Variable;

    public int Decide(int variable, int low, int high) => high == Empty ? low : _nodes.Intern(new DiagramNode(variable, low, high));

    public FrozenZdd Freeze(int family) => new(_nodes.Reachable(ref family), family);

    /// <summary>The sets of <paramref name="f"/> that are not in <paramref name="g"/>.</summary>
    public int Difference(int f, int g)
    {
        if (f <= Unit || g <= Unit || f == g)
        {
            return f == g ? Empty : f;
        }

        var (first, second) = (_nodes[f], _nodes[g]);
        if (!_computed.TryFind(f, g, DifferenceKey, out var result))
        {
            var (low, high) = Branches(g, first.Variable);
            result = first.Variable > second.Variable
                ? Difference(f, second.Low)
                : Rebuilt(f, Difference(first.Low, low), Difference(first.High, high));
            _computed.Store(f, g, DifferenceKey, result);
        }

        return result;
    }

    /// <summary>The sets of <paramref name="f"/> that contain no set of <paramref name="g"/>.</summary>
    public int Without(int f, int g)
    {
        if (f <= Unit || g <= Unit || f == g)
        {
            return f == g || g == Unit ? Empty : f;
        }

        var (first, second) = (_nodes[f], _nodes[g]);
        if (!_computed.TryFind(f, g, WithoutKey, out var result))
        {
            var (low, high) = Branches(g, first.Variable);
            result = first.Variable > second.Variable
                ? Without(f, second.Low)
                : Rebuilt(f, Without(first.Low, low), Without(Without(first.High, high), low));
            _computed.Store(f, g, WithoutKey, result);
        }

        return result;
    }

    /// <summary>The minimal sets among those of both families.</summary>
    public int Union(int f, int g)
    {
        (f, g) = (Math.Min(f, g), Math.Max(f, g));
        if (f <= Unit || f == g)
        {
            return f == Unit ? Unit : g;
        }

        if (!_computed.TryFind(f, g, UnionKey, out var result))
        {
            var variable = Math.Min(_nodes[f].Variable, _nodes[g].Variable);
            var ((lowF, highF), (lowG, highG)) = (Branches(f, variable), Branches(g, variable));
            var low = Union(lowF, lowG);
            result = Decide(variable, low, Without(Union(highF, highG), low));
            _computed.Store(f, g, UnionKey, result);
        }

        return result;
    }

    /// <summary>The minimal sets among the unions of one set from each family that have at most <paramref name="size"/> members.</summary>
    public int Product(int f, int g, int size)
    {
        (f, g) = (Math.Min(f, g), Math.Max(f, g));
        if (f == Empty || g == Unit || size == 0)
        {
            return f == Unit && g == Unit ? Unit : Empty;
        }

        if (!_computed.TryFind(f, g, size, out var result))
        {
            var variable = Math.Min(_nodes[f].Variable, _nodes[g].Variable);
            var ((lowF, highF), (lowG, highG)) = (Branches(f, variable), Branches(g, variable));
            var low = Product(lowF, lowG, size);
            var high = Union(Product(highF, highG, size - 1), Union(Product(highF, lowG, size - 1), Product(lowF, highG, size - 1)));
            result = Decide(variable, low, Without(high, low));
            _computed.Store(f, g, size, result);
        }

        return result;
    }

    private (int Low, int High) Branches(int f, int variable) => _nodes[f].Variable == variable ? (_nodes[f].Low, _nodes[f].High) : (f, Empty);

    /// <summary>Most nodes come through a filter unchanged, and need no search in the table.</summary>
    private int Rebuilt(int f, int low, int high) => _nodes[f].Low == low && _nodes[f].High == high ? f : Decide(_nodes[f].Variable, low, high);
}
