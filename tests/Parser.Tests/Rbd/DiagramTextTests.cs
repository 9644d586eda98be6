using System.Text;

namespace GalileoTools.Parser.Tests;

/// <summary>The expected trees are the duals of the diagrams, worked out from docs/block-diagrams.md.</summary>
public class DiagramTextTests
{
    private const string Ordered = "dynamic T| T pand A B;| F fdep A B;| A lambda=1;| B lambda=2;";

    [Theory]
    [InlineData("series 'T'|  component 'A' lambda=1|  component 'B' prob=0.5", "T=Or(A,B) A=1 B=prob(0.5)")]
    [InlineData("parallel|\tA lambda=1|\tseries:|\t\tB lambda = 1/4;|\t\tA", "System=And(A,series1) A=1 series1=Or(B,A) B=0.25")]
    [InlineData("# plant|  PARALLEL T // both|| /* x| y */|       “A 1” lambda=1 # main|       component B lambda=2", "T=And(A 1,B) A 1=1 B=2")]
    [InlineData("3-out-of-4 V| A lambda=1| B lambda=2| component A| 'B'", "V=Vote2(A,B,A,B) A=1 B=2")]
    [InlineData("parallel 'standby'| series Series|  component Standby lambda=1", "standby=And(Series) Series=Or(Standby) Standby=1")]
    [InlineData("1oo2 V| A lambda=1| complement N|  A", "V=Vote2(A,N) A=1 N=Not(A)")]
    [InlineData("standby Spare| A lambda=1| B lambda=2 dorm=0.5 phases=2", "Spare=Spare(A,B) A=1 B=erlang(2,2)~0.5")]
    [InlineData("component A lambda=1|parallel G| A| B lambda=2|series T| G| A", "A=1 G=And(A,B) B=2 T=Or(G,A)")]
    [InlineData("series T| parallel [see #1]| parallel [same as #1]||parallel [#1]| A lambda=1", "T=Or(parallel1,parallel1) parallel1=And(A) A=1")]
    [InlineData("param x|series T| A lambda=2*x| series1 lambda=1| series|  A", "T=Or(A,series1,series1_n2) A=2*x series1=1 series1_n2=Or(A)")]
    [InlineData("series T| dynamic|  P pand A B;|  B lambda=2;| A lambda=1", "T=Or(P,A) P=Pand(A,B) B=2 A=1")]
    [InlineData("dynamic T (por) over 'A'| toplevel P;| P por A;| A lambda=1;", "P=Por(A) A=1 T=Or(P)")]
    [InlineData(@"series 'C:\new\'| component 'a\u0022\u000a\u005cu0022\u0041' lambda=1", "C:\\new\\=Or(a\"\n\\u0022\\u0041) a\"\n\\u0022\\u0041=1")]
    [InlineData("series T| component 'A' lambda=1 // the 'main' one| component 'A' // 5' wide", "T=Or(A,A) A=1")]
    public void ReadsWithoutARemark(string text, string expected)
    {
        var result = Outline.Read(text);

        Assert.Equal(expected, Outline.Of(result));
        Assert.Empty(result.Diagnostics);
    }

