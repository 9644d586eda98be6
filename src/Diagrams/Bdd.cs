namespace GalileoTools.Diagrams;

/// <summary>Boolean functions as one shared, reduced, ordered binary decision diagram with complement edges.</summary>
/// <remarks>
/// A function is an <see cref="int"/>, and two functions are equal exactly if their numbers are.
/// Variables are numbered from 0, the smallest nearest the root. No operation recurses.
/// </remarks>
internal sealed partial class Bdd
{
    public const int False = 0;
    public const int True = 1;

    /// <summary>With their tables, this many nodes take a little over a gigabyte.</summary>
    public const int DefaultNodeLimit = 1 << 25;

    private readonly NodeTable _nodes;
    private readonly ComputedTable _computed;

    /// <param name="nodeLimit">Past it, operations throw <see cref="NodeLimitException"/>.</param>
    /// <param name="poll">Called every few thousand steps. It cancels the operation by throwing.</param>
    public Bdd(int nodeLimit = DefaultNodeLimit, Action? poll = null)
    {
        _nodes = new NodeTable { Limit = nodeLimit };
        _computed = new ComputedTable(_nodes, poll);
    }

    public static bool IsConstant(int f) => f <= True;

    public static int Not(int f) => f ^ 1;

    public int Variable(int variable) => Decide(variable, False, True);

    /// <summary>The first variable that <paramref name="f"/> depends on; <see cref="int.MaxValue"/> for a constant.</summary>
    public int VariableOf(int f) => _nodes[f].Variable;

    /// <summary>The function with its first variable false.</summary>
    public int Low(int f) => _nodes[f].Low ^ (f & 1);

    /// <summary>The function with its first variable true.</summary>
    public int High(int f) => _nodes[f].High ^ (f & 1);

    public int Or(int f, int g) => Not(And(Not(f), Not(g)));

    public int Xor(int f, int g) => Ite(f, Not(g), g);

    public int And(params ReadOnlySpan<int> operands) => Combine(operands, True, And);

    public int Or(params ReadOnlySpan<int> operands) => Combine(operands, False, Or);

    /// <summary>An odd number of the operands holds.</summary>
    public int Xor(params ReadOnlySpan<int> operands) => Combine(operands, False, Xor);

    /// <summary>At least <paramref name="threshold"/> operands hold. One that is listed twice counts twice.</summary>
    public int AtLeast(int threshold, params ReadOnlySpan<int> operands) => threshold switch
    {
        <= 0 => True,
        _ when threshold > operands.Length => False,
        _ => Threshold.AtLeast(threshold, DeepestFirst(operands), False, True, Ite),
    };

    /// <summary>The function with one variable fixed.</summary>
    public int Restrict(int f, int variable, bool value)
    {
        var restricted = new Dictionary<int, int>();
        foreach (var g in BottomUp(f, lastVariable: variable))
        {
            var branch = value ? High(g) : Low(g);
            restricted[g] = VariableOf(g) == variable ? branch : Decide(VariableOf(g), Restricted(Low(g)), Restricted(High(g)));
        }

        return Restricted(f);

        int Restricted(int g) => restricted.GetValueOrDefault(g, g);
    }

    /// <summary>The variables that the function depends on, in ascending order.</summary>
    public int[] Support(int f) => [.. BottomUp(f).Select(VariableOf).Distinct().Order()];

    /// <summary>The variables that are true on one path down from the function, in ascending order.</summary>
    public List<int> TrueOnPath(int f, Func<int, bool> takesHigh)
    {
        var variables = new List<int>();
        for (; !IsConstant(f); f = takesHigh(f) ? High(f) : Low(f))
        {
            if (takesHigh(f))
            {
                variables.Add(VariableOf(f));
            }
        }

        return variables;
    }

    /// <summary>The function and all that <see cref="Low"/> and <see cref="High"/> lead to, but no constants, each after its two branches.</summary>
    public List<int> BottomUp(int f, int lastVariable = NodeTable.NoVariable - 1)
    {
        var found = new List<int>();
        var seen = new HashSet<int>();
        var pending = new Stack<int>([f]);
        while (pending.TryPop(out var g))
        {
            if (VariableOf(g) <= lastVariable && seen.Add(g))
            {
                found.Add(g);
                pending.Push(Low(g));
                pending.Push(High(g));
            }
        }

        found.Sort();
        return found;
    }

    /// <summary>The function's diagram on its own.</summary>
    public FrozenBdd Freeze(int f) => new(_nodes.Reachable(ref f), f);

    /// <summary>The function of a frozen diagram. A new <see cref="Bdd"/> gives its nodes the same numbers.</summary>
    public int Thaw(FrozenBdd frozen)
    {
        var edges = new int[frozen.Count];
        for (var index = 1; index < edges.Length; index++)
        {
            var node = frozen.Nodes[index];
            edges[index] = Decide(node.Variable, Thawed(node.Low), Thawed(node.High));
        }

        return Thawed(frozen.Root);

        int Thawed(int edge) => edges[edge >> 1] ^ (edge & 1);
    }

    /// <summary>The function that is <paramref name="high"/> if the variable holds, else <paramref name="low"/>, both over later ones.</summary>
    public int Decide(int variable, int low, int high)
    {
        var complement = low & 1;
        return low == high ? low : _nodes.Intern(new DiagramNode(variable, low ^ complement, high ^ complement)) | complement;
    }

    /// <summary>Operands that begin with the same variable cannot be put on top of each other, so they are merged in pairs first.</summary>
    private int Combine(ReadOnlySpan<int> operands, int result, Func<int, int, int> operation)
    {
        var sorted = DeepestFirst(operands);
        for (var (start, end) = (0, 1); start < sorted.Length; start = end++)
        {
            while (end < sorted.Length && VariableOf(sorted[end]) == VariableOf(sorted[start]))
            {
                end++;
            }

            for (var stride = 1; start + stride < end; stride *= 2)
            {
                for (var index = start; index + stride < end; index += 2 * stride)
                {
                    sorted[index] = operation(sorted[index], sorted[index + stride]);
                }
            }

            result = operation(result, sorted[start]);
        }

        return result;
    }

    /// <summary>In this order each operand is put on top of the result so far, so that a wide gate takes linear time.</summary>
    private int[] DeepestFirst(ReadOnlySpan<int> operands)
    {
        var sorted = operands.ToArray();
        var keys = new long[operands.Length];
        for (var index = 0; index < keys.Length; index++)
        {
            keys[index] = ((long)-VariableOf(sorted[index]) << 32) + sorted[index];
        }

        Array.Sort(keys, sorted);
        return sorted;
    }
}
