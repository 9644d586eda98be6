namespace GalileoTools.Markov;

/// <summary>Follows one function of time for each state of a chain, as a polynomial on each of a row of growing panels.</summary>
/// <remarks>
/// The chain is acyclic, so each state is one scalar equation whose forcing is already known. A panel is as long as the slowest-converging
/// state allows, judged by its last coefficients relative to its own size. The work grows with the logarithm of the stiffness.
/// The equations are monotone, so the relative errors of the panels add up and do not grow.
/// </remarks>
/// <param name="rates">The chain's exit rates.</param>
/// <param name="values">The value of each timed state at time 0.</param>
/// <param name="firstLength">The length of the first panel, within which only the end is accurate in relative terms.</param>
/// <param name="tolerance">The relative error that one panel may add.</param>
/// <param name="poll">Throws when the work must stop.</param>
internal abstract class Collocation(ExitRates rates, double[] values, double firstLength, double tolerance, Action poll)
{
    /// <summary>Values below this are followed only in absolute terms.</summary>
    protected const double Floor = 1e-50;

    private readonly List<double> _ends = [];
    private readonly List<Panel> _panels = [];
    private double _length = firstLength;
    private double _worst;

    /// <summary>A polynomial for each state, on the panel at hand.</summary>
    protected double[] Polynomials { get; } = new double[values.Length * Legendre.Terms];

    protected bool IsFirstPanel => _panels.Count == 0;

    /// <summary>Writes the value of each result.</summary>
    public Accuracy At(double time, Span<double> results)
    {
        time = Math.Min(time, rates.Horizon);
        while (IsFirstPanel || _ends[^1] < time)
        {
            poll();
            TryPanel(results.Length);
        }

        var place = _ends.BinarySearch(time);
        var panel = _panels[place < 0 ? ~place : place];
        for (var result = 0; result < results.Length; result++)
        {
            results[result] = Math.Clamp(Legendre.At(Legendre.In(panel.Results, result), (2 * (time - panel.Start) / panel.Length) - 1).Value, 0, 1);
        }

        return new Accuracy(panel.Error, panel.Error * Floor * values.Length);
    }

    /// <summary>Fills in all polynomials and those of the results. Returns the point of (-1, 1] up to which they hold.</summary>
    protected abstract double Sweep(double length, double[] results);

    /// <summary>Turns a timed state's polynomial from its forcing, times half the panel's length, into its solution.</summary>
    protected Span<double> Solve(int state, double length)
    {
        var polynomial = Legendre.In(Polynomials, state);
        var start = values[state];
        if (Math.Abs(start) + Math.Abs(polynomial[0]) < Floor * Floor)
        {
            polynomial.Clear();
            return polynomial;
        }

        Legendre.Integrate(polynomial, start, rates[state] * length / 2);
        var end = Math.Abs(Legendre.Ends(polynomial).Right);
        var size = IsFirstPanel ? end : Math.Min(Math.Abs(start), end);
        var tail = Math.Abs(polynomial[^1]) + Math.Abs(polynomial[^2]) + (Accuracy.Rounding * Math.Abs(polynomial[0]));
        _worst = Math.Max(_worst, tail / (size + Floor));
        return polynomial;
    }

    private void TryPanel(int resultCount)
    {
        var results = new double[resultCount * Legendre.Terms];
        _worst = 0;
        Array.Clear(Polynomials);
        var reach = Sweep(_length, results);
        var growth = 0.9 * Math.Pow(tolerance / _worst, 1.0 / (Legendre.Terms - 2));
        if (_worst > tolerance)
        {
            _length *= Math.Clamp(growth, 0.2, 0.6);
            return;
        }

        for (var state = 0; state < values.Length; state++)
        {
            var polynomial = Legendre.In(Polynomials, state);
            values[state] = reach == 1 ? Legendre.Ends(polynomial).Right : Legendre.At(polynomial, reach).Value;
        }

        var (start, error) = IsFirstPanel ? (0, 0) : (_ends[^1], _panels[^1].Error);
        _panels.Add(new Panel(start, _length, results, error + _worst + (Accuracy.Rounding * (Legendre.Terms + rates.Depth + rates.Width))));
        _ends.Add(start + (_length * (reach + 1) / 2));
        _length = Math.Min(_length * Math.Min(growth, 4), 3 * _ends[^1]);
    }

    /// <summary>A panel's results hold from its start to the next one's. The error is that of all panels up to here.</summary>
    private sealed record Panel(double Start, double Length, double[] Results, double Error);
}
