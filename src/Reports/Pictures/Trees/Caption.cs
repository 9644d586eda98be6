using GalileoTools.Analysis.Reliability;

namespace GalileoTools.Reports;

/// <summary>The words that pictures put on an element, the same in SVG and in DOT.</summary>
internal static class Caption
{
    private const int Digits = 6;

    /// <summary>What stands in a gate's symbol.</summary>
    public static string Keyword(Element element) => element.Kind switch
    {
        ElementKind.BasicEvent => "",
        ElementKind.Vote => FormattableString.Invariant($"{element.Threshold}/{element.Inputs.Length}"),
        ElementKind.Inhibit => "INH",
        ElementKind.Dependency => element.Probability.IsOne ? "FDEP" : "PDEP",
        ElementKind.Maintenance => element.Details.Keyword ?? "",
        _ => element.Kind.ToString().ToUpperInvariant() + (element.IsExclusive ? "<" : ""),
    };

    public static bool IsOrdered(ElementKind kind) =>
        kind.IsPriorityGate() || kind is ElementKind.Before or ElementKind.Spare or ElementKind.Seq or ElementKind.Dependency or ElementKind.Inhibit;

    /// <summary>The role of the input at that place, where places differ.</summary>
    public static string? Port(Element gate, int place) => gate.Kind switch
    {
        ElementKind.Pand or ElementKind.Por or ElementKind.Seq => FormattableString.Invariant($"{place + 1}"),
        ElementKind.Before when place == 0 => "first",
        ElementKind.Spare when place == 0 => "primary",
        ElementKind.Spare => gate.Inputs.Length == 2 ? "spare" : FormattableString.Invariant($"spare {place}"),
        ElementKind.Dependency when place == 0 => "trigger",
        ElementKind.Inhibit when place == gate.Inputs.Length - 1 => "if",
        _ => null,
    };

    /// <summary>The element's probability where it is known, or the chance that a PDEP fires.</summary>
    public static string? Chance(FaultTree tree, int element, ElementProbabilities? probabilities) => tree[element] switch
    {
        { Kind: ElementKind.Dependency, Probability: { IsOne: false } chance } => Equation("p", chance),
        _ => probabilities?[element] is var (min, max) ? $"Q = {ShortNumber.Range(min, max)}" : null,
    };

    /// <summary>Explains those of the tree's gates that have no customary symbol.</summary>
    public static IEnumerable<string> Legend(FaultTree tree)
    {
        if (tree.Elements.Any(element => element.Kind is ElementKind.Before))
        {
            yield return "BEFORE fails with its first input if that fails strictly before all others. After a tie it never fails.";
        }

        if (tree.Elements.Any(element => element.Kind is ElementKind.Simult))
        {
            yield return "SIMULT fails if all of its inputs fail in one step, from one cause. Otherwise it never fails.";
        }
    }

    /// <summary>What the probabilities mean, and why some are missing.</summary>
    public static IEnumerable<string> Legend(ElementProbabilities? probabilities)
    {
        if (probabilities is not null)
        {
            var range = probabilities.HasRanges ? " A range gives the best and the worst case where dependencies race." : "";
            yield return $"Q is the probability that the element is failed at time {ShortNumber.Of(probabilities.Time, 15)}.{range}";
        }

        if (probabilities?.Note is { } note)
        {
            yield return $"{char.ToUpperInvariant(note[0])}{note[1..]}.";
        }
    }

    /// <summary>A basic event's distribution. The dormancy appears only where the event can be dormant.</summary>
    public static IEnumerable<string> Attributes(Element basicEvent, bool canBeDormant)
    {
        List<string> lines = basicEvent.Distribution switch
        {
            Distribution.Exponential(var rate) => [Equation("λ", rate)],
            Distribution.Erlang(var rate, var phases) => [Equation("λ", rate), FormattableString.Invariant($"{phases} phases")],
            Distribution.Probability(var chance) => [Equation("p", chance)],
            Distribution.Weibull(var scale, var shape) => ["Weibull", Equation("scale", scale), Equation("shape", shape)],
            Distribution.LogNormal(var mean, var deviation) => ["log-normal", Equation("μ", mean), Equation("σ", deviation)],
            _ => throw new ArgumentException($"unknown distribution of {basicEvent.Name}"),
        };
        if (basicEvent.Distribution is not Distribution.Probability && canBeDormant)
        {
            lines.Add(Equation("dorm", basicEvent.Dormancy));
        }

        if (basicEvent.Details.RepairRate is { } repair)
        {
            lines.Add(Equation("repair", repair));
        }

        return basicEvent.Details.IsTransient ? lines.Append("transient") : lines;
    }

    private static string Equation(string symbol, Quantity quantity)
    {
        var isExact = true;
        var text = quantity.Format(Number, name => name);
        return $"{symbol} {(isExact ? '=' : '≈')} {text}";

        string Number(Rational value)
        {
            var rounded = DecimalText.Round(value, Digits);
            if (rounded != value && DecimalText.Exact(value) is { Length: <= Digits } fraction)
            {
                return fraction;
            }

            isExact &= rounded == value;
            return double.IsNormal(rounded.ToDouble()) ? ShortNumber.Of(rounded.ToDouble(), Digits) : DecimalText.Exact(rounded);
        }
    }
}
