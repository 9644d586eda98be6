namespace GalileoTools.Analysis.ClosedForms;

/// <summary>The numbers behind the symbols of one basic event.</summary>
/// <param name="Active">Its law if it is active from time 0 on.</param>
/// <param name="Dormant">Its law if it stays dormant.</param>
/// <param name="Activated">R or f of the event, given when it is activated and how much later it is looked at.</param>
internal sealed record EventLaw(FailureLaw Active, FailureLaw Dormant, Func<Aspect, double, double, double> Activated)
{
    public static EventLaw Of(Element element) => element.Distribution switch
    {
        Given { Dormant: { } dormant, Remaining: { } remaining } => new EventLaw(
            remaining(0), dormant, (aspect, activation, later) => dormant.Survival(activation) * remaining(activation).At(aspect, later)),
        Given given => Ageing(given.Remaining(0), element),
        var standard => Ageing(new StandardLaw(standard.Map(value => InRange(value, element))), element),
    };

    /// <summary>A spare ages more slowly while it is dormant, and keeps that age when it is activated.</summary>
    private static EventLaw Ageing(FailureLaw law, Element element)
    {
        var speed = element.Dormancy.ToDouble();
        return new EventLaw(law, new Slowed(law, speed), (aspect, activation, later) => law.At(aspect, (speed * activation) + later));
    }

    private static Quantity InRange(Quantity value, Element element) => value.IsZero || Math.Abs(value.ToDouble()) is > 1e-100 and < 1e100
        ? value
        : throw new RefusalException($"\"{element.Name}\" has a value outside 1e-100 to 1e100, the range of the numerical integration", element.Span);

    /// <summary>A law that a user of the library supplies. With no dormant law, the event ages as its dormancy says.</summary>
    internal sealed record Given(Func<double, FailureLaw> Remaining, FailureLaw? Dormant) : Distribution
    {
        public override Distribution Map(Func<Quantity, Quantity> change) => this;
    }

    private sealed class Slowed(FailureLaw law, double speed) : FailureLaw
    {
        public override double Failure(double time) => speed == 0 ? 0 : law.Failure(speed * time);

        public override double Survival(double time) => speed == 0 ? 1 : law.Survival(speed * time);

        public override double Density(double time) => speed == 0 ? 0 : speed * law.Density(speed * time);
    }
}
