namespace GalileoTools.Model;

/// <summary>The elements that show the rest of the tree nothing but their own time to failure, and how they nest. Found in linear time.</summary>
/// <remarks>
/// Such a root is always active, no dependency or restriction can bring its failure about from outside or hold it back,
/// and without it nothing connects its inputs to its users or to the top, counting dependencies and restrictions as edges.
/// It wakes no spare as a top event. A root may have several users. Races inside a module and failures at time 0 are the caller's concern.
/// </remarks>
internal sealed class IndependentModules
{
    private readonly FaultTree _tree;
    private readonly bool[] _isRoot;
    private readonly Blocks _blocks;
    private Module?[]? _modules;

    /// <summary>Meets every condition on a root, unless its inputs are connected to the rest or it is a dependent.</summary>
    private readonly bool[] _isUnhindered;

    public IndependentModules(FaultTree tree)
    {
        _tree = tree;
        _isRoot = new bool[tree.Count];
        _isUnhindered = new bool[tree.Count];
        var blocks = _blocks = new Blocks(tree);
        var restricted = Descendants.OfKinds(tree, kind => kind.IsRestriction());
        var detached = DetachedElements.In(tree);
        var aboveOf = new int[tree.Count];
        Array.Fill(aboveOf, -1);
        for (var element = 0; element < tree.Count; element++)
        {
            if (!blocks.IsConnectedToTop(element) || !tree[element].Kind.HasOutput() || restricted[element]
                || !tree.SpareModules.IsAlwaysActive(element) || detached[element])
            {
                continue;
            }

            aboveOf[blocks.TowardsTop(element)] = element;
            foreach (var user in tree.Users[element])
            {
                aboveOf[blocks.OfEdge(element, user)] = element;
            }

            _isRoot[element] = _isUnhindered[element] = true;
            foreach (var input in tree[element].Inputs)
            {
                _isRoot[element] &= aboveOf[blocks.OfEdge(element, input)] != element;
            }
        }

        foreach (var dependency in tree.Elements.Where(element => element.Kind is ElementKind.Dependency))
        {
            foreach (var dependent in dependency.Inputs.AsSpan()[1..])
            {
                _isRoot[dependent] = false;
            }
        }
    }

    /// <summary>The module of the top event, which holds all others. It is the only one whose root may fail <see cref="IsRoot"/>.</summary>
    public Module Top => this[_tree.Top];

    /// <summary>The module of a root or of the top event.</summary>
    public Module this[int root] => (_modules ??= new Module?[_tree.Count])[root] ??= new Module(_tree, root);

    /// <summary>All modules, level by level, so each before those within it.</summary>
    public List<Module> TopDown()
    {
        List<Module> modules = [Top];
        for (var next = 0; next < modules.Count; next++)
        {
            modules.AddRange(modules[next].Submodules);
        }

        return modules;
    }

    /// <summary>Marks the elements that are sought, and the root of each module that holds one at any depth.</summary>
    public bool[] Holding(Func<int, bool> isSought)
    {
        bool[] holds = [.. Enumerable.Range(0, _tree.Count).Select(isSought)];
        if (holds.Contains(true))
        {
            foreach (var module in Enumerable.Reverse(TopDown()))
            {
                holds[module.Root] = module.Members.Any(member => holds[member]);
            }
        }

        return holds;
    }

    /// <summary>Whether the element is the root of an independent module. The top need not be: something above it may matter.</summary>
    public bool IsRoot(int element) => _isRoot[element];

    /// <summary>
    /// The root and all that is connected to its inputs, in the order of the file; for the top, all that is connected to it.
    /// A nested root for which <paramref name="isLeaf"/> holds is listed, but its own members are not.
    /// </summary>
    public List<int> Members(int root, Func<int, bool>? isLeaf = null) =>
        MembersBehind(root, root == _tree.Top && !_isRoot[root] ? [.. _tree[root].Inputs, .. _tree.Users[root]] : _tree[root].Inputs, isLeaf);

    /// <summary>The smallest groups of a gate's inputs that would be an independent module under a gate of their own.</summary>
    public IEnumerable<ImmutableArray<int>> IndependentInputs(int gate)
    {
        if (!_isUnhindered[gate])
        {
            return [];
        }

        var above = _tree.Users[gate].Select(user => _blocks.OfEdge(gate, user)).Append(_blocks.TowardsTop(gate)).ToHashSet();
        return _tree[gate].Inputs.GroupBy(input => _blocks.OfEdge(gate, input))
            .Where(group => !above.Contains(group.Key))
            .Select(group => group.ToImmutableArray());
    }

    /// <summary>As <see cref="Members"/>, for some of the root's neighbours only.</summary>
    public List<int> MembersBehind(int root, IEnumerable<int> neighbours, Func<int, bool>? isLeaf = null)
    {
        var found = new HashSet<int> { root };
        var pending = new Stack<int>(neighbours);
        while (pending.TryPop(out var element))
        {
            if (!found.Add(element))
            {
                continue;
            }

            pending.PushAll(_tree.Users[element]);
            if (!_isRoot[element] || isLeaf?.Invoke(element) != true)
            {
                pending.PushAll(_tree[element].Inputs.AsSpan());
            }
        }

        return [.. found.Order()];
    }

    /// <summary>The module as a tree of its own.</summary>
    public FaultTree Extract(int root) => _tree.Subtree(Members(root), root);
}
