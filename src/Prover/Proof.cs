namespace GalileoTools.Prover;

/// <summary>The search for a proof that the top events of two trees have the same time to failure, the cheapest method first.</summary>
internal sealed class Proof(FaultTree first, FaultTree second, bool allowRounding, SharedMethods shared, Budget budget)
{
    private readonly LawTable _laws = new();

    private LawDecomposition Decomposition => new(_laws, shared, budget);

    public LawChains Chains { get; } = new(shared, budget);

    /// <summary>The laws of the two trees, once the search has come to need them.</summary>
    public (Law First, Law Second)? Laws { get; private set; }

    /// <summary>Whether the proof that was found pairs each event with its namesake, and holds for any distributions.</summary>
    public bool IsByName { get; private set; }

    public Verdict? Find()
    {
        if (SameLogic.Isomorphism(first, second) is var match and not LogicMatch.None)
        {
            IsByName = match is LogicMatch.ByName;
            return Proved("isomorphism");
        }

        var verdict = OfUnlikeTrees();
        if (verdict is not null)
        {
            ChainCheck.For(first, ChainCheck.TreeWork, budget)?.RequireSame(second, budget);
        }

        return verdict;
    }

    private static Verdict? Proved(string method, Agreement agreement = Agreement.Exact) =>
        agreement is Agreement.None ? null : new(VerdictKind.Equivalent, method) { NeededTolerance = agreement is Agreement.Rounded };

    private static bool IsGeneral(Element element) => element.Distribution is Distribution.Weibull or Distribution.LogNormal;

    private Verdict? OfUnlikeTrees()
    {
        var (left, right) = (NormalForm.Of(first), NormalForm.Of(second));
        if (SameLogic.Congruence(left, right, budget) is var match and not LogicMatch.None)
        {
            IsByName = match is LogicMatch.ByName;
            return Proved("BDD of the static logic");
        }

        if (NormalForm.FailsForGood(left) && NormalForm.FailsForGood(right)
            && (EventMerging.Apply(left), EventMerging.Apply(right)) is var merged && merged != (left, right)
            && SameLogic.AreCongruent(merged.Item1, merged.Item2, budget))
        {
            return Proved("BDD of the static logic, with merged events");
        }

        var verdict = first.IsRepairable || second.IsRepairable ? null : ByLaws(left, right) ?? ForAnyDistributions(left, right);
        if (verdict is not { NeededTolerance: false } && allowRounding && Rounding.Align(left, right) is { } aligned
            && SameLogic.AreCongruent(left, aligned, budget))
        {
            return Proved("BDD of the static logic", Agreement.Rounded);
        }

        return verdict;
    }

    private Verdict? ProvedWithChains(string method, Agreement agreement) =>
        Proved(method, agreement) is { } verdict ? verdict with { UncheckedModules = Chains.UncheckedModules } : null;

    private Verdict? ByLaws(FaultTree left, FaultTree right)
    {
        Laws = (Decomposition.Of(left), Decomposition.Of(right));
        var comparison = new LawComparison(_laws, Chains, budget, allowRounding);
        var agreement = comparison.OfTrees(Laws.Value.First, Laws.Value.Second);
        return ProvedWithChains($"{comparison.Method}, module by module", agreement);
    }

    /// <summary>
    /// Gives each Weibull or log-normal event a parameter of its own as its rate. The rates of a state then spell out which of these events age,
    /// how fast, and where their failure leads. So if the automata are bisimilar, the trees behave alike whatever the events' distributions.
    /// </summary>
    private Verdict? ForAnyDistributions(FaultTree left, FaultTree right)
    {
        // A rate cannot tell an event that ages while it is held back from one that does not age.
        FaultTree[] trees = [left, right];
        if (!left.Elements.Any(IsGeneral) || trees.Any(tree =>
            tree.Elements.Zip(tree.BelowRestrictions()).Any(each => IsGeneral(each.First) && (each.Second || each.First.Details.IsTransient))))
        {
            return null;
        }

        var clocks = new Dictionary<(string, Distribution), Quantity>();
        var laws = Array.ConvertAll(trees, tree => Decomposition.Of(tree.WithEach(element => IsGeneral(element) ? WithClock(element) : element)));
        return ProvedWithChains("exact Markov automata, for any distributions",
            new LawComparison(_laws, Chains, budget, allowRounding: false).Of(laws[0], laws[1], inside: true));

        Element WithClock(Element element)
        {
            // No declared parameter has a blank in its name.
            clocks.TryAdd((element.Name, element.Distribution), Quantity.Parameter($"clock {clocks.Count}"));
            return element with { Distribution = new Distribution.Exponential(clocks[(element.Name, element.Distribution)]) };
        }
    }
}
