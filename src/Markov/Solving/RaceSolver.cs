namespace GalileoTools.Markov;

/// <summary>The least or greatest probability of a label at any time, where each choice may depend on the time that is left.</summary>
/// <remarks>Ask for the earliest positive time first: a still earlier one starts the work again.</remarks>
internal sealed class RaceSolver(MarkovChain chain, ulong label, bool greatest, Action poll)
{
    private readonly ExitRates _rates = new(chain);
    private BackwardCollocation? _curve;

    public (double Probability, Accuracy Accuracy) At(double time)
    {
        if (time * _rates.Fastest == 0)
        {
            return (Expectation.AtStart(chain, label, greatest), new Accuracy(Accuracy.Rounding * _rates.Depth * (_rates.Width + 1.0), 0));
        }

        if (_curve is null || time < _curve.Earliest)
        {
            _curve = new BackwardCollocation(chain, _rates, label, greatest, time, poll);
        }

        var probability = 0.0;
        var accuracy = _curve.At(time, new Span<double>(ref probability));
        return (probability, accuracy + new Accuracy(BackwardCollocation.Slack * (_rates.Depth + 1), 0));
    }
}
