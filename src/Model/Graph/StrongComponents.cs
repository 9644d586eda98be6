namespace GalileoTools.Model;

internal static class StrongComponents
{
    /// <summary>The strongly connected components that the root reaches, each after those that it reaches. Tarjan's algorithm.</summary>
    public static IEnumerable<List<int>> Below(int root, int count, Func<int, IReadOnlyList<int>> successors)
    {
        const int Finished = int.MaxValue;
        var low = new int[count];
        var open = new List<int>();
        var path = new Stack<(int Node, int Place, IReadOnlyList<int> Successors, int Next)>();
        for (Enter(root); path.TryPop(out var step);)
        {
            var (node, place, targets, next) = step;
            if (next < targets.Count && low[targets[next]] == 0)
            {
                path.Push(step);
                Enter(targets[next]);
            }
            else if (next < targets.Count)
            {
                low[node] = Math.Min(low[node], low[targets[next]]);
                path.Push(step with { Next = next + 1 });
            }
            else if (low[node] == place + 1)
            {
                var component = open[place..];
                open.RemoveRange(place, component.Count);
                component.ForEach(member => low[member] = Finished);
                yield return component;
            }
        }

        void Enter(int node)
        {
            path.Push((node, open.Count, successors(node), 0));
            open.Add(node);
            low[node] = open.Count;
        }
    }
}
