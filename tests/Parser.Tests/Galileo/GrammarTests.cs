using Antlr4.Runtime;

namespace GalileoTools.Parser.Tests;

/// <summary>The grammar, with ANTLR's own lexer and parser, against the reader.</summary>
public class GrammarTests
{
    [Fact]
    public void TheGrammarAloneAcceptsTheExamples() => Assert.All(
        Directory.GetFiles(Places.InRoot("examples"), "*.dft").AtLeast(10),
        path => Assert.Equal(Trees.Load(path).Count, Parse(File.ReadAllText(path)).Count(IsDefinition)));

    [Theory]
    [InlineData("'G' or 'A', 'B',;", 2)]
    [InlineData("'G' or 'A''; 'B' 'C';;", 1)]
    [InlineData("'G' or|'A' 'B'", 2)]
    public void TheGrammarAloneAcceptsTheStrays(string source, int inputs) =>
        Assert.Equal(1 + inputs, Parse(Outline.Expand(source))[0].asGate.name().Length);

    /// <summary>The scanner finds the same tokens as the generated lexer.</summary>
    internal static void AssertScansAlike(string text) => Assert.All(
        new GalileoLexer(new AntlrInputStream(text)).GetAllTokens(),
        token => Assert.Equal((token.Type, token.StopIndex + 1), Scanner.OfThread.Longest(text, token.StartIndex)));

    private static bool IsDefinition(GalileoParser.StatementContext statement) => statement is { asGate: not null } or { asBasicEvent: not null };

    private static GalileoParser.StatementContext[] Parse(string text)
    {
        var parser = new GalileoParser(new CommonTokenStream(new GalileoLexer(new AntlrInputStream(text))), TextWriter.Null, TextWriter.Null);
        var statements = parser.file().statement();
        Assert.Equal(0, parser.NumberOfSyntaxErrors);
        return statements;
    }
}
