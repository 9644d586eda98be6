namespace GalileoTools.Cli;

/// <summary>The result of <c>importance --compare</c>.</summary>
internal sealed class ComparisonReport(string first, string second, double time, EventOrdering comparison)
{
    private static readonly MeasureTable Columns = new("events", ("name", "event"), ("probability", "probability"), ("birnbaum", "Birnbaum"));

    private MeasureRow[] Rows =>
    [
        new([first], [comparison.First.Probability, comparison.First.Birnbaum]),
        new([second], [comparison.Second.Probability, comparison.Second.Birnbaum]),
    ];

    private string Interaction => comparison.SecondOrderSign switch
    {
        SignRange.Zero => "always zero",
        SignRange.NeverNegative => "never negative",
        SignRange.NeverPositive => "never positive",
        _ => "of either sign",
    };

    public void WriteText(TextWriter output)
    {
        Columns.WriteTable(output, Rows);
        var structure = comparison.Structure switch
        {
            SignRange.Zero => "the two are permutation equivalent",
            SignRange.Either => "neither is more critical than the other",
            var swap => $"\"{Greater(swap)}\" is more critical",
        };
        var verdict = comparison.Verdict switch
        {
            SignRange.Zero => "the two are equally important, whatever the probabilities of the other events",
            SignRange.Either => "the test does not decide; the values above hold for these probabilities only",
            var sign => $"\"{Greater(sign)}\" is at least as important, whatever the probabilities of the other events",
        };
        output.WriteLine();
        output.WriteLine($"second order: {MeasureTable.Number(comparison.SecondOrder)} here, and {Interaction}");
        output.WriteLine(VisibleText.Of($"structure: {structure}"));
        output.WriteLine(VisibleText.Of($"verdict: {verdict}"));
    }

    public void WriteJson(Utf8JsonWriter json)
    {
        json.WriteNumber("time", time);
        Columns.WriteJson(json, Rows);
        json.WriteMeasure("secondOrder", comparison.SecondOrder);
        json.WriteString("secondOrderSign", Interaction);
        json.WriteString("structure", Side(comparison.Structure));
        json.WriteString("verdict", Side(comparison.Verdict));
    }

    private static string Side(SignRange signs) =>
        signs switch { SignRange.Zero => "equal", SignRange.NeverNegative => "first", SignRange.NeverPositive => "second", _ => "undecided" };

    private string Greater(SignRange signs) => signs is SignRange.NeverNegative ? first : second;
}
