namespace GalileoTools.Cli;

/// <summary>The results of <c>analyze</c> for scripts: one object for each row.</summary>
internal static class ResultJson
{
    public static void Write(Utf8JsonWriter json, ResultRow row)
    {
        if (row.Parameters.Count > 0)
        {
            json.WriteObject("parameters", () => row.Parameters.ToList().ForEach(each => json.WriteMeasure(each.Key, each.Value.Value!.Value)));
        }

        json.WriteObjects("unreliability", row.Result.Unreliability, at =>
        {
            json.WriteNumber("time", at.Time);
            WriteRange(json, at.Probability);
        });
        if (row.Result.Mttf is { } mttf)
        {
            json.WriteObject("mttf", () => WriteRange(json, mttf));
        }

        json.WriteString("method", row.Result.Method);
        json.WriteNumber("states", row.Result.States);
    }

    private static void WriteRange(Utf8JsonWriter json, Bounds value)
    {
        json.WriteMeasure("min", value.Min);
        json.WriteMeasure("max", value.Max);
        json.WriteMeasure("error", value.ShownError());
    }
}
