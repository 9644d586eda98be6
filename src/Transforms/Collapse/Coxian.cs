namespace GalileoTools.Transforms;

/// <summary>A row of stages, each left either for the next one or by failing. A last stage with the total rate 0 never fails.</summary>
internal sealed record Coxian(ImmutableArray<Coxian.Stage> Stages)
{
    // Storm computes in doubles, which must hold each rate and its products with a few others.
    private const double SmallestShare = 1e-100;

    public StageExits Rates => new(Stages.CountBy(stage => stage.Total).ToDictionary());

    /// <summary>Whether it fails after the last stage and not before: a sum of exponential delays.</summary>
    public bool IsSumOfDelays => Stages.SkipLast(1).All(stage => stage.Exit.IsZero) && !Stages[^1].Total.IsZero;

    public bool FitsDoubles => Stages.All(stage => Fits(stage.Exit, stage) && Fits(stage.Onward, stage));

    /// <summary>Builds the stages from the mass that passes each. Null if a stage would need a negative rate.</summary>
    /// <param name="rates">The total rates of the stages.</param>
    /// <param name="unit">A common denominator of the rates.</param>
    /// <param name="mass">The mass at the start.</param>
    /// <param name="pass">Takes the next rate times <paramref name="unit"/>; returns the mass that goes on, times all numbers taken so far.</param>
    public static Coxian? From(StageExits rates, BigInteger unit, BigInteger mass, Func<BigInteger, BigInteger> pass)
    {
        var stages = new List<Stage>();
        foreach (var total in rates.Descending.TakeWhile(total => !total.IsZero))
        {
            var scaled = Whole.Scaled(total, unit);
            var passed = pass(scaled);
            if (passed.Sign < 0 || passed > mass * scaled)
            {
                return null;
            }

            // Terms of both signs may cancel at one stage and not at a later one, so the rates after the last stage are checked too.
            if (!mass.IsZero)
            {
                stages.Add(new Stage(total, new Rational(passed, mass * unit)));
            }

            mass = passed;
        }

        // Stages after the last exit only lead to never failing.
        var lastExit = stages.FindLastIndex(stage => stage.Onward != stage.Total);
        return new Coxian(mass.IsZero ? [.. stages] : [.. stages[..(lastExit + 1)], default]);
    }

    private static bool Fits(Rational rate, Stage stage) => rate.IsZero || rate.ToDouble() > SmallestShare * stage.Total.ToDouble();

    /// <summary>One stage, with its total exit rate and the part of that which leads to the next stage.</summary>
    internal readonly record struct Stage(Rational Total, Rational Onward)
    {
        public Rational Exit { get; } = Total - Onward;
    }
}
