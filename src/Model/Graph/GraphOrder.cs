namespace GalileoTools.Model;

internal static class GraphOrder
{
    /// <summary>All elements, each after its inputs: depth first from the top event, then the rest in the order of the file.</summary>
    public static ImmutableArray<int> BottomUp(FaultTree tree) => Below(tree, Enumerable.Range(0, tree.Count).Prepend(tree.Top));

    /// <summary>The roots and all that they reach through inputs, depth first, each after its inputs.</summary>
    public static ImmutableArray<int> Below(FaultTree tree, IEnumerable<int> roots)
    {
        var order = ImmutableArray.CreateBuilder<int>();
        var seen = new bool[tree.Count];
        var path = new Stack<(int Element, int Next)>();
        foreach (var root in roots)
        {
            Enter(root);
            while (path.TryPop(out var step))
            {
                var inputs = tree[step.Element].Inputs;
                if (step.Next == inputs.Length)
                {
                    order.Add(step.Element);
                    continue;
                }

                path.Push((step.Element, step.Next + 1));
                Enter(inputs[step.Next]);
            }
        }

        return order.DrainToImmutable();

        void Enter(int element)
        {
            if (!seen[element])
            {
                seen[element] = true;
                path.Push((element, 0));
            }
        }
    }
}
