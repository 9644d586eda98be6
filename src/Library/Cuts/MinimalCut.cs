using GalileoTools.Analysis.Cuts;

namespace GalileoTools.Library;

/// <summary>One way for the top event to fail.</summary>
public sealed class MinimalCut
{
    internal MinimalCut(FaultTree tree, Cut cut)
    {
        var members = cut.Members.ToArray();
        Events = tree.NamesOf(members.Where(int.IsEvenInteger).Select(member => member / 2));
        Working = tree.NamesOf(members.Where(int.IsOddInteger).Select(member => member / 2));
        Probability = cut.Probability;
    }

    /// <summary>The events that fail; in a sequence, in that order.</summary>
    public ImmutableArray<string> Events { get; }

    /// <summary>The events that must not have failed. Only a prime implicant has any.</summary>
    public ImmutableArray<string> Working { get; }

    /// <summary>Null if no time was given, or if a race leaves it without a single value.</summary>
    public double? Probability { get; }
}