    [Theory]
    [InlineData("series T| A lambda=x", "T=Or(A) A=x", "1154")]
    [InlineData("series T| component 'e-1' prob=e-1", "T=Or(e-1) e-1=prob(e-1)", "1154")]
    [InlineData("series T| component '2' #1' [#1] lambda=1", "T=Or(2\" #1) 2\" #1=1", "1155")]
    [InlineData("series T| A lambda=1| A lambda=1.0", "T=Or(A,A) A=1", "1155")]
    [InlineData(@"parallel T| 'a\u000a' lambda=1| 'a\u000a' lambda=1", "T=And(a\n,a\n_n2) a\n=1 a\n_n2=1", "1004")]
    [InlineData("series T| dynamic P|  P por A;|  A lambda=1;|  B lambda=2;", "T=Or(P) P=Por(A) A=1 B=2", "0210")]
    [InlineData("standby T| A lambda=1| B lambda=2", "T=Spare(A,B) A=1 B=2", "0401")]
    [InlineData("parallel T| standby W|  A lambda=1|  B lambda=2 dorm=0| B", "T=And(W,B) W=Spare(A,B) A=1 B=2~0", "1155")]
    [InlineData("series T| A lambda=1 repair=2", "T=Or(A) A=1[repair=2]", "1154")]
    [InlineData("dialect dftcalc|series T| A lambda=1 repair=2 prob=0.5", "T=Or(A) A=1[repair=2][prob=0.5]", "1155")]
    public void WarnsOfWhatItHasToChoose(string text, string expected, string codes)
    {
        var result = Outline.Read(text);

        Assert.Equal((expected, codes), (Outline.Of(result), Outline.Codes(result)));
    }

    [Fact]
    public void AParameterNamedAfterItsEventIsNoDifference() =>
        Assert.Equal(["e-1"], Outline.Read("component 'e-1' prob=e-1").Tree!.Parameters.AsEnumerable());

