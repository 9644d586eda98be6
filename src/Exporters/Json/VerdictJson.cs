using System.Text.Json;
using GalileoTools.Prover;

namespace GalileoTools.Exporters;

internal static class VerdictJson
{
    /// <summary>The members of a verdict. The values of the evidence keep all the digits that the difference needs.</summary>
    public static void WriteVerdict(this Utf8JsonWriter json, Verdict verdict)
    {
        json.WriteString("verdict", verdict.Word);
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

        if (verdict.Evidence is not { } evidence)
        {
            return;
        }

        json.WriteStartObject("evidence");
        json.WriteString("measure", evidence.Measure);
        Number("time", evidence.Time?.ToString());
        Number("first", evidence.First);
        Number("second", evidence.Second);
        if (!evidence.Parameters.IsEmpty)
        {
            json.WriteStartObject("parameters");
            evidence.Parameters.ToList().ForEach(parameter => Number(parameter.Key, parameter.Value.ToString()));
            json.WriteEndObject();
        }

        if (evidence.Order is { } order)
        {
            json.WriteStrings("order", order.Events);
            json.WriteString("orderFails", order.FailsFirstTree ? "first" : "second");
        }

        json.WriteEndObject();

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
