using System.Runtime.CompilerServices;

namespace GalileoTools.Analysis.Sequences;

/// <summary>Lists the sequences of a family, leaving out whole branches that cannot be likely enough.</summary>
/// <param name="best">A bound for the sequences of one family and shape.</param>
/// <param name="isWorthwhile">Whether a whole sequence with that bound is wanted.</param>
internal sealed class SequenceListing(Func<SequenceFamily, SequenceShape, LikelihoodBound> best, Func<LikelihoodBound, bool> isWorthwhile)
{
    public static SequenceListing Complete { get; } = new((_, _) => LikelihoodBound.One, _ => true);

    /// <summary>Every way to interleave the two, as which of them supplies each place, the first as early as possible to begin with.</summary>
    private static IEnumerable<int[]> Interleavings(int[] first, int[] second)
    {
        int[] places = [.. Enumerable.Range(0, first.Length)];
        for (var moved = 0; moved >= 0;)
        {
            var merged = new int[first.Length + second.Length];
            var taken = 0;
            for (var place = 0; place < merged.Length; place++)
            {
                merged[place] = taken < first.Length && places[taken] == place ? first[taken++] : second[place - taken];
            }

            yield return merged;
            for (moved = first.Length - 1; moved >= 0 && places[moved] == second.Length + moved;)
            {
                moved--;
            }

            for (var next = moved; moved >= 0 && next < first.Length; next++)
            {
                places[next] = next == moved ? places[next] + 1 : places[next - 1] + 1;
            }
        }
    }

    /// <summary>The sequences of one shape, as part of longer ones to whose bound the other events contribute <paramref name="rest"/>.</summary>
    public IEnumerable<int[]> Of(SequenceFamily root, SequenceShape shape, LikelihoodBound rest)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        for (var pending = new Stack<SequenceFamily>([root]); pending.TryPop(out var family);)
        {
            if (!family.Counts.ContainsKey(shape) || !isWorthwhile(rest * best(family, shape)))
            {
                continue;
            }

            if (family is SequenceFamily.AnyOf anyOf)
            {
                // The most promising option comes first, so that the threshold rises early.
                var options = anyOf.Options.Where(option => option.Counts.ContainsKey(shape));
                pending.PushAll(options.OrderByDescending(option => best(option, shape).AnyOrder).Reverse());
                continue;
            }

            foreach (var sequence in family is SequenceFamily.Merge merge ? Merged(merge, shape, rest) : [((SequenceFamily.Single)family).Events])
            {
                yield return sequence;
            }
        }
    }

    private IEnumerable<int[]> Merged(SequenceFamily.Merge merge, SequenceShape shape, LikelihoodBound rest) =>
        from one in merge.FirstShapes(shape)
        let other = shape - one
        let movable = merge.Movable(other)
        from first in Of(merge.First, one, rest * best(merge.Second, other))
        from second in Of(merge.Second, other, rest * best(merge.First, one))
        from atStart in Interleavings(first[..one.AtStart], second[..movable.AtStart])
        from later in Interleavings(first[one.AtStart..], second[movable.AtStart..movable.Order])
        select (int[])[.. atStart, .. later, .. second[movable.Order..]];
}
