namespace GalileoTools.Cli.Tests;

public class ProveTests
{
    [Fact]
    public void ATieIsShownWithTheValueOfEachSide()
    {
        const string Law = "PAND(A, B) = B * (A before B) + C * NEVER";
        const string Expected = """
            does not hold
            time   fails
            1      A, B
            never  C
            left side: 1, right side: never
            only a tie breaks it: it holds with --distinct

            """;

        Assert.Equal(new Outcome(1, Expected, ""), Galileo.Run("prove", Law));
        Assert.Equal("holds if no two names fail at the same time\n", Galileo.Run("prove", Law, "--distinct").Succeeded());
    }

    [Theory]
    [InlineData("A + A = A", 0, """{"verdict":"holds","distinct":false}""")]
    [InlineData("dormant(S) + B·NEVER = NEVER", 1, """{"verdict":"refuted","distinct":false,"counterexample":{"times":[{"name":"S","time":1,"dormant":true},{"name":"B","time":"Infinity"}],"left":1,"right":"Infinity","needsTie":false}}""")]
    [InlineData("not(A) = ALWAYS", 1, """{"verdict":"refuted","distinct":false,"counterexample":{"times":[{"name":"A","time":1}],"moment":1,"left":false,"right":true,"needsTie":false}}""")]
    public void JsonHoldsTheVerdict(string law, int code, string json) => Assert.Equal(new Outcome(code, $"{json}\n", ""), Galileo.Run("prove", law, "--json"));

