namespace GalileoTools.Markov;

/// <summary>How far a computed probability p may be from the true one: at most p times <see cref="Relative"/>, plus <see cref="Absolute"/>.</summary>
/// <remarks>In a sum of products that holds each factor at most once and nothing negative, the accuracies of the factors add.</remarks>
internal readonly record struct Accuracy(double Relative, double Absolute)
{
    /// <summary>The relative error of one rounded operation, with room to spare.</summary>
    public const double Rounding = 2.3e-16;

    public static Accuracy operator +(Accuracy a, Accuracy b) => new(a.Relative + b.Relative, a.Absolute + b.Absolute);

    public double ErrorOf(double probability) => (probability * Relative) + Absolute;
}
