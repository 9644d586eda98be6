namespace GalileoTools.Cli;

/// <summary>The result of <c>importance --compare</c>.</summary>
internal sealed class ComparisonReport(string first, string second, double time, EventOrdering comparison)
{
    private static readonly MeasureTable Columns = new("events", "name", "probability", "birnbaum", "fussellVesely");

    private MeasureRow[] Rows =>
    [
        new([first], [comparison.First.Probability, comparison.First.Birnbaum, comparison.FussellVesely.First]),
        new([second], [comparison.Second.Probability, comparison.Second.Birnbaum, comparison.FussellVesely.Second]),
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
        MeasureTable.WriteTable(output, ["event", "probability", "Birnbaum", "Fussell-Vesely"], Rows);
        var structure = comparison.Structure switch
        {
            SignRange.Zero => "the two are permutation equivalent",
            SignRange.Either => "neither is more critical than the other",
            var swap => $"\"{Greater(swap)}\" is more critical",
        };
        output.WriteLine();
        output.WriteLine($"second order: {MeasureTable.Number(comparison.SecondOrder)} here, and {Interaction}");
        output.WriteLine(VisibleText.Of($"structure: {structure}"));
        output.WriteLine(VisibleText.Of($"verdict: {Verdict(comparison.Verdict, "the test does not decide")}"));
        output.WriteLine(VisibleText.Of($"by Fussell-Vesely: {Verdict(comparison.FussellVeselyVerdict, "either can be the more important")}"));
    }

    public void WriteJson(Utf8JsonWriter json)
    {
        json.WriteNumber("time", time);
        Columns.WriteJson(json, Rows);
        json.WriteMeasure("secondOrder", comparison.SecondOrder);
        json.WriteString("secondOrderSign", Interaction);
        json.WriteString("structure", Side(comparison.Structure));
        json.WriteString("verdict", Side(comparison.Verdict));
        json.WriteString("fussellVeselyVerdict", Side(comparison.FussellVeselyVerdict));
    }

    private static string Side(SignRange signs) =>
        signs switch { SignRange.Zero => "equal", SignRange.NeverNegative => "first", SignRange.NeverPositive => "second", _ => "undecided" };

    private string Verdict(SignRange signs, string undecided) => signs switch
    {
        SignRange.Zero => "the two are equally important, whatever the probabilities of the other events",
        SignRange.Either => $"{undecided}; the values above hold for these probabilities only",
        _ => $"\"{Greater(signs)}\" is at least as important, whatever the probabilities of the other events",
    };

    private string Greater(SignRange signs) => signs is SignRange.NeverNegative ? first : second;
}
