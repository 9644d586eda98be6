using System.Text.Json;
using GalileoTools.Storm;

namespace GalileoTools.Exporters;

/// <summary>Writes the JSON of Storm and dftlib. Numbers are strings, so that they keep all their digits.</summary>
/// <remarks>A fraction is written as a decimal, for dftlib, and once more as it is under the key <c>exact</c>, which both tools pass over.</remarks>
internal static class StormJsonWriter
{
    public static TreeExport Prepare(FaultTree tree, Budget budget)
    {
        var lowering = Lower(tree);
        lowering.AroundStormsFaults(DftlibLimits.InShallowOrder, budget);
        lowering.Adopt(DftlibLimits.InShallowOrder(lowering.Tree));
        lowering.WithAttributes(_ => false);
        if (!StormNames.AreDistinct(lowering.Tree, AsStormReads))
        {
            lowering.WithStormsNames(AsStormReads);
        }

        lowering.WithParameterNames(StormNames.Identifier);
        lowering.WarnOfDftlib();
        return lowering.Finish(Write);
    }

    /// <summary>The first half of <see cref="Prepare"/>, which makes all of its refusals.</summary>
    public static Lowering Lower(FaultTree tree)
    {
        var lowering = new Lowering(tree, "Storm's JSON");
        lowering.Refuse(
            element => element.Kind is ElementKind.Maintenance,
            element => $"{lowering.Format} has no repair units or inspections, and \"{element.Name}\" is one; "
                + "--to dftcalc and --to galileo keep it");
        var isRepairable = tree.IsRepairable;
        lowering.Refuse(
            element => isRepairable && element.Details.Attributes.Any(attribute => attribute is { Key: "prob" } or { Key: "res", Value: not "0" }),
            element => $"{lowering.Format} has no place for the prob= or res= that \"{element.Name}\" has in this repairable tree; "
                + "--to dftcalc keeps it");
        lowering.Warn(
            Codes.RepairWritten,
            element => element.Details.RepairRate is not null,
            names => $"Storm ignores the repair of {names} without a warning, and so gives the answer for a tree without repair");
        lowering.WithStormsElements();
        return lowering;
    }

    private static string AsStormReads(Element element) => StormNames.InJson(element.Name);

    private static void Write(FaultTree tree, TextWriter writer)
    {
        var numbers = DftlibLimits.Numbers(tree);
        var exact = NumberSpelling.ForStorm(tree);
        new JsonText(writer).Document(Head, "nodes", tree.Elements.Index(), (json, node) => Node(json, node.Index, node.Item, numbers, exact));

        void Head(Utf8JsonWriter json)
        {
            json.WriteString("toplevel", Digits(tree.Top));
            if (!tree.Parameters.IsEmpty)
            {
                json.WriteStrings("parameters", tree.Parameters);
            }
        }
    }

    private static void Node(Utf8JsonWriter json, int id, Element element, NumberSpelling numbers, NumberSpelling exact)
    {
        json.WriteString("group", "nodes");
        json.WriteStartObject("data");
        json.WriteString("id", Digits(id));
        json.WriteString("name", element.Name);
        if (element.IsBasicEvent)
        {
            Event(json, element, numbers);
        }
        else
        {
            Gate(json, element, numbers);
        }

        Fractions(json, element, numbers, exact);
        if (element.Details.IsRelevant)
        {
            json.WriteBoolean("relevant", true);
        }

        json.WriteEndObject();
        if (element.Details.Position is var (x, y))
        {
            json.WriteStartObject("position");
            json.WriteNumber("x", x);
            json.WriteNumber("y", y);
            json.WriteEndObject();
        }
    }

    private static void Fractions(Utf8JsonWriter json, Element element, NumberSpelling numbers, NumberSpelling exact)
    {
        if (!Array.Exists(element.Quantities(), quantity => quantity.IsConstant && numbers.Of(quantity) != exact.Of(quantity)))
        {
            return;
        }

        json.WriteStartObject("exact");
        foreach (var (key, value) in Values(element, exact).Except(Values(element, numbers)))
        {
            json.WriteString(key, value);
        }

        json.WriteEndObject();
    }

    /// <summary>The numbers of a basic event or a PDEP, each with its key.</summary>
    private static IEnumerable<(string Key, string Text)> Values(Element element, NumberSpelling numbers) => element.IsBasicEvent
        ? GalileoLines.FailureAttributes(element, numbers).Select(attribute => (attribute.Key == "lambda" ? "rate" : attribute.Key, attribute.Value))
        : [("probability", numbers.Of(element.Probability))];

    private static void Gate(Utf8JsonWriter json, Element gate, NumberSpelling numbers)
    {
        json.WriteString("type", gate.Kind switch
        {
            ElementKind.Vote => "vot",
            ElementKind.Spare => "spare",
            _ => GalileoKeywords.Of(gate with { IsExclusive = false }),
        });
        json.WriteStrings("children", gate.Inputs.Select(Digits));
        switch (gate)
        {
            case { Kind: ElementKind.Vote }:
                json.WriteNumber("voting", gate.Threshold);
                break;
            case { Kind: ElementKind.Pand or ElementKind.Por }:
                json.WriteBoolean("inclusive", !gate.IsExclusive);
                break;
            case { Kind: ElementKind.Dependency, Probability.IsOne: false }:
                json.WriteString("probability", numbers.Of(gate.Probability));
                break;
        }
    }

    private static void Event(Utf8JsonWriter json, Element element, NumberSpelling numbers)
    {
        json.WriteString("type", "be");
        json.WriteEvent(element, numbers);
        if (element.Details.IsTransient)
        {
            json.WriteBoolean("transient", true);
        }
    }

    /// <summary>The keys that say how a basic event fails.</summary>
    public static void WriteEvent(this Utf8JsonWriter json, Element element, NumberSpelling numbers)
    {
        json.WriteString("distribution", element.Distribution switch
        {
            Distribution.Exponential => "exponential",
            Distribution.Erlang => "erlang",
            Distribution.Probability => "probability",
            Distribution.Weibull => "weibull",
            _ => "lognormal",
        });
        foreach (var (key, value) in Values(element, numbers))
        {
            json.WriteString(key, value);
        }
    }

    private static string Digits(int id) => id.ToString(CultureInfo.InvariantCulture);
}
