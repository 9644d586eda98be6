using System.Text.Json;

namespace GalileoTools.Parser;

/// <summary>Turns the nodes of Storm's JSON into elements.</summary>
/// <param name="draft">Receives them.</param>
/// <param name="values">The parameters to which the file gives a value.</param>
internal sealed class JsonElements(TreeDraft draft, IReadOnlyDictionary<string, Rational> values)
{
    /// <summary>Keys that need no mention where they are not used: the element's identity, and the editor's state.</summary>
    private static readonly string[] HarmlessKeys =
        ["id", "name", "type", "label", "classes", "parent", "repairable", "expanded-collapsed", "collapsedChildren"];

    private readonly ExpressionText _expressions = new(draft.Parameters.Concat(values.Keys).ToHashSet());
    private readonly HashSet<string> _used = [];
    private JsonValue _data = null!;
    private string _name = "";

    public static void RefuseRepeatedKeys(JsonValue value)
    {
        var keys = new HashSet<string>();
        if (value.Kind is JsonTokenType.StartObject && value.Parts.FirstOrDefault(member => !keys.Add(member.Key)) is { } repeated)
        {
            throw new MarkupFault(Codes.RepeatedAttribute, $"the key \"{repeated.Key}\" occurs twice in one object", repeated.Span);
        }
    }

    public void Declare(string name, JsonValue node, Func<JsonValue, string, Mention> mention)
    {
        _name = name;
        _data = node["data"]!;
        _used.Clear();
        RefuseRepeatedKeys(node);
        RefuseRepeatedKeys(_data);
        var type = Required("type");
        var element = type.Text.ToLowerInvariant() is "be" or "be_exp" ? Event(type) : Gate(type);
        var details = element.Details with { IsRelevant = Flag("relevant") ?? false, Position = Position(node["position"]) };
        var user = $"\"{name}\"";
        Mention[] inputs = element.IsBasicEvent ? [] : [.. Children().Select(child => mention(child, user))];
        draft.Declare(
            element with { Span = (_data["name"] ?? _data).Span, Details = details == ElementDetails.None ? ElementDetails.None : details },
            inputs,
            new Spelling { OmitsDormancy = element.IsBasicEvent && _data["dorm"] is null });
        foreach (var unused in _data.Parts.Where(member => !_used.Contains(member.Key) && !HarmlessKeys.Contains(member.Key) && !IsBlank(member)))
        {
            var message = $"\"{unused.Key}\" means nothing for {user}, and is ignored as in Storm";
            draft.Diagnostics.WarnOnce($"key {unused.Key}", Codes.IgnoredKey, message, unused.Span);
        }
    }

    private static bool IsBlank(JsonValue value) => value.Parts.Count == 0 && value.Text is "" or "0" or "0.0" or "false" or "null";

    private Element Gate(JsonValue type)
    {
        var gate = new Element(_name, ElementKind.And, []);
        return type.Text.ToLowerInvariant() switch
        {
            "and" => gate,
            "or" => gate with { Kind = ElementKind.Or },
            "vot" => gate with { Kind = ElementKind.Vote, Threshold = Count("voting") },
            "pand" => gate with { Kind = ElementKind.Pand, IsExclusive = Flag("inclusive") is false },
            "por" => gate with { Kind = ElementKind.Por, IsExclusive = Flag("inclusive") is false },
            "spare" => gate with { Kind = ElementKind.Spare },
            "seq" => gate with { Kind = ElementKind.Seq },
            "mutex" => gate with { Kind = ElementKind.Mutex },
            "fdep" => gate with { Kind = ElementKind.Dependency },
            "pdep" => gate with { Kind = ElementKind.Dependency, Probability = Number("probability") },
            _ => throw new MarkupFault(Codes.UnknownGate, $"\"{_name}\" has the unknown type \"{type.Text}\"", type.Span),
        };
    }

