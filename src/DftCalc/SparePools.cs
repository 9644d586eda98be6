namespace GalileoTools.DftCalc;

/// <summary>Spare gates that compete for spares.</summary>
internal static class SparePools
{
    public static bool HasRival(FaultTree tree, int gate) =>
        tree[gate].Kind is ElementKind.Spare && tree[gate].Inputs.Any(input => tree.ClaimantsOf(input).Any(claimant => claimant != gate));

    /// <summary>For each group of gates that are linked by shared spares, all of their inputs.</summary>
    public static IEnumerable<List<int>> Inputs(FaultTree tree)
    {
        var isPooled = new bool[tree.Count];
        var isListed = new bool[tree.Count];
        foreach (var first in Enumerable.Range(0, tree.Count).Where(gate => !isPooled[gate] && HasRival(tree, gate)))
        {
            List<int> inputs = [];
            var pending = new Stack<int>([first]);
            while (pending.TryPop(out var gate))
            {
                if (isPooled[gate])
                {
                    continue;
                }

                isPooled[gate] = true;
                foreach (var input in tree[gate].Inputs.Where(input => !isListed[input]))
                {
                    isListed[input] = true;
                    inputs.Add(input);
                    pending.PushAll(tree.ClaimantsOf(input));
                }
            }

            yield return inputs;
        }
    }
}
