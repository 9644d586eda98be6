namespace GalileoTools.Markov;

/// <summary>Bellman's equations: for each state and time left, the least or greatest probability of having a label when time is up.</summary>
/// <remarks>The choices are fixed on a panel, which keeps everything smooth, and the panel is cut where one of them stops being the best.</remarks>
internal sealed class BackwardCollocation(MarkovChain chain, ExitRates rates, ulong label, bool greatest, double earliest, Action poll)
    : Collocation(rates, Goal(chain, label), Slack * Math.Clamp(earliest, 1e-290, 1 / rates.Fastest), tolerance: Slack / 10, poll)
{
    /// <summary>By how much, in relative terms, a choice may be worse than the best.</summary>
    public const double Slack = 1e-9;

    private readonly double _sign = greatest ? 1 : -1;

    /// <summary>The earliest time at which the result is accurate.</summary>
    public double Earliest => earliest;

    protected override double Sweep(double length, double[] results)
    {
        var values = chain.Values;
        var reach = 1.0;
        for (var state = 0; state < chain.Count; state++)
        {
            var kind = chain.KindOf(state);
            if (kind is StateKind.Choice)
            {
                reach = Math.Min(reach, Choose(state));
                continue;
            }

            foreach (var (target, weight) in chain[state])
            {
                Legendre.AddMultiple(Of(state), kind is StateKind.Timed ? values[weight] * length / 2 : values[weight], Of(target));
            }

            if (kind is StateKind.Timed)
            {
                Solve(state, length);
            }
        }

        Of(chain.Start).CopyTo(results);
        return reach;
    }

    private static double[] Goal(MarkovChain chain, ulong label) =>
        [.. Enumerable.Range(0, chain.Count).Select(state => chain.LabelOf(state) == label ? 1.0 : 0)];

    private Span<double> Of(int state) => Legendre.In(Polynomials, state);

    /// <summary>Takes one target for the panel, and returns the point up to which none is better.</summary>
    private double Choose(int state)
    {
        var best = double.NegativeInfinity;
        foreach (var (target, _) in chain[state])
        {
            best = Math.Max(best, _sign * Legendre.Ends(Of(target)).Left);
        }

        // Of those that begin equally well, the one that ends best is likely to last longest.
        var chosen = -1;
        var bestEnd = double.NegativeInfinity;
        foreach (var (target, _) in chain[state])
        {
            var (left, right) = Legendre.Ends(Of(target));
            var beginsWell = IsFirstPanel || _sign * left >= best - (Slack * (Math.Min(Math.Abs(left), Math.Abs(right)) + Floor) / 4);
            if (beginsWell && _sign * right > bestEnd)
            {
                chosen = target;
                bestEnd = _sign * right;
            }
        }

        Of(chosen).CopyTo(Of(state));
        var reach = 1.0;
        var margin = Slack * (Math.Min(Math.Abs(best), Math.Abs(bestEnd)) + Floor);
        Span<double> lead = stackalloc double[Legendre.Terms];
        foreach (var (target, _) in IsFirstPanel ? [] : chain[state])
        {
            lead.Clear();
            Legendre.AddMultiple(lead, _sign, Of(chosen));
            Legendre.AddMultiple(lead, -_sign, Of(target));
            reach = Math.Min(reach, Legendre.StaysAbove(lead, margin));
        }

        return reach;
    }
}
