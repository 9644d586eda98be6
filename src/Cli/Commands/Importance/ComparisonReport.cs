using System.Text.Json;
using GalileoTools.Analysis.Importance;

namespace GalileoTools.Cli;

/// <summary>The result of <c>importance --compare</c>.</summary>
internal sealed class ComparisonReport(string first, string second, double time, EventComparison comparison)
{
    private static readonly MeasureTable Columns = new("events", ("name", "event"), ("probability", "probability"), ("birnbaum", "Birnbaum"));

    private IEnumerable<(string[], double[])> Rows =>
        [([first], [comparison.First.Own.Failure, comparison.First.Birnbaum]), ([second], [comparison.Second.Own.Failure, comparison.Second.Birnbaum])];

    private string Interaction => comparison.Interaction switch
    {
        Trend.None => "always zero",
        Trend.Rising => "never negative",
        Trend.Falling => "never positive",
        _ => "of either sign",
    };

    public void WriteText(TextWriter output)
    {
        Columns.WriteTable(output, Rows);
        var structure = comparison.Swap switch
        {
            Trend.None => "the two are permutation equivalent",
            Trend.Both => "neither is more critical than the other",
            var swap => $"\"{Greater(swap)}\" is more critical",
        };
        var verdict = comparison.Verdict switch
        {
            Trend.None => "the two are equally important, whatever the probabilities of the other events",
            Trend.Both => "the test does not decide; the values above hold for these probabilities only",
            var sign => $"\"{Greater(sign)}\" is at least as important, whatever the probabilities of the other events",
        };
        output.WriteLine();
        output.WriteLine($"second order: {MeasureTable.Number(comparison.Joint)} here, and {Interaction}");
        output.WriteLine(VisibleText.Of($"structure: {structure}"));
        output.WriteLine(VisibleText.Of($"verdict: {verdict}"));
    }

    public void WriteJson(Utf8JsonWriter json)
    {
        json.WriteNumber("time", time);
        Columns.WriteJson(json, Rows);
        json.WriteMeasure("secondOrder", comparison.Joint);
        json.WriteString("secondOrderSign", Interaction);
        json.WriteString("structure", Side(comparison.Swap));
        json.WriteString("verdict", Side(comparison.Verdict));
    }

    private static string Side(Trend trend) => trend switch { Trend.None => "equal", Trend.Rising => "first", Trend.Falling => "second", _ => "undecided" };

    private string Greater(Trend trend) => trend is Trend.Rising ? first : second;
}
