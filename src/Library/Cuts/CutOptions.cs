using GalileoTools.Analysis.Cuts;

namespace GalileoTools.Library;

/// <summary>Which cuts are wanted.</summary>
public sealed record CutOptions
{
    /// <summary>The most events of a cut; null for any number.</summary>
    public int? MaxOrder { get; init; }

    /// <summary>The least probability of a cut. Needs a <see cref="Time"/>.</summary>
    public double Cutoff { get; init; }

    /// <summary>Lists only this many, the likeliest first. Needs a <see cref="Time"/>.</summary>
    public int? Top { get; init; }

    /// <summary>The time at which probabilities are taken; null for none.</summary>
    public double? Time { get; init; }

    internal CutRequest Request()
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(MaxOrder ?? 1, 1, nameof(MaxOrder));
        ArgumentOutOfRangeException.ThrowIfLessThan(Top ?? 1, 1, nameof(Top));
        if (Cutoff is not (>= 0 and <= 1))
        {
            throw new ArgumentOutOfRangeException(nameof(Cutoff), "a cut-off is a probability");
        }

        return new CutRequest { MaxOrder = MaxOrder ?? int.MaxValue, Cutoff = Cutoff, Top = Top, Time = Arguments.Time(Time) };
    }
}
