using System.Text;

namespace GalileoTools.Parser.Tests;

public class SpellingTests
{
    private const string Tree = "T=And(A,B) A=0.5 B=0.25~0";

    /// <summary>Other spellings of one tree, each with the warnings that it must get.</summary>
    public static TheoryData<string, string> Spellings { get; } = new()
    {
        { "toplevel 'T';|'T' and 'A' 'B';|'A' lambda=0.5;|'B' lambda=0.25 dorm=0;|", "" },
        { "toplevel T;T and A B;A lambda=.5;B lambda=1/4 dorm=0.;", "" },
        { "TOPLEVEL\t'T' ;\r|'T'\r|\tAnd\r|'A'\r|'B'\r|;'A' Lambda = 5E-1;'B'lambda= +25e-2 DORM =0;", "" },
        { "toplevel 'T';\r'T' and 'A' 'B'; // both\r'A' lambda=0.5;\r'B' lambda=0.25 dorm=0;\r\u001a", "" },
        { "/* a; 'b' **/ toplevel 'T'; // c; d|'T' and /* x|y */ 'A' 'B';|'A' lambda=0.5/**/;|'B' lambda=0.25 dorm=0;// end", "" },
        { "\uFEFFtoplevel “T”;|„T“ and «A»\u00A0“B';|'A' lambda=0.5;|\uFEFF'B' dorm=0 lambda=0.25;", "" },
        { "'T' and 'A' 'B';;|;|'A' lambda=(1 + 1) / 2^2;|'B' lambda=2^-2 dorm=1-1;|toplevel 'T';|toplevel T;", "" },
        { "toplevel 'T';|'T' and 'A' 'B';|'A' lambda=0.5 phases=1 repl=1 repair=0;|'B' lambda=0.25 dorm=0", "0105" },
        { "toplevel 'T'|'T' and 'A' 'B'|'A' lambda=0.5|'B' lambda=0.25 dorm=0|", "0105 0105 0105 0105" },
        { "'T' and 'A' 'B'|toplevel 'T';|'A' lambda=0.5;|'B' lambda=0.25 dorm=0;", "0105" },
        { "toplevel 'T';|'T' and 'A'; 'B';|'A' lambda=0.5;|'B' lambda=0.25 dorm=0;", "0106" },
        { "toplevel 'T';|'T' and; 'A';; 'B';|'A' lambda=0.5;|'B' lambda=0.25 dorm=0;", "0106 0106" },
        { "toplevel 'T';|'T' and 'A'' 'B'';|'A' lambda=0.5;|'B' lambda=0.25 dorm=0;", "0107 0107" },
        { "toplevel 'T';|'T' and 'A', 'B',;|'A' lambda=0.5;|'B' lambda=0.25 dorm=0;", "0108" },
        { "toplevel 'T';|'T' and 'A' 'B';|'A' lambda=0.5 lambda=7;|'B' lambda=0.25 dorm=0;", "0305" },
    };

    [Theory]
    [MemberData(nameof(Spellings))]
    public void EachSpellingGivesTheSameTree(string source, string warnings)
    {
        var result = Outline.Read(source);

        Assert.Equal(Tree, Outline.Of(result));
        Assert.Equal(warnings, Outline.Codes(result));
    }

    [Theory]
    [InlineData("Pump-1", "Pump-1")]
    [InlineData("A+B(2)/c", "A+B(2)/c")]
    [InlineData("1e-3", "1e-3")]
    [InlineData("2of3", "2of3")]
    [InlineData("spare", "spare")]
    [InlineData("Lambda", "Lambda")]
    [InlineData("TopLevel", "TopLevel")]
    [InlineData("Насос泵🙂", "Насос泵🙂")]
    [InlineData("\" a; b=c // d /* \"", " a; b=c // d /* ")]
    [InlineData("\"5” disk\"", "5” disk")]
    [InlineData("\"C:\\\"", "C:\\")]
    public void NoNameIsReserved(string written, string name) =>
        Assert.Equal($"T=Or({name}) {name}=1", Outline.Of(TreeReader.Parse($"toplevel T;\nT or {written};\n{written} lambda=1;\n")));

    [Fact]
    public void OnlyDftCalcHasEscapes()
    {
        Assert.Equal("a\"b\\A=1~0", Outline.Of(Outline.Read(@"toplevel 'a\'b\\A'; 'a\'b\\\101' lambda=1;", Outline.DftCalc)));
        Assert.Equal(@"a\101=1", Outline.Of(Outline.Read(@"toplevel 'a\101'; 'a\101' lambda=1;")));
    }

