using System.Text.RegularExpressions;

namespace GalileoTools.Parser.Tests;

public partial class ErrorTests
{
    /// <summary>Each row is line 2 of a file with the top event T and the events A and B. It has one error, which underlines the culprit.</summary>
    [Theory]
    [InlineData("'T' and 'A' 'Bee';", "0203", "'Bee'", "gate 'T' uses 'Bee', which is not defined")]
    [InlineData("'T' and 'A' 'b';", "0203", "'b'", "did you mean 'B' (line 4)?")]
    [InlineData("'T' and 'A' 'B'; 'T' or 'A';", "0204", "'T'", "line 2")]
    [InlineData("'T' and 'G'; 'G' or 'H' 'A'; 'H' pand 'B' 'G';", "0205", "'H'", "'G' -> 'H' -> 'G'")]
    [InlineData("'T' and 'T';", "0205", "'T'", "'T' -> 'T'")]
    [InlineData("'T' and;", "0206", "'T'", "no inputs")]
    [InlineData("'T' not 'A' 'B';", "0206", "'T'", "exactly one")]
    [InlineData("'T' or 'A'; 'D' fdep 'A';", "0206", "'D'", "a trigger and at least one dependent")]
    [InlineData("'T' or 'A'; 'S' seq 'A';", "0206", "'S'", "at least two")]
    [InlineData("'T' and 'D'; 'D' fdep 'A' 'B';", "0206", "'T'", "no input that can fail")]
    [InlineData("'T' 3of2 'A' 'B';", "0207", "'T'", "between 1 and 2")]
    [InlineData("'T' vot0 'A' 'B';", "0207", "'T'", "threshold 0")]
    [InlineData("'T' vot99999999999 'A' 'B';", "0207", "'T'", "between 1 and 2")]
    [InlineData("'T' 2of3 'A' 'B';", "0207", "'T'", "--dialect dftcalc")]
    [InlineData("'T' seq 'A' 'B';", "0208", "'T'", "--dialect dftcalc")]
    [InlineData("'T' or 'A'; 'D' fdep 'A' 'B'; 'E' fdep 'D' 'B';", "0208", "'E'", "cannot fail")]
    [InlineData("'T' or 'A'; toplevel 'A';", "0202", "'A'", "--top-event")]
    [InlineData("'T' lambda=NaN;", "0209", "NaN", "param NaN;")]
    [InlineData("'T' or 'A'; param x-y;", "0209", "x-y", "cannot be a parameter")]
    [InlineData("'T' adn 'A' 'B';", "0103", "adn", "did you mean and?")]
    [InlineData("'T' foo=1 'A' 'B';", "0103", "foo", "the types are")]
    [InlineData("'T' delay=1 'A';", "0104", "delay", "delay gate")]
    [InlineData("'T' rdep rateFactor=2 'A' 'B';", "0104", "rdep", "rate dependency")]
    [InlineData("'T' observer 'A' obsRate=1 'B';", "0104", "observer", "monitors")]
    [InlineData("'T' pand-excl-rep-any 'A' 'B';", "0104", "pand-excl-rep-any", "BDMP")]
    [InlineData("'T' repairbox_priority 'A' 'B';", "0104", "repairbox_priority", "Kepler")]
    [InlineData("'T' aph='x.bcg';", "0104", "aph", "phase-type")]
    [InlineData("'T' lambda=1 EXT_repairPDF=erlang(1,3);", "0104", "EXT_repairPDF", "Kepler")]
    [InlineData("'T' lambda=1 repair=2 'fix';", "0104", "'fix'", "repair actions")]
    [InlineData("'T' or 'A'; page 'x' 'y';", "0104", "page", "original Galileo")]
    [InlineData("'T' and 'A' 'B;", "0102", "'", "quote")]
    [InlineData("'T' and 'A''B';", "0107", "'A''B'", "two readings")]
    [InlineData("'T' and 'A','B';", "0107", ",", "no blank")]
    [InlineData("'T' and 'A';'B';", "0106", "'B'", "Storm drops it")]
    [InlineData("'T' and 'A' '';", "0101", "''", "empty")]
    [InlineData("'T';", "0101", ";", "neither a gate type nor an attribute")]
    [InlineData("'T' pdep 'A' 'B';", "0101", "pdep", "pdep=0.5")]
    [InlineData("'T' \e[1mor 'A';", "0101", "\e[1mor", "control character")]
    [InlineData("'T' or 'A'; ```;", "0101", "```", "Markdown")]
    [InlineData("'T' cnst maybe;", "0101", "maybe", "true or false")]
    [InlineData("'T' lambda 1;", "0101", "lambda", "needs =")]
    [InlineData("'T' lambda=;", "0109", "=", "lambda has no value")]
    [InlineData("'T' lambda= dorm=1;", "0109", "=", "lambda has no value")]
    [InlineData("'T' lambda='1';", "0109", "'1'", "quotes")]
    [InlineData("'T' lambda=1 000;", "0109", "000", "no blank between digits")]
    [InlineData("'T' lambda=1.2.3;", "0109", "1.2.3", "not a number")]
    [InlineData("'T' lambda=5%;", "0109", "5%", "not a number")]
    [InlineData("'T' lambda=1/0;", "0109", "1/0", "divides by zero")]
    [InlineData("'T' lambda=0,25e-3;", "0110", "0,25e-3", "comma")]
    [InlineData("'T' lambda=1,dorm=1;", "0110", "1,dorm", "comma")]
    [InlineData("'T' lambda=1e400;", "0004", "1e400", "1e308")]
    [InlineData("'T' lambda=1e99999999999;", "0004", "1e99999999999", "exponent")]
    [InlineData("'T' lambda=((9^200)^200)^200;", "0004", "((9^200)^200)^200", "limit")]
    [InlineData("'T' lamda=1;", "0301", "lamda", "did you mean lambda?")]
    [InlineData("'T' dorm=1;", "0302", "'T'", "no distribution")]
    [InlineData("'T' rate=1;", "0302", "'T'", "lambda=")]
    [InlineData("'T' mean=1;", "0302", "'T'", "stddev")]
    [InlineData("'T' prob=0.5 phases=2;", "0302", "'T'", "phases")]
    [InlineData("'T' lambda=1 prob=0.5;", "0303", "'T'", "--dialect dftcalc")]
    [InlineData("'T' lambda=1 shape=2;", "0303", "'T'", "lambda and shape")]
    [InlineData("'T' lambda=-1;", "0304", "'T'", "negative")]
    [InlineData("'T' lambda=1 dorm=-1;", "0304", "'T'", "dormancy")]
    [InlineData("'T' lambda=1 repair=-1;", "0304", "'T'", "repair rate")]
    [InlineData("'T' prob=1.5;", "0304", "'T'", "between 0 and 1")]
    [InlineData("'T' rate=0 shape=1;", "0304", "'T'", "not positive")]
    [InlineData("'T' mean=-1 stddev=0;", "0304", "'T'", "not positive")]
    [InlineData("'T' lambda=1 phases=1.5;", "0304", "phases", "whole number")]
    [InlineData("'T' lambda=1 repl=0;", "0304", "repl", "whole number")]
    [InlineData("'T' or 'A'; 'D' pdep=2 'A' 'B';", "0304", "'D'", "between 0 and 1")]
    [InlineData("'T' pand 'A' 'C'; 'C' lambda=1 repl=2;", "0307", "'T'", "an input of gate 'T'")]
    [InlineData("'T' or 'A'; 'D' fdep 'C' 'A'; 'C' lambda=1 repl=2;", "0307", "'D'", "trigger")]
    [InlineData("'T' lambda=1 repl=2;", "0307", "'T'", "top event")]
    public void AMistakeGetsOneErrorThatNamesItsCause(string line, string code, string culprit, string words)
    {
        var result = Outline.Read($"toplevel 'T';|{line}|'A' lambda=1;|'B' lambda=1;|");

        var error = Assert.Single(result.Diagnostics, each => each.Severity is Severity.Error);
        Assert.Null(result.Tree);
        Assert.Equal(($"GAL{code}", 2), (error.Code, error.Span.Line));
        Assert.Equal(culprit, line.Substring(error.Span.Column - 1, error.Span.Length));
        Assert.Contains(Outline.Expand(words), $"{error.Message} {error.Hint}", StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("", "0001")]
    [InlineData(" |// nothing|;", "0001")]
    [InlineData("T or A; A lambda=1;", "0201")]
    [InlineData("toplevel Top event; A lambda=1;", "0101")]
    [InlineData("toplevel X; A lambda=1;", "0203")]
    [InlineData("toplevel A; A lambda=1; /* B lambda=2;", "0102")]
    [InlineData("toplevel T; T or 'A';|'B';|A lambda=1; B lambda=1;", "0101")]
    public void AFileAsAWholeCanBeWrong(string source, string code) => Assert.Equal(code, Outline.Codes(Outline.Read(source)));

    [Fact]
    public void AllErrorsComeInOneRunInTheOrderOfTheFile()
    {
        var result = Outline.Read("toplevel T;|T or G X H K;|G wps A B;|H 3of2 A B;|A lambda=0,5;|K and T;|B lambda=-1;|B lambda=1;");

        Assert.Equal("0203 0103 0207 0110 0205 0304 0204", Outline.Codes(result));
        Assert.Equal([2, 3, 4, 5, 6, 7, 8], result.Diagnostics.Select(diagnostic => diagnostic.Span.Line));
    }

    [Fact]
    public void TheTopEventCanBeChosen()
    {
        Assert.Equal("A", Outline.Read("T or A; A lambda=1;", new() { TopEvent = "A" }).Tree!.TopEvent);
        Assert.Equal("A", Outline.Read("toplevel T; toplevel Gone; T or A; A lambda=1;", new() { TopEvent = "A" }).Tree!.TopEvent);
        Assert.Equal("0203", Outline.Codes(Outline.Read("toplevel A; A lambda=1;", new() { TopEvent = "X" })));
    }

    [Fact]
    public void AFloodIsCounted()
    {
        var result = Outline.Read($"toplevel T; T or {string.Join(' ', Enumerable.Range(0, DiagnosticList.MostPerCode + 7).Select(number => $"X{number}"))};");

        Assert.Equal(DiagnosticList.MostPerCode + 1, result.Diagnostics.Length);
        Assert.StartsWith("7 more of GAL0203", result.Diagnostics[^1].Message, StringComparison.Ordinal);
    }

    [Fact]
    public void TheManualListsExactlyTheCodesInUse()
    {
        var used = Directory.GetFiles(Places.InRoot("src"), "*.cs", SearchOption.AllDirectories).SelectMany(path => QuotedCode().Matches(File.ReadAllText(path)));
        var listed = ((string[])["docs/diagnostics.md", "docs/formats.md", "docs/prove.md"]).SelectMany(page => CodeInTable().Matches(File.ReadAllText(Places.InRoot(page))));

        Assert.Equal(used.Select(match => match.Groups[1].Value).Distinct().Order(), listed.Select(match => match.Groups[1].Value).Distinct().Order());
    }

    [GeneratedRegex("\"(GAL[0-9]{4})\"")]
    private static partial Regex QuotedCode();

    [GeneratedRegex(@"^\| `?(GAL[0-9]{4})", RegexOptions.Multiline)]
    private static partial Regex CodeInTable();
}
