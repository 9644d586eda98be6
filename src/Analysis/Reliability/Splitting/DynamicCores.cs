namespace GalileoTools.Analysis.Reliability;

/// <summary>Elements that need a Markov chain together, and those of them that the static gates above look at.</summary>
internal sealed record DynamicCore(List<int> Members, List<int> Outputs);

/// <summary>Divides an independent module into dynamic cores, which are independent of each other, and the static rest above them.</summary>
/// <remarks>
/// A core holds whatever a dynamic gate or restriction can see, and whatever can be dormant. Outside the cores only the set of failed events
/// matters, not their order, so a dependency there is an OR of the dependent and the trigger, unless that would close a cycle.
/// </remarks>
internal sealed class DynamicCores
{
    private readonly FaultTree _tree;
    private readonly int _root;
    private readonly HashSet<int> _inCore = [];

    /// <param name="tree">The tree.</param>
    /// <param name="root">The module's root.</param>
    /// <param name="members">Its members, with only the roots of nested modules.</param>
    public DynamicCores(FaultTree tree, int root, List<int> members)
    {
        (_tree, _root) = (tree, root);
        Absorb(members.Where(NeedsChain));
        if (members.Exists(IsPlainDependency))
        {
            Absorb(OnOrAfterCycles(members).Where(member => tree[member].IsBasicEvent));
        }

        Dependencies = members.FindAll(IsPlainDependency);
        Nested = members.FindAll(member => IsNested(member) && !_inCore.Contains(member));
        HasStaticRoot = !_inCore.Contains(root);
        var outputs = members.Where(member => !_inCore.Contains(member)).SelectMany(member => InputsOf(member)).Where(_inCore.Contains).ToHashSet();
        var unassigned = new HashSet<int>(_inCore);
        Cores = [.. members.Where(member => outputs.Contains(member) && unassigned.Remove(member)).Select(output =>
        {
            var core = Connected(output, unassigned);
            return new DynamicCore(core, core.FindAll(outputs.Contains));
        })];
    }

    public List<DynamicCore> Cores { get; }

    /// <summary>The dependencies that act as gates.</summary>
    public List<int> Dependencies { get; }

    /// <summary>The roots of the nested modules, single events included, that lie in no core.</summary>
    public List<int> Nested { get; }

    public bool HasStaticRoot { get; }

    private bool IsNested(int element) => element != _root && _tree.Modules.IsRoot(element);

    private ImmutableArray<int> InputsOf(int element) => IsNested(element) ? [] : _tree[element].Inputs;

    private bool IsPlainDependency(int element) => _tree[element].Kind is ElementKind.Dependency && !_inCore.Contains(element);

    private bool NeedsChain(int element) => !IsNested(element) && _tree[element] switch
    {
        // In Storm's reading, a dependency waits for the last phase of an Erlang event.
        { Kind: ElementKind.Dependency, Inputs: var inputs } =>
            !_tree.SimultaneousDependencies && inputs.Skip(1).Any(dependent => _tree[dependent].Distribution is Distribution.Erlang),
        { Kind: var kind } => !(kind.IsStaticGate() || kind is ElementKind.BasicEvent) || !_tree.SpareModules.IsAlwaysActive(element),
    };

    private IEnumerable<int> CausesOf(int element) =>
        _tree[element].IsBasicEvent
            ? _tree.Users[element].Where(user => IsPlainDependency(user) && _tree[user].Inputs.AsSpan()[1..].Contains(element)).Distinct()
            : [];

    private void Absorb(IEnumerable<int> seeds)
    {
        var pending = new Stack<int>(seeds);
        while (pending.TryPop(out var element))
        {
            foreach (var next in _inCore.Add(element) ? InputsOf(element).Concat(IsNested(element) ? [] : CausesOf(element)) : [])
            {
                pending.Push(next);
            }
        }
    }

    /// <summary>What is left of a topological sort in which a dependent comes after its triggers.</summary>
    private List<int> OnOrAfterCycles(List<int> members)
    {
        var edges = members.Where(member => !_inCore.Contains(member)).SelectMany(member => _tree[member].Kind is ElementKind.Dependency
            ? _tree[member].Inputs.Skip(1).Select(dependent => (From: _tree[member].Inputs[0], To: dependent))
            : InputsOf(member).Select(input => (From: input, To: member))).ToList();
        var later = edges.ToLookup(edge => edge.From, edge => edge.To);
        var waiting = edges.CountBy(edge => edge.To).ToDictionary();
        var ready = new Stack<int>(members.Where(member => !waiting.ContainsKey(member)));
        while (ready.TryPop(out var element))
        {
            foreach (var next in later[element].Where(next => --waiting[next] == 0))
            {
                ready.Push(next);
            }
        }

        return members.FindAll(member => waiting.GetValueOrDefault(member) > 0);
    }

    private List<int> Connected(int start, HashSet<int> unassigned)
    {
        List<int> found = [start];
        for (var next = 0; next < found.Count; next++)
        {
            found.AddRange(InputsOf(found[next]).Concat(_tree.Users[found[next]]).Where(unassigned.Remove));
        }

        found.Sort();
        return found;
    }
}
