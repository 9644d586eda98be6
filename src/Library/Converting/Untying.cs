using GalileoTools.Analysis.Cuts;
using GalileoTools.Analysis.Reliability;
using GalileoTools.Prover;
using GalileoTools.Transforms;

namespace GalileoTools.Library;

/// <summary>Replaces the BEFORE and SIMULT gates whose inputs never tie, for the formats that lack them. The writers refuse the others.</summary>
internal sealed class Untying(FaultTree tree, IEnumerable<string> keep, Budget budget)
{
    private const int MostStates = 100_000;

    private static readonly ReduceOptions Rules = new() { Collapse = CollapseMode.Never };

    private readonly Budget _limited = budget with { MaxStates = Math.Min(budget.MaxStates, MostStates) };

    /// <param name="tree">The tree.</param>
    /// <param name="keep">The elements besides the top event whose time to failure must stay.</param>
    /// <param name="budget">Stops the work.</param>
    public static FaultTree Of(FaultTree tree, IEnumerable<string> keep, Budget budget) =>
        TieGates.In(tree) is [_, ..] gates ? new Untying(tree, keep, budget).Replace(gates) : tree;

    /// <summary>One gate that stays is enough for a refusal, so the search ends there.</summary>
    private FaultTree Replace(List<int> gates)
    {
        var coincidences = TieGates.CoincidencesIn(tree);
        var isRestricted = SeenByRestrictions();
        var tying = gates.Where(gate => coincidences.CanTie(tree[gate]))
            .SkipWhile(gate => !isRestricted[gate] && IsShown(() => NeverTies(gate))).ToList();
        var plain = Untied(gates);
        return tying.Count == 0 || IsShown(() => ReducesLike(plain)) ? plain : Untied(gates.Except(tying));
    }

    /// <summary>A tie of such a gate may be absent only because a restriction forbids it, and with another gate it would be allowed.</summary>
    private bool[] SeenByRestrictions() => Reachable.From(
        tree,
        tree.Elements.Where(element => element.Kind.IsRestriction()).SelectMany(restriction => restriction.Inputs),
        element => tree[element].Inputs.Concat(tree.SimultaneousDependencies ? tree.TriggersOf(element) : []));

    private FaultTree Untied(IEnumerable<int> gates)
    {
        var editor = new TreeEditor(tree);
        foreach (var gate in gates)
        {
            editor.Untie(gate);
        }

        return editor.Tree;
    }

    /// <summary>Whether no order of failures fails the SIMULT, or for BEFORE(a, b, c) a new SIMULT(a, OR(b, c)) beside it.</summary>
    private bool NeverTies(int gate)
    {
        var editor = new TreeEditor(tree);
        var inputs = tree[gate].Inputs;
        var tie = tree[gate].Kind is ElementKind.Simult
            ? gate
            : editor.AddGate(gate, "tie", ElementKind.Simult, inputs[0], editor.AddGate(gate, "later", ElementKind.Or, inputs[1..]));
        var reduced = Reducer.Reduce(new Observation(editor.Tree).Of(tie), Rules, _limited).Tree;
        return CutSearch.Find(reduced, new CutRequest(), _limited).Count().IsZero;
    }

    /// <summary>Whether the rules leave no gate that can tie, and the tree without ties provably reduces to the same.</summary>
    private bool ReducesLike(FaultTree plain)
    {
        var relevant = tree.Elements.Where(element => element.Details.IsRelevant && element.Kind.HasOutput()).Select(element => element.Name);
        var options = Rules with { Keep = [.. keep.Union(relevant)] };
        var reduced = Reducer.Reduce(tree, options, _limited).Tree;
        var claim = EquivalenceOptions.Exact with { Keep = options.Keep };
        return TieGates.In(reduced).Count == 0
            && Equivalence.Check(reduced, Reducer.Reduce(plain, options, _limited).Tree, claim, _limited).Kind is VerdictKind.Equivalent;
    }

    /// <summary>A claim that is refused or needs too many states is not shown. Only the caller's own deadline ends the work.</summary>
    private bool IsShown(Func<bool> claim)
    {
        try
        {
            return claim();
        }
        catch (Exception failure) when (failure is RefusalException or BudgetExceededException)
        {
            budget.Check(tree.TopEvent);
            return false;
        }
    }
}
