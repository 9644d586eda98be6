using GalileoTools.Analysis.ClosedForms;
using GalileoTools.Analysis.Reliability;
using GalileoTools.Analysis.Sequences;

namespace GalileoTools.Analysis.Cuts;

/// <summary>The minimal cut sequences of a dynamic tree: those of which no proper subsequence is a cut sequence too.</summary>
/// <remarks>
/// A sequence lists basic events that, failing by themselves in its order, fail the top event with the last of them. Dependents that fail
/// through their trigger are not listed. Where dependencies race or toss a coin, one outcome that fails the top event is enough.
/// </remarks>
internal sealed class SequenceCuts(FaultTree tree, CutRequest request, Budget budget) : CutSearch
{
    private readonly SequenceFamilies _families = ReliabilityAnalysis.NegationBelowTop(tree) is { } negation
        ? throw new RefusalException($"the negation \"{negation.Name}\" lets the top event recover, so it has no cut sequences", negation.Span)
        : new SequenceFamilies(tree, budget, request.MaxOrder);

    public override CutKind Kind => CutKind.Sequences;

    private SequenceProbability Probabilities => field ??= new SequenceProbability(tree, budget);

    public override BigInteger Count() =>
        request.Cutoff > 0 ? Passing(request.Time!.Value).LongCount() : _families.Top.Counts.Values.Aggregate(BigInteger.Zero, BigInteger.Add);

    /// <inheritdoc/>
    /// <remarks>To rank or to cut off, it refuses if a candidate's probability is undefined.</remarks>
    public override IEnumerable<Cut> List() => request switch
    {
        { Top: { } top, Time: { } time } => Likeliest(top, time).Where(cut => cut.Probability >= request.Cutoff),
        { Cutoff: > 0 } => CutOrder.SortShortLists(Passing(request.Time!.Value)),
        _ => CutOrder.SortShortLists(Listed(_ => SequenceListing.Complete).Select(sequence => CutOf(sequence, ProbabilityIfAny(sequence)))),
    };

    public override List<Bound> Bounds(int depth) => throw StaticEquivalent.Refusal(tree, "a bound from cut sets");

    private static Cut CutOf(int[] sequence, double? probability) => new(Array.ConvertAll(sequence, member => 2 * member), probability);

    /// <summary>Null without a time, and where a race or a restriction leaves it undefined.</summary>
    private double? ProbabilityIfAny(int[] sequence)
    {
        try
        {
            return request.Time is { } time ? Probabilities.At(sequence, time) : null;
        }
        catch (RefusalException) when (tree.Parameters.IsEmpty)
        {
            return null;
        }
    }

    private IEnumerable<Cut> Likeliest(int count, double time)
    {
        var kept = new PriorityQueue<int[], (double Probability, long Earlier)>();
        var seen = 0L;
        var effort = new FormulaEffort(budget, tree.TopEvent);
        foreach (var sequence in Candidates(time, bound => kept.Count < count || (kept.TryPeek(out _, out var least) && bound > least.Probability)))
        {
            effort.Spend();
            kept.Enqueue(sequence, (Probabilities.At(sequence, time), --seen));
            if (kept.Count > count)
            {
                kept.Dequeue();
            }
        }

        return kept.UnorderedItems.OrderByDescending(item => item.Priority).Select(item => CutOf(item.Element, item.Priority.Probability));
    }

    private IEnumerable<Cut> Passing(double time) => Candidates(time, bound => bound * (1 + 1e-9) >= request.Cutoff)
        .Select(sequence => CutOf(sequence, Probabilities.At(sequence, time))).Where(cut => cut.Probability >= request.Cutoff);

    private IEnumerable<int[]> Candidates(double time, Func<double, bool> isWorthwhile)
    {
        var bounds = LikelihoodBound.OfFamilies(_families.BottomUp, tree, time, budget);
        return Listed(shape => new SequenceListing((family, part) => bounds[(family, part)], bound => isWorthwhile(bound.For(shape))));
    }

    /// <summary>The shortest first, as they are asked for.</summary>
    private IEnumerable<int[]> Listed(Func<SequenceShape, SequenceListing> listingFor) =>
        _families.Top.Counts.Keys.SelectMany(shape => listingFor(shape).Of(_families.Top, shape, LikelihoodBound.One)).Select(sequence =>
        {
            budget.Check(tree.TopEvent);
            return sequence;
        });
}
