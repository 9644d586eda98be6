namespace GalileoTools.Transforms;

/// <summary>For each element, the nearest gate through which alone the rest of the tree sees it.</summary>
internal sealed class Dominators
{
    private readonly int[] _nearest;
    private readonly int[] _depth;

    // Skew-binary jump pointers, which find a common dominator in logarithmic time.
    private readonly int[] _jump;

    /// <summary>An observed element is seen directly, and not just through the gates that use it.</summary>
    public Dominators(FaultTree tree, Func<int, bool> isObserved)
    {
        Outside = tree.Count;
        _nearest = new int[tree.Count + 1];
        _depth = new int[tree.Count + 1];
        _jump = new int[tree.Count + 1];
        _nearest[Outside] = _jump[Outside] = Outside;
        foreach (var element in Enumerable.Reverse(tree.BottomUp))
        {
            var users = tree.Users[element];
            var nearest = users.Count == 0 || isObserved(element) ? Outside : users[0];
            for (var place = 1; place < users.Count && nearest != Outside; place++)
            {
                nearest = Common(nearest, users[place]);
            }

            var far = _jump[nearest];
            _nearest[element] = nearest;
            _depth[element] = _depth[nearest] + 1;
            _jump[element] = _depth[nearest] - _depth[far] == _depth[far] - _depth[_jump[far]] ? _jump[far] : nearest;
        }
    }

    /// <summary>Stands for the observer of the whole tree.</summary>
    public int Outside { get; }

    public int Nearest(int element) => _nearest[element];

    private int Common(int first, int second)
    {
        (first, second) = _depth[first] >= _depth[second] ? (first, second) : (second, first);
        while (_depth[first] > _depth[second])
        {
            first = _depth[_jump[first]] >= _depth[second] ? _jump[first] : _nearest[first];
        }

        while (first != second)
        {
            (first, second) = _jump[first] != _jump[second] ? (_jump[first], _jump[second]) : (_nearest[first], _nearest[second]);
        }

        return first;
    }
}
