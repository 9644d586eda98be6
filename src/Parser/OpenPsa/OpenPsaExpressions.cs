namespace GalileoTools.Parser;

/// <summary>Works out, exactly, the expression of an Open-PSA basic event: a probability, or a distribution over the mission time.</summary>
internal sealed class OpenPsaExpressions
{
    private const int MaxDepth = 200;
    private const int MostBits = 20_000;
    private const string Supported = "events take numbers, parameters, <neg>, <add>, <sub>, <mul>, <div>, <exponential> and <Weibull>";

    private readonly Definitions _parameters;
    private readonly DiagnosticList _diagnostics;
    private readonly Dictionary<string, OpenPsaDefinition> _parameterOf = new(StringComparer.Ordinal);
    private readonly Dictionary<string, Term> _known = new(StringComparer.Ordinal);
    private readonly HashSet<string> _underWay = new(StringComparer.Ordinal);

    public OpenPsaExpressions(Definitions parameters, DiagnosticList diagnostics)
    {
        _parameters = parameters;
        _diagnostics = diagnostics;
        foreach (var twice in parameters.All.Where(parameter => !_parameterOf.TryAdd(parameter.Id, parameter)))
        {
            diagnostics.Error(Codes.DefinedTwice, $"the parameter \"{twice.Id}\" is defined twice", twice.Part.Span);
        }
    }

    public Distribution DistributionOf(XmlPart expression, string scope)
    {
        _underWay.Clear();
        var term = Evaluate(expression, scope, 0);
        return term.Lifetime ?? new Distribution.Probability(term.Number ?? throw expression.Bad("is the mission time, not a probability"));
    }

    /// <summary>1 - exp(-x), without the cancellation that a small x would cause.</summary>
    private static Rational ChanceOfHazard(double hazard) =>
        Rational.FromDouble(hazard > 1 ? 1 - Math.Exp(-hazard) : 2 * Math.Exp(-hazard / 2) * Math.Sinh(hazard / 2));

    private static Rational Combine(XmlPart operation, Rational left, Rational right)
    {
        var result = operation.Tag switch
        {
            "add" => left + right,
            "sub" => left - right,
            "mul" => left * right,
            _ => right.IsZero ? throw operation.Bad("divides by zero") : left / right,
        };
        return result.Numerator.GetBitLength() + result.Denominator.GetBitLength() <= MostBits
            ? result
            : throw new MarkupFault(Codes.Limit, $"the value of <{operation.Tag}> is longer than the limit of {MostBits} bits", operation.Span);
    }

    private Term Evaluate(XmlPart part, string scope, int depth)
    {
        if (depth > MaxDepth)
        {
            throw new MarkupFault(Codes.Limit, $"the expression nests deeper than the limit of {MaxDepth} levels", part.Span);
        }

        if (part.Tag is "parameter" or "system-mission-time")
        {
            WarnOfUnit(part);
        }

        return part.Tag switch
        {
            "float" or "int" when DecimalText.TryParse(part.Value, out var value) => new Term(value),
            "float" or "int" => throw part.Bad($"has the value \"{part.Value}\", which is no number{Comma()}"),
            "bool" => new Term(part.Boolean() ? 1 : 0),
            "system-mission-time" => default,
            "parameter" => Parameter(part, scope, depth),
            "neg" => new Term(-Number(part.Exactly(1)[0])),
            "add" or "sub" or "mul" or "div" when part.Parts.Length == 0 => throw part.Bad("has no arguments"),
            "add" or "sub" or "mul" or "div" => new Term(part.Parts.Select(Number).Aggregate((left, right) => Combine(part, left, right))),
            "exponential" => Exponential(Number(part.Exactly(2)[0]), part.Parts[1]),
            "Weibull" => Weibull(Number(part.Exactly(4)[0]), Number(part.Parts[1]), Number(part.Parts[2]), part.Parts[3]),
            _ => throw part.Unsupported("in an expression", Supported),
        };

        string Comma() => part.Value.Contains(',', StringComparison.Ordinal) ? "; a decimal needs a point, not a comma" : "";

        Rational Number(XmlPart argument) => Evaluate(argument, scope, depth + 1).Number
            ?? throw part.Unsupported("with an argument that depends on the mission time, other than that time as the last argument");

        Term Exponential(Rational rate, XmlPart time) =>
            rate.Sign < 0 ? throw part.Bad("has a negative rate") : At(time, new Distribution.Exponential(rate), age => (rate * age).ToDouble());

        Term Weibull(Rational scale, Rational shape, Rational shift, XmlPart time) => shift switch
        {
            { IsZero: false } => throw part.Unsupported("with a time shift other than 0"),
            _ when scale.Sign <= 0 || shape.Sign <= 0 => throw part.Bad("needs a positive scale and shape"),
            _ => At(time, new Distribution.Weibull(scale, shape), age => Math.Pow((age / scale).ToDouble(), shape.ToDouble())),
        };

        Term At(XmlPart time, Distribution lifetime, Func<Rational, double> hazard)
        {
            switch (Evaluate(time, scope, depth + 1))
            {
                case { Number: null, Lifetime: null }:
                    return new Term(null, lifetime);
                case { Number: { Sign: >= 0 } age }:
                    var message = $"<{part.Tag}> is taken at the fixed time {age}, "
                        + "so its probability does not follow --time, and is rounded to 16 digits";
                    var hint = "<system-mission-time/> makes it a time to failure";
                    _diagnostics.WarnOnce("fixed time", Codes.OpenPsaReading, message, part.Span, hint);
                    return new Term(ChanceOfHazard(hazard(age)));
                default:
                    throw time.Bad("is no time");
            }
        }
    }

    private Term Parameter(XmlPart reference, string scope, int depth)
    {
        var id = _parameters.Resolve(reference, scope);
        if (_known.TryGetValue(id, out var term))
        {
            return term;
        }

        var (part, ownScope, _) = _parameterOf.GetValueOrDefault(id)
            ?? throw new MarkupFault(Codes.Undefined, $"the parameter \"{id}\" is not defined", reference.Span);
        WarnOfUnit(part);
        return _underWay.Add(id)
            ? _known[id] = Evaluate(part.Exactly(1)[0], ownScope, depth + 1)
            : throw new MarkupFault(Codes.Cycle, $"the parameter \"{id}\" is defined in a cycle", part.Span);
    }

    private void WarnOfUnit(XmlPart part)
    {
        if (part.Value is "years" or "years-1" or "fit")
        {
            var message = $"the unit \"{part.Value}\" is not converted: as in SCRAM, the number is used as written";
            _diagnostics.WarnOnce($"unit {part.Value}", Codes.OpenPsaReading, message, part.Span);
        }
    }

    /// <summary>A number, a distribution function of the mission time, or with neither that time itself.</summary>
    private readonly record struct Term(Rational? Number, Distribution? Lifetime = null);
}
