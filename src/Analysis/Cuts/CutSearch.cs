using GalileoTools.Analysis.Reliability;

namespace GalileoTools.Analysis.Cuts;

internal enum CutKind
{
    /// <summary>Minimal cut sets.</summary>
    Sets,

    /// <summary>Some of them need an event not to have failed.</summary>
    PrimeImplicants,

    /// <summary>Minimal cut sequences, whose events fail in the order given.</summary>
    Sequences,
}

/// <summary>One way for the top event to fail.</summary>
/// <param name="Members">For each event twice its index, plus one if it must not have failed. Valid until the next cut is asked for.</param>
/// <param name="Probability">Null if no time was given, or if there is no single value.</param>
internal readonly record struct Cut(ReadOnlyMemory<int> Members, double? Probability);

/// <summary>Which cuts are wanted.</summary>
internal sealed record CutRequest
{
    public int MaxOrder { get; init; } = int.MaxValue;

    /// <summary>The least probability of a cut. Needs a <see cref="Time"/>.</summary>
    public double Cutoff { get; init; }

    /// <summary>Lists only this many, the likeliest first. Needs a <see cref="Time"/>.</summary>
    public int? Top { get; init; }

    /// <summary>The time at which probabilities are taken.</summary>
    public double? Time { get; init; }
}

/// <summary>The minimal cut sets of a tree, or its minimal cut sequences if the order of failures may matter.</summary>
internal abstract class CutSearch
{
    public abstract CutKind Kind { get; }

    /// <summary>What one cut is called.</summary>
    public string Noun => Kind switch { CutKind.Sets => "minimal cut set", CutKind.Sequences => "minimal cut sequence", _ => "prime implicant" };

    /// <summary>The events below the top that are in no cut because they never fail by themselves, or have failed from the start.</summary>
    public virtual ImmutableArray<int> Constants => [];

    public static CutSearch Find(FaultTree tree, CutRequest request, Budget budget)
    {
        if (request.Time is null && (request.Top is not null || request.Cutoff > 0))
        {
            throw new ArgumentException("ranking cuts by probability needs a time", nameof(request));
        }

        if (request.Time is not null)
        {
            ReliabilityAnalysis.Require(tree, new ReliabilityRequest());
        }

        return StaticEquivalent.Of(tree) is { } equivalent ? new SetCuts(equivalent, request, budget) : new SequenceCuts(tree, request, budget);
    }

    /// <summary>How many cuts pass the limit on the order and the cut-off.</summary>
    public abstract BigInteger Count();

    /// <summary>The cuts, shortest first; or the likeliest few, if those were asked for.</summary>
    public abstract IEnumerable<Cut> List();

    /// <summary>The top event's exact probability, its two classical bounds, and inclusion-exclusion to a depth, or 0. No filter applies.</summary>
    public abstract List<Bound> Bounds(int depth);
}
