using static GalileoTools.Parser.GalileoParser;

namespace GalileoTools.Parser;

/// <summary>Gives each attribute of a basic event its meaning in the dialect: it is honoured, carried with a warning, or refused.</summary>
internal sealed class BasicEventReader(Dialect dialect, Expressions expressions, DiagnosticList diagnostics)
{
    private const int MostShared = 1 << 16;

    private readonly AttributeValues _values = new(dialect, expressions, diagnostics);
    private readonly Dictionary<Quantity, Distribution> _exponentials = new(ReferenceEqualityComparer.Instance);
    private string _name = "";

    private bool IsDftCalc => dialect is Dialect.DftCalc;

    /// <summary>The event, or null after an error.</summary>
    public (Element, Spelling)? Read(string name, SourceSpan span, BasicEventContext basicEvent)
    {
        _name = name;
        if (!_values.Load(name, basicEvent) || _values.Count(name, PHASES) is not { } phases || _values.Count(name, REPL) is not { } copies)
        {
            return null;
        }

        if ((IsDftCalc ? DftCalcDistribution(span, phases) : StormDistribution(span, phases)) is not { } distribution)
        {
            return null;
        }

        if (IsDftCalc && copies > 1)
        {
            var hint = $"--dialect storm reads {copies} independent copies";
            diagnostics.Warn(Codes.Copies, $"\"{name}\" has repl={copies}, which is ignored, as in DFTCalc: it is one event", _values.SpanOf(REPL), hint);
        }

        var element = new Element(name, ElementKind.BasicEvent, [])
        {
            Distribution = distribution,
            Dormancy = _values[DORM] ?? (IsDftCalc ? Quantity.Zero : Quantity.One),
            Details = Details(),
            Span = span,
        };
        var chance = IsDftCalc && _values[PROB] is { IsOne: false } probability && !distribution.NeverFails ? probability : null;
        return (element, new Spelling { OmitsDormancy = _values[DORM] is null, Copies = IsDftCalc ? 0 : copies, Chance = chance });
    }

    private Distribution? StormDistribution(SourceSpan span, int phases)
    {
        var (isWeibull, isLogNormal) = ((_values[RATE] ?? _values[SHAPE]) is not null, (_values[MEAN] ?? _values[STDDEV]) is not null);
        if ((_values[LAMBDA] is null ? 0 : 1) + (_values[PROB] is null ? 0 : 1) + (isWeibull ? 1 : 0) + (isLogNormal ? 1 : 0) > 1)
        {
            var hint = !IsDftCalc && !isWeibull && !isLogNormal ? $"in DFTCalc it then fails at that rate with that probability; {Hints.DftCalcReading}" : null;
            return Refuse(Codes.TwoDistributions, $"has more than one distribution: {string.Join(" and ", Given(LAMBDA, PROB, RATE, SHAPE, MEAN, STDDEV))}", span, hint);
        }

        return _values[LAMBDA] is { } rate ? Timed(rate, phases)
            : phases > 1 ? Refuse(Codes.NoDistribution, "has phases but no lambda", span)
            : _values[PROB] is { } chance ? new Distribution.Probability(chance)
            : (_values[RATE], _values[SHAPE]) is ({ } scale, { } shape) ? new Distribution.Weibull(scale, shape)
            : (_values[MEAN], _values[STDDEV]) is ({ } mean, { } deviation) ? new Distribution.LogNormal(mean, deviation)
            : isWeibull ? Refuse(Codes.NoDistribution, "needs both rate and shape for a Weibull distribution", span, "a constant failure rate is written lambda=")
            : isLogNormal ? Refuse(Codes.NoDistribution, "needs both mean and stddev for a log-normal distribution", span)
            : Refuse(Codes.NoDistribution, "has no distribution", span, "give it lambda, prob, rate and shape, or mean and stddev");
    }

    private Distribution? DftCalcDistribution(SourceSpan span, int phases)
    {
        var restored = _values[RES] ?? Quantity.Zero;
        if ((_values[LAMBDA] ?? _values[PROB]) is null)
        {
            return restored.IsZero ? StormDistribution(span, phases) : Refuse(Codes.NoEquivalent, "has res, which needs lambda", span);
        }

        foreach (var key in Given(RATE, SHAPE, MEAN, STDDEV))
        {
            diagnostics.WarnOnce(key, Codes.IgnoredAttribute, $"\"{_name}\" has {key} beside another distribution; it is ignored, as in DFTCalc", span);
        }

        if (_values[LAMBDA] is null && !_values[PROB]!.IsZero)
        {
            var message = $"\"{_name}\" has prob alone: as in DFTCalc, it fails with that probability after a delay of rate 1";
            diagnostics.WarnOnce("prob", Codes.ReadDifferently, message, _values.SpanOf(PROB), $"in Storm it fails at time 0; {Hints.StormReading}");
        }

        var rate = _values[PROB] is { IsZero: true } ? Quantity.Zero : _values[LAMBDA] ?? Quantity.One;
        return restored.IsZero ? Timed(rate, phases)
            : !restored.IsConstant || restored.Value.Sign < 0 || restored.Value > 1 ? Refuse(Codes.OutOfRange, $"has res={restored}, which is no number from 0 to 1", span)
            : phases > 1 ? Refuse(Codes.NoEquivalent, "has both res and phases, which has no equivalent here", span)
            : Timed(rate * (Quantity.One - restored), phases);
    }

    private Distribution Timed(Quantity rate, int phases)
    {
        if (phases > 1)
        {
            return new Distribution.Erlang(rate, phases);
        }

        if (!_exponentials.TryGetValue(rate, out var distribution))
        {
            distribution = new Distribution.Exponential(rate);
            if (_exponentials.Count < MostShared)
            {
                _exponentials.Add(rate, distribution);
            }
        }

        return distribution;
    }

    private ElementDetails Details()
    {
        var carried = ImmutableArray<KeyValuePair<string, string>>.Empty;
        foreach (var key in (ReadOnlySpan<int>)[COV, RES, INTERVAL, PRIO, MAINTAIN])
        {
            if (_values[key] is { } value && !(key == RES && IsDftCalc))
            {
                carried = carried.Add(new(Keywords.Of(key), value.ToString()));
                WarnOfCarried(key, value);
            }
        }

        var repair = _values[REPAIR] is { IsZero: false } rate ? rate : null;
        return repair is null && carried.IsEmpty ? ElementDetails.None : new ElementDetails { RepairRate = repair, Attributes = carried };
    }

    private void WarnOfCarried(int key, Quantity value)
    {
        var (effect, hint) = key switch
        {
            COV => ("Storm and DFTCalc ignore coverage too", "model an uncovered failure with a pdep"),
            RES => ("Storm ignores it too", $"DFTCalc multiplies the rate by 1 - res; {Hints.DftCalcReading}"),
            INTERVAL => ("only DFTCalc's inspections use it", null),
            PRIO => ("only DFTCalc's repair units use it", null),
            _ => ("it changes no rate in DFTCalc either", null),
        };
        var message = $"\"{_name}\" has {Keywords.Of(key)}={value}, which has no effect on any result here; {effect}";
        diagnostics.WarnOnce(value.IsZero ? $"{key}=0" : $"{key}", Codes.IgnoredAttribute, message, _values.SpanOf(key), hint);
    }

    private IEnumerable<string> Given(params int[] keys) => keys.Where(key => _values[key] is not null).Select(Keywords.Of);

    private Distribution? Refuse(string code, string fault, SourceSpan span, string? hint = null)
    {
        diagnostics.Error(code, $"basic event \"{_name}\" {fault}", span, hint);
        return null;
    }
}
