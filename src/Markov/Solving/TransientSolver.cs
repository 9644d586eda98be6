namespace GalileoTools.Markov;

/// <summary>The probability of each label of a chain without races, at any time. Work done for one time serves all others.</summary>
internal sealed class TransientSolver
{
    private readonly Uniformization _early;
    private readonly Lazy<ForwardCollocation> _late;
    private readonly double[] _masses;
    private (double Time, Accuracy Accuracy) _last = (double.NaN, default);

    /// <summary><paramref name="poll"/> throws when the work must stop.</summary>
    public TransientSolver(MarkovChain chain, Action poll)
    {
        var rates = new ExitRates(chain);
        Outcomes = new Outcomes(chain);
        _early = new Uniformization(chain, rates, Outcomes, poll);
        _late = new Lazy<ForwardCollocation>(() => new ForwardCollocation(chain, rates, Outcomes, poll));
        _masses = new double[Outcomes.Labels.Length];
    }

    public Outcomes Outcomes { get; }

    /// <summary>The probability of each of the outcomes' labels. The next call overwrites them.</summary>
    public ReadOnlySpan<double> At(double time, out Accuracy accuracy)
    {
        if (time != _last.Time)
        {
            _last = (time, _early.Reaches(time) ? _early.At(time, _masses) : _late.Value.At(time, _masses));
        }

        accuracy = _last.Accuracy;
        return _masses;
    }
}