    [Theory]
    [InlineData("and", "And")]
    [InlineData("or", "Or")]
    [InlineData("1of2", "Vote1")]
    [InlineData("vot2", "Vote2")]
    [InlineData("nand", "Nand")]
    [InlineData("nor", "Nor")]
    [InlineData("xor", "Xor")]
    [InlineData("iff", "Iff")]
    [InlineData("inhibit", "Inhibit")]
    [InlineData("pand pand-incl pand-inc pand<= pand_i", "Pand")]
    [InlineData("pand-excl pand-ex pand<", "Pand!")]
    [InlineData("por por-incl por-inc por<= por_i", "Por")]
    [InlineData("por-excl por-ex por<", "Por!")]
    [InlineData("wsp csp hsp spare", "Spare")]
    [InlineData("fdep pdep=1", "Dependency")]
    [InlineData("pdep=0.25 pdep=1/4", "Dependency0.25")]
    [InlineData("pdep=0", "Dependency0")]
    [InlineData("seq", "Seq")]
    [InlineData("mutex", "Mutex")]
    [InlineData("2insp0.5", "Maintenance2insp0.5")]
    [InlineData("insp3", "Maintenanceinsp3")]
    [InlineData("3rep2", "Maintenance3rep2")]
    [InlineData("ru_nd", "Maintenanceru_nd")]
    public void EachKeywordHasItsKind(string keywords, string kind) => Assert.All(
        keywords.Split(' '),
        keyword => Assert.Equal($"G={kind}(A,B) A=1 B=2", Outline.Of(Outline.Read($"toplevel A; G {keyword} A B; A lambda=1; B lambda=2;"))));

    [Theory]
    [InlineData("0.1+0.2", "0.3")]
    [InlineData("1-2-3+8/2/2+4", "2")]
    [InlineData("-2^2+5", "1")]
    [InlineData("1e-30", "1e-30")]
    [InlineData("100*x", "100*x")]
    [InlineData("x-1e-1", "-0.1+x")]
    [InlineData("(x + rate)^2 - rate*rate", "2*rate*x+x*x")]
    [InlineData("(x)/(1)", "x")]
    public void ValuesAreExact(string written, string value) =>
        Assert.Equal($"A={value}", Outline.Of(Outline.Read($"param x; toplevel A; A lambda={written} dorm=1; param 'rate';")));

    [Theory]
    [InlineData("utf-8", true)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16", false)]
    [InlineData("utf-16BE", true)]
    [InlineData("utf-16BE", false)]
    [InlineData("utf-32", true)]
    [InlineData("utf-32BE", true)]
    public void UnicodeNeedsNoGuess(string name, bool hasMark)
    {
        var encoding = Encoding.GetEncoding(name);

        var result = TreeReader.Read((byte[])[.. hasMark ? encoding.GetPreamble() : [], .. encoding.GetBytes("toplevel Zufluß;\r\nZufluß lambda=1;\r\n")]);

        Assert.Equal("Zufluß=1", Outline.Of(result));
        Assert.Empty(result.Diagnostics);
    }

    [Fact]
    public void OtherBytesAreWindows1252WithAWarning()
    {
        var result = TreeReader.Read((byte[])[.. "// a\ntoplevel "u8, 0x93, 0x80, 0xFC, 0x94, .. "; "u8, 0x80, 0xFC, .. " lambda=1;"u8]);

        Assert.Equal("€ü=1", Outline.Of(result));
        Assert.Equal((Codes.GuessedEncoding, new SourceSpan(2, 10, 1)), result.Diagnostics.Select(each => (each.Code, each.Span)).Single());
    }

    [Fact]
    public void AStrayByteLeavesTheRestUtf8()
    {
        var result = TreeReader.Read((byte[])[.. "toplevel Fuß; // "u8, 0xE9, .. "\nFuß lambda=1;"u8]);

        Assert.Equal("Fuß=1", Outline.Of(result));
        Assert.Equal(new SourceSpan(1, 18, 1), Assert.Single(result.Diagnostics).Span);
    }

    [Theory]
    [InlineData(new byte[] { 0x1F, 0x8B, 8, 0, 1 }, "compressed")]
    [InlineData(new byte[] { 0x7F, 0x45, 0x4C, 0x46, 0, 2 }, "binary")]
    [InlineData(new byte[] { 0xFF, 0xFE, 0x41, 0, 0x42 }, "UTF-16")]
    public void WhatIsNoTextIsRefused(byte[] content, string cause) => Assert.Contains(cause, Outline.Of(TreeReader.Read(content)), StringComparison.Ordinal);

    [Fact]
    public void TheCommentOfAGadgetIsKept()
    {
        var tree = Trees.Parse("toplevel T;\n// Stands for M\nT or A B;\n// Another\nA lambda=1;\n// Stands for N\n\nB lambda=1;");

        Assert.Equal(["Stands for M", null, null], tree.Elements.Select(element => element.Details.Comment));
    }
}
