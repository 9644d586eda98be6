namespace GalileoTools.Model;

/// <summary>Which spare gate input's module holds each element.</summary>
/// <remarks>
/// A module is all that is connected to its root through gates other than spare gates, upwards as well as downwards.
/// A spare gate belongs to the module but connects nothing. Whatever is so connected to the top is always active.
/// </remarks>
internal sealed class SpareModules
{
    private const int Unseen = -2;
    private const int Active = -1;

    private readonly FaultTree _tree;
    private readonly int[] _root;
    private readonly List<(int First, int Second, int Shared)> _overlaps = [];

    public SpareModules(FaultTree tree)
    {
        _tree = tree;
        _root = new int[tree.Count];
        Array.Fill(_root, Unseen);
        Flood(tree.Top, Active);
        foreach (var root in tree.Elements.Where(element => element.Kind is ElementKind.Spare).SelectMany(spare => spare.Inputs))
        {
            Flood(root, root);
        }
    }

    /// <summary>The roots of two modules that share an element. Storm refuses that; <see cref="ModuleOverlap"/> says when it has a meaning.</summary>
    public IReadOnlyList<(int First, int Second, int Shared)> Overlaps => _overlaps;

    /// <summary>The spare gate input whose module holds the element, or -1 if the element is always active.</summary>
    public int RootOf(int element) => Math.Max(_root[element], Active);

    public bool IsAlwaysActive(int element) => _root[element] < 0;

    /// <summary>Whether the element is connected to the top event through gates other than spare gates.</summary>
    public bool IsInTopModule(int element) => _root[element] == Active;

    private void Flood(int start, int root)
    {
        var pending = new Stack<int>([start]);
        while (pending.TryPop(out var element))
        {
            if (_root[element] != Unseen)
            {
                if (_root[element] != root && _root[element] != Active)
                {
                    _overlaps.Add((_root[element], root, element));
                }

                continue;
            }

            _root[element] = root;
            if (_tree[element].Kind is ElementKind.Spare)
            {
                continue;
            }

            pending.PushAll(_tree[element].Inputs.AsSpan());
            foreach (var user in _tree.Users[element])
            {
                if (_tree[user].Kind.IsGate() && _tree[user].Kind is not ElementKind.Spare)
                {
                    pending.Push(user);
                }
            }
        }
    }
}
