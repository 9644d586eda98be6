namespace GalileoTools.Storm;

/// <summary>The spare modules as Storm finds them. Their members are events and spare gates.</summary>
/// <remarks>
/// Storm means to empty each module that is connected to the top, but looks only for the top module's first element in it.
/// And where the top is itself an input of a spare gate, that input's module takes the place of the top's.
/// </remarks>
internal sealed class LoadedModules
{
    private readonly LoadedTree _tree;
    private readonly SortedDictionary<int, int[]> _members = [];
    private readonly int[] _root;

    public LoadedModules(LoadedTree tree)
    {
        _tree = tree;
        _root = new int[tree.Count];
        Array.Fill(_root, -1);
        FindSpareModules();
        var ofTop = TopModule();
        var first = ofTop.DefaultIfEmpty(-1).Min();
        foreach (var root in _members.Keys.Where(root => Array.BinarySearch(_members[root], first) >= 0).ToList())
        {
            _members[root] = [];
        }

        _members.TryAdd(tree.Top, Members(ofTop));
        foreach (var (root, members) in _members.Where(module => module.Key != tree.Top))
        {
            Assign(root, members);
        }
    }

    /// <summary>The roots of two modules with a common member, for which Storm refuses the tree.</summary>
    public (int First, int Second)? Overlap { get; private set; }

    /// <summary>The members that wake with the top event or with an input of a spare gate, in ascending order.</summary>
    public int[] MembersOf(int root) => _members[root];

    /// <summary>The input of a spare gate on whose activation the member's rate depends, or -1.</summary>
    public int RootOf(int member) => _root[member];

    private void Assign(int root, int[] members)
    {
        foreach (var member in members)
        {
            if (_root[member] >= 0)
            {
                Overlap ??= (_root[member], root);
                return;
            }

            _root[member] = root;
        }
    }

    private void FindSpareModules()
    {
        var known = new Dictionary<int, int[]>();
        foreach (var root in _tree.SpareGates.SelectMany(gate => _tree[gate].Inputs))
        {
            if (_tree[root].Kind is ElementKind.Spare)
            {
                _members[root] = [root];
                continue;
            }

            if (!known.TryGetValue(root, out var members))
            {
                var connected = Extended([root], root);
                members = Members(connected);
                foreach (var element in connected)
                {
                    known[element] = members;
                }
            }

            _members[root] = members;
        }
    }

    private HashSet<int> TopModule()
    {
        var inSpareModule = _members.Values.Distinct().SelectMany(members => members);
        return Extended([.. _tree.Events.Concat(_tree.SpareGates).Except(inSpareModule)], _tree.Top);
    }

    /// <summary>Adds what is connected to the start through gates other than spare gates. The walk stops at what is there already.</summary>
    private HashSet<int> Extended(HashSet<int> found, int start)
    {
        var pending = new Stack<int>([start]);
        while (pending.TryPop(out var element))
        {
            if (_tree[element].Kind is not ElementKind.Spare)
            {
                pending.PushAll(DetachedElements.JoiningParents(_tree.Tree, element).Concat(_tree[element].Inputs).Where(found.Add));
            }
        }

        return found;
    }

    private int[] Members(HashSet<int> found) => [.. found.Where(each => _tree[each].Kind is ElementKind.BasicEvent or ElementKind.Spare).Order()];
}
