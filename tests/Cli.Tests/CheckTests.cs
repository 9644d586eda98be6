using System.Text.Json;

namespace GalileoTools.Cli.Tests;

public class CheckTests
{
    private const string Clean = "toplevel \"T\";\n\"T\" and \"A\" \"B\";\n\"A\" lambda=1 dorm=1;\n\"B\" lambda=2 dorm=1;\n";

    [Fact]
    public void AnErrorShowsItsPlaceCauseAndHint()
    {
        var outcome = Galileo.Pipe("toplevel \"Cooling\";\n\"Cooling\" and \"Pump1\" \"Pump2\";\n\"Pump_2\" lambda=1;\n\"Pump1\" lambda=1;\n", "check", "-");

        Assert.Equal(2, outcome.ExitCode);
        Assert.Equal(
            """
            <stdin>:2:23: error GAL0203: gate "Cooling" uses "Pump2", which is not defined
              2 | "Cooling" and "Pump1" "Pump2";
                |                       ^^^^^^^ did you mean "Pump_2" (line 3)?

            """,
            outcome.Output);
        Assert.Equal("<stdin>: 1 error, no warnings\n", outcome.Error);
    }

    [Fact]
    public void ACleanFileHasNothingToList() => Assert.Equal("", Galileo.Pipe(Clean, "check", "-", "--for", "storm", "--strict").Succeeded());

    [Theory]
    [InlineData("\"C\" lambda=1;", "GAL0210")]
    [InlineData("\"V\" 2of3 \"A\" \"A\" \"B\";", "GAL0211")]
    public void ASlipIsAWarningUnlessStrict(string line, string code)
    {
        Assert.Contains($"warning {code}", Galileo.Pipe(Clean + line, "check", "-").Succeeded(), StringComparison.Ordinal);
        Assert.Equal(1, Galileo.Pipe(Clean + line, "check", "-", "--strict").ExitCode);
    }

