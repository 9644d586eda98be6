using System.Numerics;
using GalileoTools.Analysis.Sequences;

namespace GalileoTools.Analysis.Cuts;

/// <summary>The minimal cut sequences of a dynamic tree.</summary>
internal sealed class SequenceCuts(FaultTree tree, CutRequest request, Budget budget) : CutSearch
{
    private readonly CutSequences _sequences = CutSequences.Of(tree, budget, request.MaxOrder);

    public override CutKind Kind => CutKind.Sequences;

    public override BigInteger Count() => request.Cutoff > 0 ? Passing().LongCount() : _sequences.Count;

    public override IEnumerable<Cut> List() => request switch
    {
        { Top: { } top, Time: { } time } =>
            _sequences.MostLikely(top, time).Where(each => each.Probability >= request.Cutoff).Select(each => CutOf(each.Sequence, each.Probability)),
        { Cutoff: > 0 } => CutOrder.SortShortLists(Passing()),
        _ => CutOrder.SortShortLists(_sequences.All().Select(each => CutOf(each, request.Time is { } time ? _sequences.Probability(each, time) : null))),
    };

    public override List<Bound> Bounds(int depth) => throw StaticEquivalent.Refusal(tree, "a bound from cut sets");

    private static Cut CutOf(CutSequence sequence, double? probability) => new(sequence.Events.Select(member => 2 * member).ToArray(), probability);

    private IEnumerable<Cut> Passing() => _sequences.AtLeast(request.Cutoff, request.Time!.Value).Select(each => CutOf(each.Sequence, each.Probability));
}
