using GalileoTools.Analysis.Reliability;
using GalileoTools.Analysis.Static;

namespace GalileoTools.Analysis.Importance;

/// <summary>The measures of one basic event. One that is undefined is not a number; a worth may be infinite.</summary>
/// <param name="Element">The event's index.</param>
/// <param name="Probability">p, the probability that it has failed by itself.</param>
/// <param name="Birnbaum">Q1 - Q0, where Q1 and Q0 are the top's probability given that it has, and has not.</param>
/// <param name="Criticality">p (Q1 - Q0) / Q.</param>
/// <param name="Raw">Q1 / Q.</param>
/// <param name="Rrw">Q / Q0.</param>
internal readonly record struct EventImportance(int Element, double Probability, double Birnbaum, double Criticality, double Raw, double Rrw)
{
    /// <summary>(Q - Q0) / Q, which is the criticality, since Q = p Q1 + (1 - p) Q0.</summary>
    public double FussellVesely => Criticality;

    /// <summary>RAW - 1, which is (1 - p) (Q1 - Q0) / Q and keeps the digits that a subtraction would lose.</summary>
    public double RawExcess { get; init; }

    /// <summary>RRW - 1, likewise.</summary>
    public double RrwExcess => Criticality * Rrw;
}

/// <param name="Values">For each element, the probability of the cut sets that hold it, over Q. Not a number within a dynamic module.</param>
/// <param name="Unreached">How many more are not a number because the budget did not reach them.</param>
internal sealed record CutSetShares(double[] Values, int Unreached);

/// <summary>The importance of every basic event of a tree at one time.</summary>
/// <param name="Probability">Q, the top event's probability.</param>
/// <param name="Events">By falling Birnbaum importance, and else in the order of the file.</param>
/// <param name="Irrelevant">The events on which the top event never depends; null if the order of failures may matter.</param>
internal sealed record TreeImportance(double Probability, ImmutableArray<EventImportance> Events, ImmutableArray<int>? Irrelevant)
{
    /// <summary>The cut-set Fussell-Vesely importance of each element, which costs more than the other measures and is found on first use.</summary>
    public required Lazy<CutSetShares> CutSets { get; init; }

    /// <summary>What the measures mean for this tree.</summary>
    public string Definition => Irrelevant is null
        ? "Q1 and Q0 are the top event's probability conditioned on whether the event has failed by itself by that time, "
            + "in the unchanged dynamic tree"
        : "Q1 and Q0 are the top event's probability given that the event has, and has not, failed by itself by that time";

    public static TreeImportance Of(FaultTree tree, double time, Budget budget)
    {
        ReliabilityAnalysis.Require(tree, new ReliabilityRequest());
        if (tree.Elements.FirstOrDefault(element => element.Details.IsTransient) is { } transient)
        {
            throw new RefusalException(
                $"the transient event \"{transient.Name}\" does not stay failed, so there is nothing to condition on", transient.Span);
        }

        var structure = StaticStructure.Of(tree, budget);
        var conditioned = structure is null
            ? ConditionedTree.Of(tree, time, budget)
            : ConditionedTree.Of(structure.Tree, structure.Region, time, budget);
        var isRestricted = Descendants.OfKinds(tree, kind => kind.IsRestriction());
        var events = Enumerable.Range(0, tree.Count).Where(index => tree[index].IsBasicEvent).Select(Measures);
        var ranked = events.OrderByDescending(each => Ranking.Key(each.Birnbaum));
        return new TreeImportance(conditioned.Top.Failure, [.. ranked], structure?.Irrelevant()) { CutSets = new(Shares) };

        CutSetShares Shares()
        {
            var unions = conditioned.FindCutSetUnions();
            var shares = tree.Elements.Select(element => unions.TryGetValue(element.Name, out var union) ? union : Unlisted(element));
            return new CutSetShares([.. shares.Select(union => union / conditioned.Top.Failure)], unions.Values.Count(double.IsNaN));

            // An event that the top event is not connected to is in no cut.
            double Unlisted(Element element) => conditioned.Events.ContainsKey(element.Name) ? double.NaN : 0;
        }

        EventImportance Measures(int element)
        {
            var isKnown = conditioned.Events.TryGetValue(tree[element].Name, out var found);
            var (own, sensitivity) = isKnown ? found : (Apart(element), Sensitivity.None(conditioned.Top));
            var top = conditioned.Top.Failure;

            // Q - Q0 = p (Q1 - Q0), which is 0 even if Q1 is undefined because p is. Adding 0 turns -0 into 0.
            var reduction = own.Failure == 0 || sensitivity.Birnbaum == 0 ? 0 : own.Failure * sensitivity.Birnbaum;
            var (achievement, worth) = sensitivity.Birnbaum == 0
                ? (top / top, top / top)
                : (sensitivity.IfFailed.Failure / top, top / sensitivity.IfWorking.Failure);
            return new EventImportance(element, own.Failure, sensitivity.Birnbaum + 0.0, (reduction / top) + 0.0, achievement, worth)
            {
                RawExcess = own.Survival * sensitivity.Birnbaum / top,
            };
        }

        // An event that has no bearing on the top is not analysed, so its probability is known only if nothing can delay it.
        Chance Apart(int element) => tree.SpareModules.IsAlwaysActive(element) && !isRestricted[element] && tree.Parameters.IsEmpty
            ? EventLifetime.At(tree[element].Distribution, time)
            : new Chance(double.NaN, double.NaN);
    }
}
