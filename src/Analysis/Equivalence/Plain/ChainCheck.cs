using GalileoTools.Markov;
using GalileoTools.Model;

namespace GalileoTools.Analysis;

/// <summary>Holds what the optimised chain builder says of a module against the module's plain chain. It can only stop a proof, never make one.</summary>
internal sealed class ChainCheck
{
    /// <summary>Far above the error of floating point, in sums that have no negative term.</summary>
    private const double Tolerance = 1e-9;

    private readonly string _name;
    private readonly Dictionary<string, Rational> _parameters;
    private readonly ulong _residue;
    private readonly double[] _rates;
    private readonly double[] _least;
    private readonly double[] _greatest;

    private ChainCheck(string name, Dictionary<string, Rational> parameters, ChainTransform plain)
    {
        (_name, _parameters) = (name, parameters);
        var weights = plain.Weights.Where(weight => weight > 0).DefaultIfEmpty(1).ToList();
        var (slowest, fastest) = (weights.Min(), weights.Max());
        _rates = [slowest / 64, slowest, Math.Sqrt(slowest) * Math.Sqrt(fastest), 4 * fastest];
        _residue = plain.Residue();
        _least = Extremes(plain, isGreatest: false);
        _greatest = Extremes(plain, isGreatest: true);
    }

    /// <summary>The check for a module, or null if its plain chain is too large, or has no meaning at the values that its parameters are given.</summary>
    public static ChainCheck? For(FaultTree module, Budget budget)
    {
        var stepper = PlainStepper.Takes(module) ? new PlainStepper(module) : null;
        if (stepper is null || PlainChain.Of(stepper, module.TopEvent, budget) is not { } chain)
        {
            return null;
        }

        var parameters = stepper.Weights.SelectMany(weight => weight.Parameters).Distinct()
            .Select((name, place) => (name, new Rational(7, 97 + (22 * place)))).ToDictionary();
        try
        {
            var plain = new ChainTransform(chain, parameters);
            return plain.Weights.All(weight => weight >= 0) ? new ChainCheck(module.TopEvent, parameters, plain) : null;
        }
        catch (DivideByZeroException)
        {
            return null;
        }
    }

    /// <summary>Throws unless the chain has the same best and worst case as the plain one.</summary>
    public void RequireSame(MarkovChain optimised)
    {
        var transform = new ChainTransform(optimised, _parameters);
        if (!AreClose(_least, Extremes(transform, isGreatest: false)) || !AreClose(_greatest, Extremes(transform, isGreatest: true))
            || (!optimised.HasRace && transform.Residue() != _residue))
        {
            throw new ProverFaultException($"the optimised chain of the module \"{_name}\" disagrees with its plain chain");
        }
    }

    /// <summary>Throws if the best and the worst case differ.</summary>
    public void RequireNoRace()
    {
        if (!AreClose(_least, _greatest))
        {
            throw new ProverFaultException($"the module \"{_name}\" was taken to have no race, but its plain chain has one");
        }
    }

    private static bool AreClose(double[] first, double[] second) =>
        !first.Zip(second).Any(pair => Math.Abs(pair.First - pair.Second) > 1e-280 + (Tolerance * pair.First));

    /// <summary>Of failure and of working, since only the smaller of the two is precise.</summary>
    private double[] Extremes(ChainTransform transform, bool isGreatest) =>
        [.. _rates.SelectMany(s => (double[])[transform.Extreme(s, ofFailure: true, isGreatest), transform.Extreme(s, ofFailure: false, isGreatest)])];
}
