using System.Text.Json;
using GalileoTools.Analysis.Importance;
using GalileoTools.Exporters;

namespace GalileoTools.Cli;

/// <summary>The result of <c>importance --coherence</c>.</summary>
internal static class CoherenceReport
{
    public static void WriteText(TextWriter output, FaultTree tree, Coherence coherence)
    {
        output.WriteLine(coherence.IsCoherent ? "coherent: the top event rises with every basic event and depends on each" : "not coherent");
        var findings = coherence.Repairing.Select(element => $"the failure of \"{tree[element].Name}\" can make the top event recover")
            .Concat(coherence.Irrelevant.Select(element => $"\"{tree[element].Name}\" is irrelevant: the top event never depends on it"));
        foreach (var finding in findings)
        {
            output.WriteLine(VisibleText.Of(finding));
        }
    }

    public static void WriteJson(Utf8JsonWriter json, FaultTree tree, Coherence coherence)
    {
        json.WriteBoolean("coherent", coherence.IsCoherent);
        json.WriteStrings("notMonotone", coherence.Repairing.Select(element => tree[element].Name));
        json.WriteStrings("irrelevant", coherence.Irrelevant.Select(element => tree[element].Name));
    }
}
