namespace GalileoTools.Analysis.Sequences;

/// <summary>Basic events that, failing by themselves in this order, fail the top event with the last of them.</summary>
/// <param name="Events">Their indices in the tree.</param>
internal sealed record CutSequence(ImmutableArray<int> Events);
