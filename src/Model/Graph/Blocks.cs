namespace GalileoTools.Model;

/// <summary>The biconnected components of the tree as an undirected graph, after Hopcroft and Tarjan.</summary>
/// <remarks>Two edges at an element lie in one block exactly if their other ends stay connected without that element.</remarks>
internal sealed class Blocks
{
    private readonly int[] _discovery;
    private readonly int[] _block;

    public Blocks(FaultTree tree)
    {
        _discovery = new int[tree.Count];
        _block = new int[tree.Count];
        var low = new int[tree.Count];
        var parent = new int[tree.Count];
        var next = new int[tree.Count];
        List<int> found = [tree.Top];
        _discovery[tree.Top] = low[tree.Top] = 1;
        parent[tree.Top] = -1;
        for (var element = tree.Top; element >= 0;)
        {
            var inputs = tree[element].Inputs;
            var users = tree.Users[element];
            var place = next[element]++;
            if (place == inputs.Length + users.Count)
            {
                var finished = element;
                if ((element = parent[finished]) >= 0)
                {
                    low[element] = Math.Min(low[element], low[finished]);
                }

                continue;
            }

            var other = place < inputs.Length ? inputs[place] : users[place - inputs.Length];
            if (_discovery[other] > 0)
            {
                low[element] = Math.Min(low[element], _discovery[other]);
                continue;
            }

            found.Add(other);
            _discovery[other] = low[other] = found.Count;
            parent[other] = element;
            element = other;
        }

        foreach (var element in found)
        {
            _block[element] = element == tree.Top || low[element] >= _discovery[parent[element]] ? element : _block[parent[element]];
        }
    }

    public bool IsConnectedToTop(int element) => _discovery[element] > 0;

    /// <summary>The block through which the element is connected to the top, named by an element index.</summary>
    public int TowardsTop(int element) => _block[element];

    /// <summary>The block of the edge between two neighbours, named by an element index.</summary>
    public int OfEdge(int first, int second) => _block[_discovery[first] > _discovery[second] ? first : second];
}