    private Element Event(JsonValue type)
    {
        var named = Optional("distribution");
        Distribution distribution = named?.Text.ToLowerInvariant() switch
        {
            null or "exponential" or "exp" => new Distribution.Exponential(Number("rate")),
            _ when type.Text.Length > "be".Length =>
                throw new MarkupFault(Codes.TwoDistributions, $"\"{_name}\" is a be_exp, but not exponential", named.Span),
            "erlang" => new Distribution.Erlang(Number("rate"), Count("phases")),
            "probability" => new Distribution.Probability(Number("prob")),
            "const" => new Distribution.Probability((Flag("failed") ?? throw Missing("failed")) ? Quantity.One : Quantity.Zero),
            "weibull" => new Distribution.Weibull(Number("rate"), Number("shape")),
            "lognormal" => new Distribution.LogNormal(Number("mean"), Number("stddev")),
            _ => throw new MarkupFault(Codes.NoDistribution, $"\"{_name}\" has the unknown distribution \"{named.Text}\"", named.Span),
        };
        var repair = Optional("repair") is { } given && !IsBlank(given) && Number("repair") is { IsZero: false } rate ? rate : null;
        if (repair is not null)
        {
            var message = $"\"{_name}\" is read as repairable, while Storm ignores \"repair\"";
            draft.Diagnostics.WarnOnce("repair", Codes.StormReadsOtherwise, message, _data["repair"]!.Span);
        }

        var isTransient = distribution is Distribution.Exponential && Flag("transient") is true && !distribution.NeverFails;
        return Element.Event(_name, distribution, Optional("dorm") is null ? null : Number("dorm")) with
        {
            Details = new ElementDetails { RepairRate = repair, IsTransient = isTransient },
        };
    }

    private IReadOnlyList<JsonValue> Children() => Optional("children") switch
    {
        null => [],
        { Kind: JsonTokenType.StartArray } children => children.Parts,
        var other => throw Fault(other, "must be an array of ids"),
    };

    private (double X, double Y)? Position(JsonValue? position)
    {
        if (position is null or { Kind: JsonTokenType.StartObject, Parts: [] })
        {
            return null;
        }

        if (Coordinate("x") is { } x && Coordinate("y") is { } y)
        {
            return (x, y);
        }

        var message = $"the position of \"{_name}\" is not two numbers \"x\" and \"y\", and is ignored";
        draft.Diagnostics.WarnOnce("position", Codes.IgnoredKey, message, position.Span);
        return null;

        double? Coordinate(string key) =>
            double.TryParse(position[key]?.Text, NumberStyles.Float, CultureInfo.InvariantCulture, out var at) && double.IsFinite(at) ? at : null;
    }

    private Quantity Number(string key)
    {
        var value = Required(key);
        if (DecimalText.TryParse(value.Text.AsSpan().Trim(), out var plain))
        {
            return Unrounded(key, plain);
        }

        var quantity = _expressions.Evaluate(value.Text, cause => Fault(value, $"is no number: {cause}"));
        try
        {
            return quantity.Substitute(values);
        }
        catch (DivideByZeroException)
        {
            throw Fault(value, "divides by zero");
        }
    }

    /// <summary>The fraction that our writer keeps beside a decimal, unless the decimal has been changed since.</summary>
    private Rational Unrounded(string key, Rational value) =>
        Optional("exact")?[key] is { } exact && DecimalText.TryParse(exact.Text, out var fraction)
        && DecimalText.Round(fraction, DecimalText.DigitsOfDouble) == value
            ? fraction
            : value;

    private int Count(string key) => Number(key) is { IsConstant: true, Value: { IsInteger: true, Sign: >= 0 } count } && count <= int.MaxValue
        ? (int)count.Numerator
        : throw Fault(_data[key]!, "must be a whole number");

    private bool? Flag(string key) => Optional(key) switch
    {
        null => null,
        var flag => bool.TryParse(flag.Text, out var value) ? value : throw Fault(flag, "must be true or false"),
    };

    private JsonValue? Optional(string key)
    {
        _used.Add(key);
        return _data[key];
    }

    private JsonValue Required(string key) => Optional(key) switch
    {
        null or { Kind: JsonTokenType.String, Text: "" } => throw Missing(key),
        { IsScalar: true } value => value,
        var other => throw Fault(other, "must be a string or a number"),
    };

    private MarkupFault Missing(string key) => new(Codes.BadJsonValue, $"\"{_name}\" has no \"{key}\"", (_data["name"] ?? _data).Span);

    private MarkupFault Fault(JsonValue value, string what) => new(Codes.BadJsonValue, $"\"{value.Key}\" of \"{_name}\" {what}", value.Span);
}
