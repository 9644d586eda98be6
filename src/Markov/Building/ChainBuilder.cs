namespace GalileoTools.Markov;

/// <summary>Builds the lumped Markov chains of a tree's modules.</summary>
/// <remarks>
/// A nested independent module that never fails at time 0 and holds no race shows nothing but a time to failure, which ties with no other.
/// So it is lumped first, and enters as a single leaf that runs through its chain. Isomorphic modules are built once.
/// </remarks>
internal sealed class ChainBuilder
{
    /// <summary>The most elements whose joint failures can label a chain.</summary>
    public const int MaxObserved = 64;

    private const int Inline = -1;

    private readonly FaultTree _tree;
    private readonly Races _races;
    private readonly Dictionary<int, int> _leaves = [];
    private readonly Dictionary<string, int> _built = new(StringComparer.Ordinal);

    /// <summary>Share one lumping between trees to compare their states by number.</summary>
    public ChainBuilder(FaultTree tree, Races races = Races.Open, Lumping? lumping = null)
    {
        Steppable.Require(tree);
        _tree = tree;
        _races = races;
        Lumping = lumping ?? new Lumping();
    }

    public Lumping Lumping { get; }

    /// <summary>The chain of the top event. Parameters may be open. Refuses Weibull and log-normal events.</summary>
    public static MarkovChain Build(FaultTree tree, Budget budget, Races races = Races.Open)
    {
        var builder = new ChainBuilder(tree, races);
        return builder.Lumping.Extract(builder.Start(tree.Top, budget));
    }

    /// <summary>The initial state, in <see cref="Lumping"/>, of the top event or of the root of an independent module.</summary>
    public int Start(int root, Budget budget)
    {
        if (_leaves.GetValueOrDefault(root, Inline) is var known and not Inline)
        {
            return known;
        }

        LumpNested(_tree.Modules.Members(root, _ => true).Where(member => member != root), budget);
        return Explore(_tree.Modules.Members(root, IsLeaf), [root], budget);
    }

    /// <summary>The initial state of a chain whose labels tell which of several elements have failed.</summary>
    /// <param name="members">Elements that nothing else bears on. Of a nested module, only the root is listed.</param>
    /// <param name="observed">The members that the bits of a label stand for.</param>
    /// <param name="budget">The limits.</param>
    public int Start(IReadOnlyList<int> members, IReadOnlyList<int> observed, Budget budget)
    {
        LumpNested(members, budget);
        var inlined = members.Where(IsInlined).SelectMany(root => _tree.Modules.Members(root, IsLeaf));
        return Explore([.. members.Union(inlined).Order()], observed, budget);
    }

    /// <summary>Recovering, depending on the top event, or tossing a coin at time 0, as a simultaneous PDEP does.</summary>
    private bool ShowsMoreThanATime(Element element) =>
        element.Kind.IsNegating() || element.Details.IsTransient || element.FailsAtStart()
        || (_tree.SimultaneousDependencies && !element.Probability.IsOne);

    private bool IsNested(int element) => _tree[element].Kind.IsGate() && _tree.Modules.IsRoot(element);

    private bool IsLeaf(int element) => _leaves.GetValueOrDefault(element, Inline) != Inline;

    private bool IsInlined(int element) => IsNested(element) && !IsLeaf(element);

    /// <summary>Lumps the modules among the elements, each after those within it.</summary>
    private void LumpNested(IEnumerable<int> elements, Budget budget)
    {
        foreach (var root in PostOrder.From(Unlumped(elements), root => Unlumped(_tree.Modules.Members(root, _ => true))))
        {
            var members = _tree.Modules.Members(root, _ => true);
            var isPlain = !members.Exists(member => ShowsMoreThanATime(_tree[member]) || (member != root && IsInlined(member)));
            _leaves[root] = isPlain && Explore(members, [root], budget) is var start && !Lumping.HasRace(start) ? start : Inline;
        }

        IEnumerable<int> Unlumped(IEnumerable<int> among) => among.Where(element => IsNested(element) && !_leaves.ContainsKey(element)).Reverse();
    }

    private int Explore(List<int> members, IReadOnlyList<int> observed, Budget budget)
    {
        var excerpt = new Excerpt(_tree, members, observed[0], IsLeaf);
        var tree = excerpt.Tree;
        budget.Check(tree.TopEvent);
        if (tree.Elements.FirstOrDefault(element => element.Distribution is Distribution.Weibull or Distribution.LogNormal) is { } general)
        {
            throw new RefusalException($"\"{general.Name}\" is a Weibull or log-normal event, which a Markov chain cannot hold", general.Span);
        }

        var key = observed.Count > 1 ? null : CanonicalForm.Of(tree, each => excerpt.SpareRootOf(each) < 0 ? ChainOf(each) : int.MinValue).Key;
        if (key is not null && _built.TryGetValue(key, out var start))
        {
            return start;
        }

        var mechanism = new Mechanism(tree, excerpt.SpareRootOf, ChainOf);
        var successors = new Successors(mechanism, [.. observed.Select(element => mechanism.PartOf(excerpt.PlaceOf(element)))], Lumping, _races);
        start = new Exploration(successors, Lumping, budget, tree.TopEvent).Run();
        if (key is not null && !successors.DependsOnFileOrder)
        {
            _built.Add(key, start);
        }

        return start;

        int ChainOf(int element) => _leaves.GetValueOrDefault(members[element], Inline);
    }
}