    /// <summary>Each row changes the clean file into one that is read here but not by Storm.</summary>
    [Theory]
    [InlineData("toplevel", "\uFEFFtoplevel", "byte-order mark")]
    [InlineData("\n", "\r", "carriage return")]
    [InlineData("and", "AND", "lower case")]
    [InlineData("and ", "and\n", "several lines")]
    [InlineData("and ", "and\u00A0", "unusual blank")]
    [InlineData("1;\n\"B\"", "1; \"B\"", "second statement")]
    [InlineData("2 dorm=1;", "2 dorm=1", "final semicolon")]
    [InlineData("2 dorm=1;", "2 dorm=1;;", "stray semicolon")]
    [InlineData("\"A\" lambda", "\"A\"lambda", "no blank between")]
    [InlineData("lambda=1", "lambda =1", "first =")]
    [InlineData("lambda=1", "lambda=1 / 2", "blank within a value")]
    [InlineData("lambda=1", "lambda=2*3", "without parameters")]
    [InlineData("lambda=1 dorm=1;", "lambda=x dorm=1;\nparam x;", "before its param line")]
    [InlineData("\"A\" lambda=1", "param roof;\n\"A\" lambda=roof", "voting gate")]
    [InlineData("\"A\"", "\"A 1\"", "blanks")]
    [InlineData("\"A\"", "\"A//1\"", "comment marks")]
    [InlineData("\"A\"", "\"A(1)\"", "regular expression")]
    [InlineData("\"A\"", "a", "deletes the unquoted name")]
    [InlineData("\"A\" \"B\"", "“A” \"B\"", "typographic")]
    [InlineData("and", "pand_i", "gate type pand_i")]
    [InlineData("and", "sand", "gate type sand")]
    [InlineData("and", "xor", "negation")]
    [InlineData("lambda=1 dorm=1", "cnst true", "cnst")]
    [InlineData("lambda=1", "lambda=1 repair=0", "repair")]
    [InlineData("lambda=1", "lambda=1 repl=2", "repl")]
    [InlineData("1 dorm=1", "1 dorm=2", "dorm above 1")]
    [InlineData("\"T\" and", "\"D\" fdep \"A\" \"T\";\n\"T\" and", "as a dependent")]
    [InlineData("\"A\" lambda=1", "\"A_0\" lambda=1;\n\"A\" lambda=1 phases=2", "Storm generates")]
    public void ForStormNamesWhatItWouldNotRead(string clean, string changed, string words)
    {
        var source = Clean.Replace(clean, changed, StringComparison.Ordinal);

        var outcome = Galileo.Pipe(source, "check", "-", "--for", "storm", "--json");

        Galileo.Pipe(source, "check", "-").Succeeded();
        Assert.Equal(2, outcome.ExitCode);
        Assert.Contains(Diagnostics(outcome.Output), each => Text(each, "code").StartsWith("GAL06", StringComparison.Ordinal) && Text(each, "message").Contains(words, StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("\"A\" \"B\"", "\"A\"; \"B\";")]
    [InlineData("\"A\" \"B\"", "\"A\"\", \"B\"")]
    [InlineData("lambda=1 dorm=1", "lambda= 1/2 dorm = .5 /* why */ repl=1")]
    [InlineData("\"T\"", "\"T(1)\"")]
    [InlineData("\n", " // so\r\n\r\n")]
    public void ForStormAcceptsTheOdditiesThatItReads(string clean, string changed) =>
        Galileo.Pipe(Clean.Replace(clean, changed, StringComparison.Ordinal), "check", "-", "--for", "storm").Succeeded();

    /// <summary>Storm 1.14 reads the clean file, and refuses each of the changed ones.</summary>
    [Theory]
    [InlineData("\"id\":\"1\"", "\"id\":1", "an id that is no string")]
    [InlineData("[\"1\",", "[1,", "an id that is no string")]
    [InlineData("\"name\":\"B\"", "\"name\":\"A 1\"", "it reads both as A_1")]
    [InlineData("\"name\":\"B\"", "\"name\":\"A-1\"", "a second node named")]
    [InlineData("\"name\":\"B\",", "", "whose name is missing")]
    [InlineData("\"pand\"", "\"PAND\"", "lower case")]
    [InlineData("true", "\"true\"", "without quotes")]
    [InlineData("\"1/2\"", "\"1/2+1\"", "an expression")]
    [InlineData("\"dorm\":1", "\"dorm\":null", "null")]
    [InlineData("\"x\":1", "\"x\":\"1\"", "position")]
    [InlineData("}}]}", "}},]}", "trailing commas")]
    [InlineData("}}]}", "}},{\"group\":\"edges\",\"data\":{\"id\":\"e\"}}]}", "an edge")]
    [InlineData("\"name\":\"B\"", "\"name\":\"A\",\"distribution\":\"erlang\",\"phases\":3", "Storm generates")]
    public void ForStormNamesWhatItWouldNotReadInJson(string clean, string changed, string words)
    {
        const string Json = """
            {"toplevel":0,"nodes":[{"data":{"id":"0","name":"T","type":"pand","inclusive":true,"children":["1","2"]},"position":{"x":1,"y":2}},
            {"data":{"id":"1","name":"A-1","type":"be","rate":"1/2","dorm":1}},{"data":{"id":"2","name":"B","type":"be","rate":2,"dorm":"1"}}]}
            """;
        var outcome = Galileo.Pipe(Json.Replace(clean, changed, StringComparison.Ordinal), "check", "-", "--for", "storm");

        Galileo.Pipe(Json, "check", "-", "--for", "storm", "--strict").Succeeded();
        Assert.Equal(2, outcome.ExitCode);
        Assert.Matches($"error GAL0601: .*{words}", outcome.Output);
    }

    [Theory]
    [InlineData("storm-folds-too-much.dft", "with -nosymred")]
    [InlineData("long-seq.dft", "--disabledc")]
    public void ForStormWarnsWhereItsDefaultsAreWrong(string file, string cure) =>
        Assert.Contains(cure, Galileo.Run("check", Places.InRoot($"tests/cases/{file}"), "--for", "storm").Succeeded(), StringComparison.Ordinal);

    [Fact]
    public void ForStormSaysWhereADftCalcFileMeansSomethingElse()
    {
        var outcome = Galileo.Run("check", Places.InRoot("tests/cases/cold-gate-without-dorm-dftcalc.dft"), "--dialect", "dftcalc", "--for", "storm");

        Assert.Equal(2, outcome.ExitCode);
        Assert.Contains("error GAL0602: in Storm's reading, the spare \"Diesel\"", outcome.Output, StringComparison.Ordinal);
    }

    [Fact]
    public void AFolderGivesOneJsonLineForEachFileAndOneSarifLog()
    {
        using var scratch = new Scratch();
        scratch.Write("in/a b.dft", Clean.Replace("\"B\";", "\"X\";", StringComparison.Ordinal));
        scratch.Write("in/sub/c.dft", Clean);

        var json = Galileo.Run("check", scratch["in"], "--json");
        var sarif = Galileo.Run("check", scratch["in"], "--format", "sarif", "-o", scratch["log.sarif"]);

        Assert.Equal((2, 2), (json.ExitCode, sarif.ExitCode));
        Assert.Equal([1, 0], json.Output.TrimEnd().Split('\n').Select(line => Diagnostics(line).Count));
        var result = JsonDocument.Parse(File.ReadAllText(scratch["log.sarif"])).RootElement.GetProperty("runs").EnumerateArray().Single().GetProperty("results").EnumerateArray().Single();
        var place = result.GetProperty("locations")[0].GetProperty("physicalLocation");
        Assert.Equal(("GAL0203", "error"), (Text(result, "ruleId"), Text(result, "level")));
        Assert.Equal(scratch["in/a b.dft"], new Uri(Text(place.GetProperty("artifactLocation"), "uri")).LocalPath);
        Assert.Equal("""{"startLine":2,"startColumn":13,"endColumn":16}""", place.GetProperty("region").GetRawText());
    }

    [Fact]
    public void TheListNeverReplacesATree()
    {
        using var scratch = new Scratch();
        var path = scratch.Write("a.dft", Clean);

        Assert.Equal(2, Galileo.Run("check", path, "-o", path).ExitCode);
        Assert.Equal(Clean, File.ReadAllText(path));
    }

    private static List<JsonElement> Diagnostics(string line) => [.. JsonDocument.Parse(line).RootElement.GetProperty("diagnostics").EnumerateArray()];

    private static string Text(JsonElement element, string key) => element.GetProperty(key).GetString()!;
}
