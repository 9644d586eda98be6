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
    private readonly Module _module;
    private readonly ILookup<int, int> _dependenciesOn;
    private readonly HashSet<int> _inCore = [];

    public DynamicCores(FaultTree tree, Module module)
    {
        _tree = tree;
        _module = module;
        _dependenciesOn = Dependencies.SelectMany(dependency => tree[dependency].Inputs.Skip(1), (dependency, dependent) => (dependency, dependent))
            .ToLookup(link => link.dependent, link => link.dependency);
        Absorb(module.OwnElements.Where(NeedsChain));
        if (Dependencies.Any())
        {
            var gates = new DependencyGates(tree, Dependencies.SelectMany(dependency => DependencyLink.Of(tree[dependency])));
            var (_, cyclic) = gates.Below(gates.Dependents, element => _inCore.Contains(element) || module.IsSubmodule(element));
            Absorb(cyclic.Where(element => tree[element].IsBasicEvent));
        }

        var outputs = module.Members.Where(IsOutsideCores).SelectMany(member => InputsOf(member)).Where(_inCore.Contains).ToHashSet();
        var unassigned = new HashSet<int>(_inCore);
        foreach (var output in module.Members.Where(member => outputs.Contains(member) && unassigned.Remove(member)))
        {
            var core = Connected(output, unassigned);
            Cores.Add(new DynamicCore(core, core.FindAll(outputs.Contains)));
        }
    }

    public List<DynamicCore> Cores { get; } = [];

    /// <summary>The dependencies that act as gates.</summary>
    public IEnumerable<int> Dependencies =>
        _module.Members.Where(member => _tree[member].Kind is ElementKind.Dependency && IsOutsideCores(member));

    /// <summary>The submodules that lie in no core.</summary>
    public IEnumerable<Module> Submodules => _module.Submodules.Where(submodule => IsOutsideCores(submodule.Root));

    public bool HasStaticRoot => IsOutsideCores(_module.Root);

    /// <summary>Whether there is one core, with neither a submodule nor an independent event beside it.</summary>
    public bool IsOneCore =>
        Cores.Count == 1 && !_module.Members.Any(member => member != _module.Root && _tree.Modules.IsRoot(member) && IsOutsideCores(member));

    private bool IsOutsideCores(int element) => !_inCore.Contains(element);

    private bool NeedsChain(int element) => _tree[element] switch
    {
        // In Storm's reading, a dependency waits for the last phase of an Erlang event.
        { Kind: ElementKind.Dependency, Inputs: var inputs } =>
            !_tree.SimultaneousDependencies && inputs.Skip(1).Any(dependent => _tree[dependent].Distribution is Distribution.Erlang),
        { Kind: var kind } => !(kind.IsStaticGate() || kind is ElementKind.BasicEvent) || !_tree.SpareModules.IsAlwaysActive(element),
    };

    private ImmutableArray<int> InputsOf(int element) => _module.IsSubmodule(element) ? [] : _tree[element].Inputs;

    private void Absorb(IEnumerable<int> seeds)
    {
        var pending = new Stack<int>(seeds);
        while (pending.TryPop(out var element))
        {
            if (_inCore.Add(element))
            {
                pending.PushAll(InputsOf(element).Concat(_dependenciesOn[element]));
            }
        }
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