    [Theory]
    [InlineData("series T| dynamic 'P' (pand) over 'A' 'B'", "1153", 2, 10, ".rbd.json")]
    [InlineData("series T|    A lambda=1|  B lambda=1", "1151", 3, 3, "one column")]
    [InlineData("series T|\tA lambda=1|    B lambda=1", "1151", 3, 5, "tabs")]
    [InlineData("series T| A lambda=1|  B lambda=1", "1151", 3, 3, "can have no parts")]
    [InlineData("series T| A lambda=1|param x|  B lambda=1", "1151", 4, 3, "has ended")]
    [InlineData("series T| A lambda=1| A|param x|  B lambda=1", "1151", 5, 3, "has ended")]
    [InlineData("series T| dynamic P|  P pand A;|  A lambda=1;|fdep storm|  B lambda=1;", "1151", 6, 3, "has ended")]
    [InlineData("1-out-of-2:F| A lambda=1| B lambda=1", "0101", 1, 11, "must work")]
    [InlineData("parallel 2oo3| A lambda=1| B lambda=1| C lambda=1", "0101", 1, 10, "one type")]
    [InlineData("1oo2 standby| A lambda=1| B lambda=1 dorm=0", "0101", 1, 6, "one type")]
    [InlineData("series T| A lambda=1| A lambda=1 repl=2", "0204", 3, 2, "only list its name")]
    [InlineData("series T| A lambda=1|A", "1151", 3, 1, "indent")]
    [InlineData("series T| A lambda=1|B lambda=1", "0202", 3, 1, "one whole system")]
    [InlineData("paralel T| component A lambda=1", "0103", 1, 1, "did you mean parallel?")]
    [InlineData("series T| 2of3|  A lambda=1", "0103", 2, 2, "must work")]
    [InlineData("series Main line| A lambda=1", "0101", 1, 13, "quotes")]
    [InlineData("series T| component A phases 2 lambda=1", "0101", 2, 14, "lambda=0.001")]
    [InlineData("series T| component 'A lambda=1", "0102", 2, 12, "not closed")]
    [InlineData("series T| A lambda=1|/* B lambda=1", "0102", 3, 1, "*/")]
    [InlineData("series T| Pump1 lambda=1| Pump2", "0203", 3, 2, "did you mean \"Pump1\"")]
    [InlineData("series T| A lambda=1| A lambda=2", "0204", 3, 2, "only list its name")]
    [InlineData("series T| A lambda=1| dynamic P|  P por A;|  A lambda=1;", "0204", 5, 3, "line 2")]
    [InlineData("series T| A lambda=1| parallel", "0206", 3, 2, "the parallel block has 0 parts")]
    [InlineData("complement T| A lambda=1| A", "0206", 1, 12, "exactly one")]
    [InlineData("2-out-of-3 T| A lambda=1| A", "0207", 1, 12, "needs 3")]
    [InlineData("0-out-of-1 T| A lambda=1", "0207", 1, 12, "from 1 to 1")]
    [InlineData("series T| A lamda=1", "0301", 2, 4, "did you mean lambda?")]
    [InlineData("series T| A lambda=0,5", "0110", 2, 11, "point")]
    [InlineData("series T| A lambda=1 prob=0.5", "0303", 2, 2, "parallel block")]
    [InlineData("series T| A lambda=1| component A [same as #2]", "1152", 3, 12, "no block is marked")]
    [InlineData("series T| A [#1] lambda=1| B [same as #1]", "1152", 3, 2, "the name or the mark")]
    [InlineData("series T| A lambda=1| parallel A", "1152", 3, 11, "the component block")]
    [InlineData("series T| dynamic P||  P pnd A;", "0103", 4, 5, "did you mean")]
    [InlineData("dynamic| P por A;| Q por A;| A lambda=1;", "0201", 1, 1, "toplevel")]
    [InlineData("fdep sometimes|component A lambda=1", "0101", 1, 1, "simultaneous")]
    public void AnErrorHasItsPlaceAndCause(string text, string code, int line, int column, string words)
    {
        var error = Assert.Single(Outline.Read(text).Diagnostics);

        Assert.Equal((Severity.Error, $"GAL{code}", line, column), (error.Severity, error.Code, error.Span.Line, error.Span.Column));
        Assert.Contains(words, $"{error.Message} {error.Hint}", StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("", false, false, "")]
    [InlineData("", true, true, "")]
    [InlineData("fdep simultaneous|", false, true, "")]
    [InlineData("fdep storm|", false, false, "")]
    [InlineData("fdep storm|", true, true, "1155")]
    public void EitherTheFileOrTheUserMayAskForSimultaneousDependents(string head, bool asked, bool expected, string codes)
    {
        var result = Outline.Read(head + Ordered, new ReadOptions { SimultaneousDependencies = asked });

        Assert.Equal((expected, codes), (result.Tree!.SimultaneousDependencies, Outline.Codes(result)));
    }

    [Fact]
    public void DftCalcsDialectChangesNoComponent() =>
        Assert.Equal("T=Or(A,B) A=prob(0.5) B=1", Outline.Of(Outline.Read("series T| A prob=0.5| B lambda=1", Outline.DftCalc)));

    [Theory]
    [InlineData("series or A;|toplevel series;|A lambda=1;", "series=Or(A) A=1")]
    [InlineData("parallel|  and|    A|toplevel 'parallel'|A lambda=1", "parallel=And(A) A=1")]
    [InlineData("param x|component lambda=x|toplevel 'component';", "component=x")]
    [InlineData("standby spare; 'A';|toplevel standby; A lambda=1;", "standby=Spare(A) A=1")]
    [InlineData("#1 or|series;|toplevel #1; series lambda=1;", "#1=Or(series) series=1")]
    [InlineData("{'blocks': [], 'toplevel': 1, 'nodes': [{'data': {'id': 1, 'name': 'A', 'type': 'be', 'rate': 1}}]}", "A=1")]
    public void ATreeThatBeginsLikeADiagramStaysATree(string text, string expected) => Assert.Equal(expected, Outline.Of(Outline.Read(text)));

    [Fact]
    public void DepthNeedsNoStack()
    {
        const int Depth = 30_000;
        var paragraphs = Enumerable.Range(0, Depth).Select(level => $"series G{level}\n G{level + 1}\n");
        var indented = new StringBuilder();
        for (var level = 0; level < 3000; level++)
        {
            indented.Append('\t', level).Append("parallel\n");
        }

        Assert.Equal(Depth + 1, Trees.Parse($"{string.Concat(paragraphs)}G{Depth} lambda=1").Count);
        Assert.Equal(3001, Trees.Parse(indented.Append('\t', 3000).Append("A lambda=1").ToString()).Count);
    }
}
