using System.Numerics;
using GalileoTools.Analysis.ClosedForms;

namespace GalileoTools.Analysis.Sequences;

/// <summary>The minimal cut sequences of a tree: those of which no proper subsequence is a cut sequence too.</summary>
/// <remarks>Dependents that fail through their trigger are not listed. Where dependencies race or toss a coin, one outcome that fails the top event is enough.</remarks>
internal sealed class CutSequences
{
    private readonly FaultTree _tree;
    private readonly Budget _budget;
    private readonly SequenceFamilies _families;

    private CutSequences(FaultTree tree, Budget budget, int maxOrder) => (_tree, _budget, _families) = (tree, budget, new SequenceFamilies(tree, budget, maxOrder));

    public BigInteger Count => _families.Top.Counts.Values.Aggregate(BigInteger.Zero, BigInteger.Add);

    private SequenceProbability Probabilities => field ??= new SequenceProbability(_tree, _budget);

    /// <summary>Those of at most <paramref name="maxOrder"/> events. Refuses a top event that can recover.</summary>
    public static CutSequences Of(FaultTree tree, Budget budget, int maxOrder = int.MaxValue) =>
        GraphOrder.Below(tree, [tree.Top]).Select(index => tree[index]).FirstOrDefault(element => element.Kind.IsNegating()) is { } negation
            ? throw new RefusalException($"the negation \"{negation.Name}\" lets the top event recover, so it has no cut sequences", negation.Span)
            : new CutSequences(tree, budget, maxOrder);

    /// <summary>All of them, the shortest first, as they are asked for.</summary>
    public IEnumerable<CutSequence> All() => _families.Top.Counts.Keys.SelectMany(shape => Listed(SequenceListing.Complete, shape));

    /// <summary>The probability of this order by that time if no other event fails by itself, or null where a race or a restriction leaves it undefined.</summary>
    public double? Probability(CutSequence sequence, double time)
    {
        try
        {
            return Probabilities.At(sequence, time);
        }
        catch (RefusalException) when (_tree.Parameters.IsEmpty)
        {
            return null;
        }
    }

    /// <summary>The most probable ones, in descending order. Refuses if a candidate's probability is undefined.</summary>
    public List<(CutSequence Sequence, double Probability)> MostLikely(int count, double time)
    {
        var kept = new PriorityQueue<CutSequence, (double Probability, long Earlier)>();
        var seen = 0L;
        var effort = new FormulaEffort(_budget, _tree.TopEvent);
        foreach (var sequence in Candidates(time, bound => count > 0 && (kept.Count < count || (kept.TryPeek(out _, out var least) && bound > least.Probability))))
        {
            effort.Spend();
            kept.Enqueue(sequence, (Probabilities.At(sequence, time), --seen));
            if (kept.Count > count)
            {
                kept.Dequeue();
            }
        }

        return [.. kept.UnorderedItems.OrderByDescending(item => item.Priority).Select(item => (item.Element, item.Priority.Probability))];
    }

    /// <summary>Those with at least this probability, the shortest first. Refuses if a candidate's probability is undefined.</summary>
    public IEnumerable<(CutSequence Sequence, double Probability)> AtLeast(double probability, double time) => Candidates(time, bound => bound * (1 + 1e-9) >= probability)
        .Select(sequence => (Sequence: sequence, Probability: Probabilities.At(sequence, time))).Where(each => each.Probability >= probability);

    private IEnumerable<CutSequence> Candidates(double time, Func<double, bool> isWorthwhile)
    {
        var bounds = new Dictionary<(SequenceFamily, SequenceShape), LikelihoodBound>();
        foreach (var family in _families.BottomUp)
        {
            _budget.Check(_tree.TopEvent);
            foreach (var shape in family.Counts.Keys)
            {
                bounds[(family, shape)] = family switch
                {
                    SequenceFamily.Choice choice => choice.Options.Select(option => bounds.GetValueOrDefault((option, shape))).Aggregate(LikelihoodBound.Max),
                    SequenceFamily.Merge merge => merge.First.Counts.Keys.Where(one => merge.Second.Counts.ContainsKey(shape - one))
                        .Select(one => bounds[(merge.First, one)] * bounds[(merge.Second, shape - one)]).Aggregate(LikelihoodBound.Max),
                    _ => ((SequenceFamily.Single)family).Events is [var only] ? LikelihoodBound.Of(_tree[only], time) : LikelihoodBound.One,
                };
            }
        }

        return _families.Top.Counts.Keys.SelectMany(shape => Listed(new SequenceListing((family, part) => bounds[(family, part)], bound => isWorthwhile(bound.For(shape))), shape));
    }

    private IEnumerable<CutSequence> Listed(SequenceListing listing, SequenceShape shape) => listing.Of(_families.Top, shape).Select(events =>
    {
        _budget.Check(_tree.TopEvent);
        return new CutSequence([.. events]);
    });
}
