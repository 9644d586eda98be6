using GalileoTools.Markov;

namespace GalileoTools.Prover;

/// <summary>Holds what the optimised methods say of a module against the module's plain chain. It can only stop a proof, never make one.</summary>
internal sealed class ChainCheck
{
    /// <summary>The most work for a module's plain chain: about its transitions times its elements.</summary>
    public const long ModuleWork = 10_000_000;

    /// <summary>The same for a whole tree. Most real trees are far beyond it, and should not wait long to find that out.</summary>
    public const long TreeWork = 1_000_000;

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
        _name = name;
        _parameters = parameters;
        var weights = plain.Weights.Where(weight => weight > 0).DefaultIfEmpty(1).ToList();
        var (slowest, fastest) = (weights.Min(), weights.Max());
        _rates = [slowest / 64, slowest, Math.Sqrt(slowest) * Math.Sqrt(fastest), 4 * fastest];
        _residue = plain.Residue();
        _least = Extremes(plain, isGreatest: false);
        _greatest = Extremes(plain, isGreatest: true);
    }

    /// <summary>The check for a module; null if its plain chain is too large, or has no meaning at the values given to its parameters.</summary>
    public static ChainCheck? For(FaultTree module, long mostWork, Budget budget)
    {
        Dictionary<string, Rational> parameters = [];
        return Transform(module, parameters, mostWork, budget) is { } plain ? new ChainCheck(module.TopEvent, parameters, plain) : null;
    }

    /// <summary>Throws unless the chain has the same best and worst case as the plain one.</summary>
    public void RequireSame(MarkovChain optimised)
    {
        var transform = new ChainTransform(optimised, _parameters);
        Require(
            HasSameExtremes(transform) && (optimised.HasRace || transform.Residue() == _residue),
            $"the optimised chain of the module \"{_name}\" disagrees with its plain chain");
    }

    /// <summary>Throws unless this is the survival function of a module without a race.</summary>
    public void RequireSame(ExponentialPolynomial survival) =>
        Require(survival.Complement().Residue() == _residue, $"the decision diagram of the module \"{_name}\" disagrees with its plain chain");

    /// <summary>Throws unless another tree's plain chain has the same best and worst case, but for rounding, or is too large.</summary>
    public void RequireSame(FaultTree other, Budget budget) => Require(
        Transform(other, _parameters, TreeWork, budget) is not { } transform || HasSameExtremes(transform),
        "a proof was found, but the plain chains of the two trees disagree");

    /// <summary>Throws if the best and the worst case differ.</summary>
    public void RequireNoRace() =>
        Require(AreClose(_least, _greatest), $"the module \"{_name}\" was taken to have no race, but its plain chain has one");

    private static void Require(bool holds, string fault)
    {
        if (!holds)
        {
            throw new ProverFaultException(fault);
        }
    }

    /// <summary>The transform of the plain chain. Parameters that have no value yet are given one.</summary>
    private static ChainTransform? Transform(FaultTree tree, Dictionary<string, Rational> parameters, long mostWork, Budget budget)
    {
        // Failing each event just once takes this much.
        var leastWork = (long)tree.Count * tree.Elements.Count(element => element.IsBasicEvent);
        var stepper = leastWork <= mostWork && PlainStepper.Takes(tree) ? new PlainStepper(tree) : null;
        if (stepper is null || new PlainChain(stepper).Explore(tree.TopEvent, mostWork, budget) is not { } chain)
        {
            return null;
        }

        foreach (var name in stepper.Weights.SelectMany(weight => weight.Parameters))
        {
            parameters.TryAdd(name, new Rational(7, 97 + (22 * parameters.Count)));
        }

        try
        {
            var plain = new ChainTransform(chain, parameters);
            return plain.Weights.All(weight => weight >= 0) ? plain : null;
        }
        catch (DivideByZeroException)
        {
            return null;
        }
    }

    private static bool AreClose(double[] first, double[] second) =>
        !first.Zip(second).Any(pair => Math.Abs(pair.First - pair.Second) > 1e-280 + (Tolerance * pair.First));

    private bool HasSameExtremes(ChainTransform transform) =>
        AreClose(_least, Extremes(transform, isGreatest: false)) && AreClose(_greatest, Extremes(transform, isGreatest: true));

    /// <summary>Of failure and of working, since only the smaller of the two is precise.</summary>
    private double[] Extremes(ChainTransform transform, bool isGreatest) =>
        [.. _rates.SelectMany(_ => (bool[])[true, false], (s, ofFailure) => transform.Extreme(s, ofFailure, isGreatest))];
}
