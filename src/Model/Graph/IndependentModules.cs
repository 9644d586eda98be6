namespace GalileoTools.Model;

/// <summary>The elements that show the rest of the tree nothing but their own time to failure. Found in linear time.</summary>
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
    private readonly bool[] _isUnhindered;

    public IndependentModules(FaultTree tree)
    {
        _tree = tree;
        _isRoot = new bool[tree.Count];
        _isUnhindered = new bool[tree.Count];
        var blocks = _blocks = new Blocks(tree);
        var (restricted, detached) = (Restricted(tree), DetachedElements.In(tree));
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

    /// <summary>Whether the element is the root of an independent module. The top need not be: something above it may matter.</summary>
    public bool IsRoot(int element) => _isRoot[element];

    /// <summary>
    /// The root and all that is connected to its inputs, in the order of the file; for the top, all that is connected to it.
    /// A nested root for which <paramref name="isLeaf"/> holds is listed, but its own members are not.
    /// </summary>
    public List<int> Members(int root, Func<int, bool>? isLeaf = null) =>
        MembersBehind(root, _tree[root].Inputs.Concat(root == _tree.Top && !_isRoot[root] ? _tree.Users[root] : ArraySegment<int>.Empty), isLeaf);

    /// <summary>The smallest groups of a gate's inputs that would be an independent module under a gate of their own.</summary>
    public IEnumerable<ImmutableArray<int>> IndependentInputs(int gate)
    {
        if (!_isUnhindered[gate])
        {
            return [];
        }

        var above = _tree.Users[gate].Select(user => _blocks.OfEdge(gate, user)).Append(_blocks.TowardsTop(gate)).ToHashSet();
        return _tree[gate].Inputs.GroupBy(input => _blocks.OfEdge(gate, input)).Where(group => !above.Contains(group.Key)).Select(group => group.ToImmutableArray());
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

            foreach (var user in _tree.Users[element])
            {
                pending.Push(user);
            }

            foreach (var input in _isRoot[element] && isLeaf?.Invoke(element) == true ? [] : _tree[element].Inputs)
            {
                pending.Push(input);
            }
        }

        return [.. found.Order()];
    }

    /// <summary>The module as a tree of its own.</summary>
    public FaultTree Extract(int root) => _tree.Subtree(Members(root), root);

    /// <summary>Marks the elements at or below an input of a restriction, whose failure the restriction may forbid.</summary>
    private static bool[] Restricted(FaultTree tree)
    {
        var restricted = new bool[tree.Count];
        foreach (var element in GraphOrder.Below(tree, Enumerable.Range(0, tree.Count).Where(index => tree[index].Kind.IsRestriction())))
        {
            restricted[element] = true;
        }

        return restricted;
    }
}
