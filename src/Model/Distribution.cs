namespace GalileoTools.Model;

/// <summary>When a basic event fails by itself.</summary>
internal abstract record Distribution
{
    /// <summary>Never fails by itself, though a dependency can fail it.</summary>
    public static Distribution Never { get; } = new Exponential(Quantity.Zero);

    public bool NeverFails => this is Exponential { Rate.IsZero: true } or Erlang { Rate.IsZero: true } or Probability { Chance.IsZero: true };

    /// <summary>The same kind of distribution with each quantity changed.</summary>
    public abstract Distribution Map(Func<Quantity, Quantity> change);

    /// <summary><c>lambda=</c>.</summary>
    internal sealed record Exponential(Quantity Rate) : Distribution
    {
        public override Distribution Map(Func<Quantity, Quantity> change) => new Exponential(change(Rate));
    }

    /// <summary><c>lambda= phases=</c>, with two or more phases. Only the last phase can be dormant.</summary>
    internal sealed record Erlang(Quantity Rate, int Phases) : Distribution
    {
        public override Distribution Map(Func<Quantity, Quantity> change) => new Erlang(change(Rate), Phases);
    }

    /// <summary><c>prob=</c>: fails at time 0 with this chance, through a hidden dependency, and otherwise never by itself.</summary>
    internal sealed record Probability(Quantity Chance) : Distribution
    {
        public override Distribution Map(Func<Quantity, Quantity> change) => new Probability(change(Chance));
    }

    /// <summary><c>rate= shape=</c>: F(t) = 1 - exp(-(t / Scale)^Shape).</summary>
    internal sealed record Weibull(Quantity Scale, Quantity Shape) : Distribution
    {
        public override Distribution Map(Func<Quantity, Quantity> change) => new Weibull(change(Scale), change(Shape));
    }

    /// <summary><c>mean= stddev=</c>, both of the logarithm of the time to failure.</summary>
    internal sealed record LogNormal(Quantity Mean, Quantity Deviation) : Distribution
    {
        public override Distribution Map(Func<Quantity, Quantity> change) => new LogNormal(change(Mean), change(Deviation));
    }
}
