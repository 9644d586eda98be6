namespace GalileoTools.Cli;

/// <summary>A verdict, as the members of a JSON object. The values of the evidence keep all the digits that the difference needs.</summary>
internal static class VerdictJson
{
    public static void Write(Utf8JsonWriter json, Comparison verdict)
    {
        json.WriteString("verdict", verdict.AreEquivalent switch { true => "equivalent", false => "different", null => "unknown" });
        json.WriteString("method", verdict.Method);
        json.WriteBoolean("neededTolerance", verdict.NeededTolerance);
        if (verdict.UncheckedModules > 0)
        {
            json.WriteNumber("uncheckedModules", verdict.UncheckedModules);
        }

        if (verdict.Element is not null)
        {
            json.WriteString("element", verdict.Element);
        }

        if (verdict.Difference is { } evidence)
        {
            json.WriteObject("evidence", () => Write(json, evidence));
        }

        if (verdict.Agreement is not null)
        {
            json.WriteObject("agreement", () => WriteAgreement(json, verdict));
        }
    }

    private static void WriteAgreement(Utf8JsonWriter json, Comparison verdict)
    {
        json.WriteString("kind", verdict.Agreement switch
        {
            TreeAgreement.AnyDistributions => "anyDistributions",
            TreeAgreement.RatesOnly => "ratesOnly",
            TreeAgreement.DifferentEvents => "differentEvents",
            _ => "undetermined",
        });
        if (verdict.DistinguishingOrder is var (events, failsFirstTree, element))
        {
            WriteOrder(json, events, failsFirstTree);
            if (element is not null)
            {
                json.WriteString("element", element);
            }
        }
    }

    private static void WriteOrder(Utf8JsonWriter json, IEnumerable<string> events, bool failsFirstTree)
    {
        json.WriteStrings("order", events);
        json.WriteString("orderFails", failsFirstTree ? "first" : "second");
    }

    private static void Write(Utf8JsonWriter json, Difference evidence)
    {
        json.WriteString("measure", evidence.Measure);
        Number("time", evidence.Time?.ToString());
        Number("first", evidence.First);
        Number("second", evidence.Second);
        if (evidence.Parameters.ToList() is [_, ..] parameters)
        {
            json.WriteObject("parameters", () => parameters.ForEach(parameter => Number(parameter.Name, parameter.Value.ToString())));
        }

        if (evidence.Order is var (events, failsFirstTree))
        {
            WriteOrder(json, events, failsFirstTree);
        }

        void Number(string key, string? digits)
        {
            if (digits is not null)
            {
                json.WritePropertyName(key);
                json.WriteRawValue(digits == "Infinity" ? "\"Infinity\"" : digits);
            }
        }
    }
}
