namespace GalileoTools.Library;

/// <summary>When a basic event fails by itself. Each kind of distribution is a class within this one.</summary>
public abstract class FailureDistribution
{
    private protected FailureDistribution()
    {
    }

    /// <summary>False if the event fails by itself only at time 0, or never.</summary>
    public bool DependsOnTime => Inner is not (Distribution.Probability or { NeverFails: true });

    internal abstract Distribution Inner { get; }

    internal static FailureDistribution Of(Distribution distribution) => distribution switch
    {
        Distribution.Exponential(var rate) => new Exponential(new(rate)),
        Distribution.Erlang(var rate, var phases) => new Erlang(new(rate), phases),
        Distribution.Probability(var chance) => new AtStart(new(chance)),
        Distribution.Weibull(var scale, var shape) => new Weibull(new(scale), new(shape)),
        Distribution.LogNormal(var mean, var deviation) => new LogNormal(new(mean), new(deviation)),
        _ => throw new ArgumentOutOfRangeException(nameof(distribution)),
    };

    /// <summary>Galileo's <c>lambda=</c>.</summary>
    public sealed class Exponential(Amount rate) : FailureDistribution
    {
        /// <summary>Failures per unit of time. With 0, the event never fails by itself.</summary>
        public Amount Rate => rate;

        internal override Distribution Inner => new Distribution.Exponential(rate.Quantity);
    }

    /// <summary>Galileo's <c>lambda= phases=</c>: exponential phases, one after the other.</summary>
    public sealed class Erlang(Amount rate, int phases) : FailureDistribution
    {
        /// <summary>The rate of each phase.</summary>
        public Amount Rate => rate;

        /// <summary>The number of phases.</summary>
        public int Phases => phases;

        internal override Distribution Inner => new Distribution.Erlang(rate.Quantity, phases);
    }

    /// <summary>Galileo's <c>prob=</c>: a failure at time 0, or else none.</summary>
    public sealed class AtStart(Amount probability) : FailureDistribution
    {
        /// <summary>The chance of that failure.</summary>
        public Amount Probability => probability;

        internal override Distribution Inner => new Distribution.Probability(probability.Quantity);
    }

    /// <summary>Galileo's <c>rate= shape=</c>: F(t) = 1 - exp(-(t / Scale)^Shape).</summary>
    public sealed class Weibull(Amount scale, Amount shape) : FailureDistribution
    {
        /// <summary>The characteristic life.</summary>
        public Amount Scale => scale;

        /// <summary>Above 1, the event wears out.</summary>
        public Amount Shape => shape;

        internal override Distribution Inner => new Distribution.Weibull(scale.Quantity, shape.Quantity);
    }

    /// <summary>Galileo's <c>mean= stddev=</c>.</summary>
    public sealed class LogNormal(Amount mean, Amount deviation) : FailureDistribution
    {
        /// <summary>The mean of the logarithm of the time to failure.</summary>
        public Amount Mean => mean;

        /// <summary>The standard deviation of that logarithm.</summary>
        public Amount Deviation => deviation;

        internal override Distribution Inner => new Distribution.LogNormal(mean.Quantity, deviation.Quantity);
    }
}
