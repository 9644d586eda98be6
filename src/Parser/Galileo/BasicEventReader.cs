using static GalileoTools.Parser.GalileoParser;

namespace GalileoTools.Parser;

/// <summary>Gives each attribute of a basic event its meaning in the dialect: it is honoured, carried with a warning, or refused.</summary>
internal sealed class BasicEventReader(Dialect dialect, Expressions expressions, DiagnosticList diagnostics)
{
    private const int MostShared = 1 << 16;

    private readonly AttributeValues _values = new(dialect, expressions, diagnostics);
    private readonly Dictionary<Quantity, Distribution> _exponentials = new(ReferenceEqualityComparer.Instance);
    private string _name = "";
    private SourceSpan _span;

    private bool IsDftCalc => dialect is Dialect.DftCalc;

    /// <summary>The event, or null after an error.</summary>
    public (Element, Spelling)? Read(string name, Statement statement)
    {
        _name = name;
        _span = statement.Tokens[0].Span;
        if (!_values.Load(name, statement)
            || _values.Count(name, PHASES) is not { } phases
            || _values.Count(name, REPL) is not { } copies
            || (IsDftCalc ? DftCalcDistribution(phases) : StormDistribution(phases)) is not { } distribution)
        {
            return null;
        }

        if (IsDftCalc && copies > 1)
        {
            var message = $"\"{name}\" has repl={copies}, which is ignored, as in DFTCalc: it is one event";
            diagnostics.Warn(Codes.Copies, message, _values.SpanOf(REPL), $"--dialect storm reads {copies} independent copies");
        }

        var element = new Element(name, ElementKind.BasicEvent, [])
        {
            Distribution = distribution,
            Dormancy = _values[DORM] ?? (IsDftCalc ? Quantity.Zero : Quantity.One),
            Details = Details(),
            Span = _span,
        };
        var chance = IsDftCalc && _values[PROB] is { IsOne: false } probability && !distribution.NeverFails ? probability : null;
        return (element, new Spelling { OmitsDormancy = _values[DORM] is null, Copies = IsDftCalc ? 0 : copies, Chance = chance });
    }

    private Distribution? StormDistribution(int phases)
    {
        var isWeibull = (_values[RATE] ?? _values[SHAPE]) is not null;
        var isLogNormal = (_values[MEAN] ?? _values[STDDEV]) is not null;
        ReadOnlySpan<bool> given = [_values[LAMBDA] is not null, _values[PROB] is not null, isWeibull, isLogNormal];
        if (given.Count(true) > 1)
        {
            var fitsDftCalc = !IsDftCalc && !isWeibull && !isLogNormal;
            return Refuse(
                Codes.TwoDistributions,
                $"has more than one distribution: {string.Join(" and ", Given(LAMBDA, PROB, RATE, SHAPE, MEAN, STDDEV))}",
                fitsDftCalc ? $"in DFTCalc it then fails at that rate with that probability; {Hints.DftCalcReading}" : null);
        }

        return _values[LAMBDA] switch
        {
            { } rate => Timed(rate, phases),
            _ when phases > 1 => Refuse(Codes.NoDistribution, "has phases but no lambda"),
            _ when _values[PROB] is { } chance => new Distribution.Probability(chance),
            _ when (_values[RATE], _values[SHAPE]) is ({ } scale, { } shape) => new Distribution.Weibull(scale, shape),
            _ when (_values[MEAN], _values[STDDEV]) is ({ } mean, { } deviation) => new Distribution.LogNormal(mean, deviation),
            _ when isWeibull =>
                Refuse(Codes.NoDistribution, "needs both rate and shape for a Weibull distribution", "a constant failure rate is written lambda="),
            _ when isLogNormal => Refuse(Codes.NoDistribution, "needs both mean and stddev for a log-normal distribution"),
            _ => Refuse(Codes.NoDistribution, "has no distribution", "give it lambda, prob, rate and shape, or mean and stddev"),
        };
    }

    private Distribution? DftCalcDistribution(int phases)
    {
        var restored = _values[RES] ?? Quantity.Zero;
        if ((_values[LAMBDA] ?? _values[PROB]) is null)
        {
            return restored.IsZero ? StormDistribution(phases) : Refuse(Codes.NoEquivalent, "has res, which needs lambda");
        }

        foreach (var key in Given(RATE, SHAPE, MEAN, STDDEV))
        {
            var message = $"\"{_name}\" has {key} beside another distribution; it is ignored, as in DFTCalc";
            diagnostics.WarnOnce(key, Codes.IgnoredAttribute, message, _span);
        }

        if (_values[LAMBDA] is null && !_values[PROB]!.IsZero)
        {
            var message = $"\"{_name}\" has prob alone: as in DFTCalc, it fails with that probability after a delay of rate 1";
            diagnostics.WarnOnce("prob", Codes.ReadDifferently, message, _values.SpanOf(PROB), $"in Storm it fails at time 0; {Hints.StormReading}");
        }

        var rate = _values[PROB] is { IsZero: true } ? Quantity.Zero : _values[LAMBDA] ?? Quantity.One;
        return restored switch
        {
            { IsZero: true } => Timed(rate, phases),
            _ when !restored.IsConstant || restored.Value.Sign < 0 || restored.Value > 1 =>
                Refuse(Codes.OutOfRange, $"has res={restored}, which is no number from 0 to 1"),
            _ when phases > 1 => Refuse(Codes.NoEquivalent, "has both res and phases, which has no equivalent here"),
            _ => Timed(rate * (Quantity.One - restored), phases),
        };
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

    private Distribution? Refuse(string code, string fault, string? hint = null)
    {
        diagnostics.Error(code, $"basic event \"{_name}\" {fault}", _span, hint);
        return null;
    }
}
