using GalileoTools.Analysis.Reliability;
using GalileoTools.Analysis.Static;

namespace GalileoTools.Analysis.Cuts;

/// <summary>The minimal cut sets or prime implicants of a static tree.</summary>
internal sealed class SetCuts : CutSearch
{
    /// <summary>With a limit on the order there is another method, so the whole diagram gets only this share of the budget at first.</summary>
    private const int FirstShare = 8;

    private readonly CutRequest _request;
    private readonly DiagramBudget _budget;
    private readonly Circuit _circuit;
    private readonly ImmutableArray<int> _leaves;
    private readonly Chance[]? _chances;
    private readonly CutFamily _family;
    private readonly CutWeights? _weights;
    private (ModularDiagram Diagram, CutFamily Family)? _whole;

    public SetCuts(FaultTree tree, CutRequest request, Budget budget)
    {
        _request = request;
        _budget = new DiagramBudget(budget, tree.TopEvent);
        (_circuit, _leaves) = TreeCircuit.Of(tree, tree.Top, null);
        Constants = [.. _leaves.Where(leaf => ConstantOf(tree[leaf]) is not null).Order()];
        if (!Constants.IsEmpty)
        {
            _circuit = CircuitCopy.Substitute(_circuit, (target, leaf) => ConstantOf(tree[_leaves[leaf]]) ?? target.Input(leaf));
        }

        if (request.Time is { } time)
        {
            _chances = new Chance[tree.Count];
            foreach (var leaf in _leaves)
            {
                _chances[leaf] = EventLifetime.At(tree[leaf].Distribution, time);
            }
        }

        var firstBudget = new DiagramBudget(budget with { MaxStates = budget.MaxStates / FirstShare }, tree.TopEvent);
        _family = request.MaxOrder == int.MaxValue ? Whole(_budget).Family : UpTo(request.MaxOrder, firstBudget);
        _weights = _chances is null ? null : new CutWeights(_family, _chances);
        Kind = _whole?.Family.HasNegations == true ? CutKind.PrimeImplicants : CutKind.Sets;
    }

    public override CutKind Kind { get; }

    public override ImmutableArray<int> Constants { get; }

    public override BigInteger Count()
    {
        if (_request.Cutoff == 0 || _weights!.AllPass(_request.Cutoff))
        {
            return _family.Count();
        }

        var count = 0L;
        for (var walk = new CutWalk(_family, _weights, _request.Cutoff); walk.MoveNext();)
        {
            count++;
        }

        return count;
    }

    public override IEnumerable<Cut> List() => _request.Top is { } top ? Likeliest(top) : CutOrder.SortShortLists(ShortestFirst());

    public override List<Bound> Bounds(int depth)
    {
        var (diagram, family) = Whole(_budget);
        var bounds = new CutBounds(family, new CutWeights(family, _chances!));
        var exact = new Bound("decision diagram", BoundKind.Exact, diagram.Evaluate([.. _leaves.Select(leaf => _chances![leaf])])[^1].Failure);
        return [exact, bounds.RareEvent(), bounds.MinCut(), .. depth > 0 ? bounds.InclusionExclusion(depth) : []];
    }

    /// <summary>The constant that stands for an event which never fails by itself, or has failed from the start.</summary>
    public static int? ConstantOf(Element leaf) => leaf.Distribution switch
    {
        { NeverFails: true } => Circuit.False,
        Distribution.Probability { Chance.IsOne: true } => Circuit.True,
        _ => null,
    };

    private (ModularDiagram Diagram, CutFamily Family) Whole(DiagramBudget budget) => _whole ??= Solve(new(_circuit, _leaves.Length, budget));

    private (ModularDiagram, CutFamily) Solve(ModularDiagram diagram) => (diagram, MinimalCuts.Of(diagram, _leaves));

    private CutFamily UpTo(int maxOrder, DiagramBudget firstBudget)
    {
        var isMonotone = _circuit.IsMonotone();
        try
        {
            Whole(isMonotone ? firstBudget : _budget);
        }
        catch (BudgetExceededException) when (isMonotone)
        {
            _budget.Check();
            return ShortCuts.Of(_circuit, _leaves, maxOrder, _budget);
        }

        return OrderLimit.Apply(Whole(_budget).Family, maxOrder, _budget);
    }

    /// <summary>Probabilities that differ by rounding alone count as equal, so that the order of the file decides.</summary>
    private IEnumerable<Cut> Likeliest(int top) => LikeliestCuts.Of(_family, _weights!, _request.Cutoff).Take(top)
        .Select(set => CutOf(set, new int[set.Length]))
        .OrderByDescending(cut => Ranking.Key(cut.Probability!.Value)).ThenBy(cut => cut, CutOrder.Comparer);

    private IEnumerable<Cut> ShortestFirst()
    {
        int[] buffer = [];
        for (var walk = new CutWalk(_family, _weights, _request.Cutoff); walk.MoveNext();)
        {
            Array.Resize(ref buffer, walk.Order);
            yield return CutOf(walk.Current, buffer);
        }
    }

    private Cut CutOf(ReadOnlySpan<int> set, int[] members)
    {
        CutOrder.SortMembers(set, members);
        return new Cut(members, _weights?.Of(members));
    }
}
