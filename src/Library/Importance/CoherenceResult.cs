using GalileoTools.Analysis.Importance;

namespace GalileoTools.Library;

/// <summary>Whether a tree is coherent: its top event rises with every basic event, and depends on each.</summary>
public sealed class CoherenceResult
{
    internal CoherenceResult(FaultTree tree, Coherence coherence) =>
        (Irrelevant, NotMonotone) = (tree.NamesOf(coherence.Irrelevant), tree.NamesOf(coherence.Repairing));

    /// <summary>Whether both lists are empty.</summary>
    public bool IsCoherent => Irrelevant.IsEmpty && NotMonotone.IsEmpty;

    /// <summary>The events on which the top event never depends.</summary>
    public ImmutableArray<string> Irrelevant { get; }

    /// <summary>The events whose failure can make the top event recover.</summary>
    public ImmutableArray<string> NotMonotone { get; }
}