    [Theory]
    [InlineData("A + = B", "1:5: error GAL1601: expected a name or '(', but found '='")]
    [InlineData("A + B", "1:6: error GAL1601: expected an operator or '=', but found the end")]
    [InlineData("A = (B + C", "1:11: error GAL1601: expected an operator or ')'")]
    [InlineData("A = B C", "1:7: error GAL1601: expected an operator or the end of the line")]
    [InlineData("A = B = C", "1:7: error GAL1601")]
    [InlineData("A * B before C = A", "1:7: error GAL1601: 'before' after '*' can be read in two ways")]
    [InlineData("A ◁ B ◁ C = A", "1:7: error GAL1601")]
    [InlineData("pump.1 = A", "1:5: error GAL1601: a dot before a digit")]
    [InlineData("A + never = A", "1:5: error GAL1601: 'never' may be a constant or a name")]
    [InlineData("A simult Always = NEVER", "1:10: error GAL1601: 'Always' may be a constant or a name")]
    [InlineData("A-1 = A", "1:2: error GAL1601: '-' is no operator")]
    [InlineData("A = \"B", "1:5: error GAL1601: this quote is not closed")]
    [InlineData("A = \"B\\", "1:7: error GAL1601: a backslash")]
    [InlineData("A(B + C) = A", "1:1: error GAL1601: there is no function 'A'")]
    [InlineData("WSP(A, B) = A", "1:1: error GAL1601: 'WSP' takes 3 operands, not 2")]
    [InlineData("atleast(A, B) = A", "1:9: error GAL1601: expected how many")]
    [InlineData("active(A + B) = A", "1:1: error GAL1601: 'active' takes the name of a spare")]
    [InlineData("A + B = B + A\nA·B = B·A", "2:5: error GAL1602: this is a second law")]
    [InlineData("A + N = A\nN = M·B\nM = N + C", "3:5: error GAL1602: \"N\" is defined in terms of itself")]
    [InlineData("N before A = A; N = not(B)", "1:3: error GAL1603")]
    [InlineData("active(N) = A; N = B·C", "1:8: error GAL1603")]
    [InlineData("laws.txt", "'laws.txt' is neither a file nor a law")]
    [InlineData("--distnct", "Unknown option '--distnct'")]
    public void BadTextIsRefusedWithItsPlace(string law, string message)
    {
        var outcome = Galileo.Run("prove", law);

        Assert.Equal((2, ""), (outcome.ExitCode, outcome.Output));
        Assert.Contains(message, outcome.Error, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("A = A + A·B", 0)]
    [InlineData("A = B", 1)]
    [InlineData("A = A + N # absorbed\r\nN = A\r\n    · B\r\n", 0)]
    [InlineData("N = A·B\n(A + N) = A", 0)]
    [InlineData("A = A\nA = B", 1)]
    [InlineData("\"NEVER\" = NEVER", 1)]
    [InlineData("xor + active·\"before\" = \"\\u0078or\" + \"before\"·active", 0)]
    [InlineData("A + B·C = (A + B)·C", 1)]
    [InlineData("A + B before C = A + (B before C)", 0)]
    [InlineData("dormant(S) + active(S) = S + dormant(S)·active(S)", 0)]
    [InlineData("atleast(0, A)·B = B + atleast(2, A)", 0)]
    public void TextMeansWhatThePageSays(string law, int code) => Assert.Equal(code, Galileo.Pipe(law, "prove", "-").ExitCode);

    [Fact]
    public void AStructureFunctionIsReadWithAClaimAboutIt()
    {
        using var scratch = new Scratch();
        var structure = Galileo.Run("formula", Places.InRoot("examples/worked-rewrite.dft"), "--structure").Succeeded();
        var file = scratch.Write("structure.txt", structure);

        Galileo.Pipe(structure, "prove", "-", "Top = PAND(c, d·f)", "--distinct").Succeeded();
        Galileo.Run("prove", "Top = PAND(c, d·f)", file, "--distinct").Succeeded();
        Assert.Equal(1, Galileo.Run("prove", file, "Top = PAND(d·f, c)", "--distinct").ExitCode);
        Assert.StartsWith("<law>:1:6: error", Galileo.Run("prove", file, "Top =").Error, StringComparison.Ordinal);
        Assert.Contains("warning GAL1604", Galileo.Run("prove", file).Error, StringComparison.Ordinal);
    }

    [Fact]
    public void ANameStaysText() => Assert.Contains("\"a\\u001b\\\"b\"", Galileo.Run("prove", "\"a\u001b\\\"b\" = NEVER").Output, StringComparison.Ordinal);

    [Fact]
    public void BracketsNestToALimitAndDefinitionsToAnyDepth()
    {
        var chain = string.Concat(Enumerable.Range(0, 10_000).Select(number => $"N{number} = N{number + 1}·(A + B)\n"));

        Galileo.Run("prove", $"{new string('(', 200)}A{new string(')', 200)} = A").Succeeded();
        Assert.Contains("limit of 200", Galileo.Run("prove", $"{new string('(', 100_000)}A = A").Error, StringComparison.Ordinal);
        Galileo.Pipe($"{chain}N10000 = A\nN0 = A", "prove", "-").Succeeded();
    }

    [Fact]
    public void AnEventThatIsNamedLikeAConstantStaysAName()
    {
        var structure = Galileo.Pipe("toplevel T;\nT and never Always;\nnever lambda=1 dorm=1;\nAlways lambda=1 dorm=1;\n", "formula", "-", "--structure");

        Galileo.Pipe(structure.Output, "prove", "-", "T = \"Always\" * \"never\"").Succeeded();
    }

    [Theory]
    [InlineData("--max-states", "20", "more than 20 steps")]
    [InlineData("--timeout", "0.001", "raise --timeout")]
    public void PastTheBudgetThereIsNoAnswer(string option, string value, string message)
    {
        var names = Enumerable.Range(0, 150).Select(number => $"E{number}").ToList();
        var outcome = Galileo.Run("prove", $"SIMULT({string.Join(", ", names)}) = PAND({string.Join(", ", names)}, E0)", option, value, "--json");

        Assert.Equal((3, "{\"verdict\":\"unknown\",\"distinct\":false}\n"), (outcome.ExitCode, outcome.Output));
        Assert.Contains(message, outcome.Error, StringComparison.Ordinal);
    }
}
