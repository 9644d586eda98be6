namespace GalileoTools.Cli;

/// <summary>The result of <c>importance --coherence</c>.</summary>
internal static class CoherenceReport
{
    public static void WriteText(TextWriter output, CoherenceResult coherence)
    {
        output.WriteLine(coherence.IsCoherent ? "coherent: the top event rises with every basic event and depends on each" : "not coherent");
        var findings = coherence.NotMonotone.Select(name => $"the failure of \"{name}\" can make the top event recover")
            .Concat(coherence.Irrelevant.Select(name => $"\"{name}\" is irrelevant: the top event never depends on it"));
        foreach (var finding in findings)
        {
            output.WriteLine(VisibleText.Of(finding));
        }
    }

    public static void WriteJson(Utf8JsonWriter json, CoherenceResult coherence)
    {
        json.WriteBoolean("coherent", coherence.IsCoherent);
        json.WriteStrings("notMonotone", coherence.NotMonotone);
        json.WriteStrings("irrelevant", coherence.Irrelevant);
    }
}
