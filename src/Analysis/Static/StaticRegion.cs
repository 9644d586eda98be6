using GalileoTools.Diagrams;
using GalileoTools.Model;

namespace GalileoTools.Analysis;

/// <summary>Static gates over independent leaves, compiled once and evaluated many times.</summary>
internal sealed class StaticRegion
{
    private readonly (int Leaf, int Low, int High)[] _steps;
    private readonly int _result;

    private StaticRegion(ImmutableArray<int> leaves, (int, int, int)[] steps, int result) => (Leaves, _steps, _result) = (leaves, steps, result);

    /// <summary>The elements at which the region ends, in the order in which <see cref="Evaluate"/> takes them.</summary>
    public ImmutableArray<int> Leaves { get; }

    /// <summary>Compiles the gates from the root down to the basic events, the dynamic gates, and the gates that <paramref name="isLeaf"/> picks.</summary>
    public static StaticRegion Compile(FaultTree tree, int root, Func<int, bool>? isLeaf, Budget budget)
    {
        var bdd = new Bdd(poll: () => budget.Check(tree[root].Name));
        var (leaves, functions, pending) = (new List<int>(), new Dictionary<int, int>(), new Stack<(int, bool)>([(root, false)]));
        while (pending.TryPop(out var step))
        {
            var (element, expanded) = step;
            if (expanded)
            {
                functions[element] = bdd.Gate(tree[element], [.. tree[element].Inputs.Select(input => functions[input])]);
            }
            else if (functions.ContainsKey(element))
            {
                continue;
            }
            else if (!tree[element].Kind.IsStaticGate() || (element != root && isLeaf?.Invoke(element) == true))
            {
                functions[element] = bdd.Variable(leaves.Count);
                leaves.Add(element);
            }
            else
            {
                pending.Push((element, true));
                foreach (var input in tree[element].Inputs.Reverse())
                {
                    pending.Push((input, false));
                }
            }
        }

        var order = bdd.BottomUp(functions[root]);
        return new StaticRegion([.. leaves], [.. order.Select(f => (bdd.VariableOf(f), Place(bdd.Low(f)), Place(bdd.High(f))))], Place(functions[root]));

        int Place(int f) => Bdd.IsConstant(f) ? f : order.BinarySearch(f) + 2;
    }

    /// <summary>The root's chance. Only sums of products are taken, so both of its parts are exact in relative terms.</summary>
    public Chance Evaluate(ReadOnlySpan<Chance> leaves)
    {
        var values = new Chance[_steps.Length + 2];
        (values[0], values[1]) = (Chance.Never, Chance.Certain);
        for (var index = 0; index < _steps.Length; index++)
        {
            values[index + 2] = leaves[_steps[index].Leaf].Select(values[_steps[index].High], values[_steps[index].Low]);
        }

        return values[_result];
    }
}
