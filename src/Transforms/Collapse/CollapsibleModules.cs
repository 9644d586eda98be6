namespace GalileoTools.Transforms;

/// <summary>Inputs of an AND or OR gate that form an independent module together, and its lifetime.</summary>
internal sealed record InputGroup(ImmutableArray<int> Inputs, Lifetime Lifetime);

/// <summary>The modules of a tree that a gadget could replace, found from the innermost outwards.</summary>
internal sealed class CollapsibleModules
{
    private const int MaxElements = 1_500;

    private readonly FaultTree _tree;
    private readonly RuleContext _context;
    private readonly Lifetime?[] _lifetimes;
    private readonly List<InputGroup>?[] _groups;

    // A race may turn on the element's wear.
    private readonly Func<int, bool> _isWatched;

    // At or above an element that no gadget can include.
    private readonly bool[] _isBlocked;

    public CollapsibleModules(FaultTree tree, RuleContext context, int maxStages)
    {
        _tree = tree;
        _context = context;
        Lifetimes = new Lifetimes(maxStages, context.Budget);
        _lifetimes = new Lifetime?[tree.Count];
        _groups = new List<InputGroup>?[tree.Count];
        _isBlocked = new bool[tree.Count];
        _isWatched = RaceFreedom.Watched(tree, context);
        foreach (var element in tree.BottomUp.Where(element => tree[element].Kind.HasOutput()))
        {
            context.Budget.Check(tree[element].Name);
            var isRoot = tree.Modules.IsRoot(element);
            var isVote = tree[element].Kind is ElementKind.Vote;
            var groups = isVote || tree[element].Kind is ElementKind.And or ElementKind.Or ? tree.Modules.IndependentInputs(element).ToList() : [];
            var isSplit = isVote ? isRoot && groups.TrueForAll(tree.IsPrivateModule) : groups.Count > (isRoot ? 1 : 0);
            if (isSplit && Provided(!_isWatched(element)))
            {
                Split(element, groups, isRoot);
            }
            else if (isRoot)
            {
                _lifetimes[element] = Solve(element, tree[element].Inputs);
            }

            _isBlocked[element] = (isRoot && _lifetimes[element] is null) || tree[element].Inputs.Any(input => _isBlocked[input]);
        }
    }

    public Lifetimes Lifetimes { get; }

    /// <summary>The lifetime of the module at this root, or null if it cannot collapse as a whole.</summary>
    public Lifetime? At(int root) => _lifetimes[root];

    /// <summary>The groups among the inputs of an AND or OR gate that can collapse.</summary>
    public IReadOnlyList<InputGroup> GroupsOf(int gate) => _groups[gate] ?? [];

    private void Split(int gate, List<ImmutableArray<int>> groups, bool isRoot)
    {
        List<InputGroup> solved =
        [
            .. from inputs in groups
               let lifetime = _tree.IsPrivateModule(inputs) ? AtHidden(inputs[0]) : Solve(gate, inputs)
               where lifetime is not null
               select new InputGroup(inputs, lifetime),
        ];
        var element = _tree[gate];
        _groups[gate] = element.Kind is ElementKind.Vote ? null : solved;
        if (isRoot && solved.Count == groups.Count)
        {
            var failing = element.Kind switch { ElementKind.Or => 1, ElementKind.And => solved.Count, _ => element.Threshold };
            _lifetimes[gate] = Lifetimes.Combine(solved.Count - failing + 1, solved.Select(group => group.Lifetime));
        }
    }

    private Lifetime? Solve(int root, ImmutableArray<int> inputs)
    {
        if (inputs.Any(input => _isBlocked[input]) || HasTooManyStages(root, inputs))
        {
            return null;
        }

        var members = _tree.Modules.MembersBehind(root, inputs);
        if (members.Count > MaxElements || !members.TrueForAll(member => member == root || IsHidden(member)))
        {
            return null;
        }

        var module = _tree.Piece(root, inputs, members, standIn: _ => null);
        return _isWatched(root) ? SolveByLumping(module) : Lifetimes.Solve(module);
    }

    /// <summary>The nested modules wear in every combination before any fails, so the chain has at least the rates of them all in series.</summary>
    private bool HasTooManyStages(int root, ImmutableArray<int> inputs)
    {
        List<Lifetime> nested = [.. _tree.Modules.MembersBehind(root, inputs, _ => true).Except([root]).Select(At).OfType<Lifetime>()];
        return nested.Count > 1 && Lifetimes.Combine(nested.Count, nested) is null;
    }

    private Lifetime? SolveByLumping(FaultTree module) =>
        LumpedRows.Of(module, _context.Budget) is { } row && Lifetimes.Solve(module) is { Coxian: { } coxian } lifetime
        && Provided(coxian.Stages.SequenceEqual(row))
            ? lifetime
            : null;

    private Lifetime? AtHidden(int root) => IsHidden(root) ? At(root) : null;

    private bool IsHidden(int element) => Provided(!_context.Kept.Contains(_tree[element].Name));
}
