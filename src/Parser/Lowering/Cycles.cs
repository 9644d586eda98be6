namespace GalileoTools.Parser;

internal static class Cycles
{
    private const int NamesShown = 20;
    private const int Done = -1;

    /// <summary>Reports a cycle for each gate that a depth-first walk meets again below itself.</summary>
    public static void Report(OpenTree tree)
    {
        var depth = new int[tree.Count];
        HashSet<int> reported = [];
        List<(int Gate, int Next)> path = [];
        for (var root = 0; root < tree.Count; root++)
        {
            Meet(root);
            while (path.Count > 0)
            {
                var (gate, next) = path[^1];
                if (next == tree[gate].Inputs.Length)
                {
                    depth[gate] = Done;
                    path.RemoveAt(path.Count - 1);
                    continue;
                }

                path[^1] = (gate, next + 1);
                Meet(tree[gate].Inputs[next]);
            }
        }

        void Meet(int element)
        {
            if (depth[element] == 0 && tree[element].Kind.IsGate())
            {
                path.Add((element, 0));
                depth[element] = path.Count;
            }
            else if (depth[element] > 0 && reported.Add(element))
            {
                var length = path.Count - depth[element] + 1;
                var names = path.GetRange(depth[element] - 1, Math.Min(length, NamesShown)).Select(step => $"\"{tree[step.Gate].Name}\" -> ");
                var rest = length > NamesShown ? $"({length - NamesShown} more) -> " : "";
                var message = $"gates form a cycle: {string.Concat(names)}{rest}\"{tree[element].Name}\"";
                tree.Diagnostics.Error(Codes.Cycle, message, tree[path[^1].Gate].Span);
            }
        }
    }
}
