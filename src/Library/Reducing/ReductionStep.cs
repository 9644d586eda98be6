using GalileoTools.Transforms;

namespace GalileoTools.Library;

/// <summary>One application of a rule.</summary>
public sealed class ReductionStep
{
    internal ReductionStep(RewriteStep step) => (Rule, Description, Elements) = step;

    /// <summary>The rule's name.</summary>
    public string Rule { get; }

    /// <summary>What it did.</summary>
    public string Description { get; }

    /// <summary>The names of the elements that it touched.</summary>
    public ImmutableArray<string> Elements { get; }
}
