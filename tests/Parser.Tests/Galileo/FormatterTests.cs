namespace GalileoTools.Parser.Tests;

public class FormatterTests
{
    [Theory]
    [InlineData("TOPLEVEL T;T  AND|\tA “B”;A Lambda = .50  DORM=1", "toplevel 'T';|'T' and 'A' 'B';|'A' lambda=.50 dorm=1;|")]
    [InlineData("Param 'X';G PDEP = (X + 1) / 2 and 2;C cnst TRUE;", "param X;|'G' pdep=(X+1)/2 'and' '2';|'C' cnst true;|")]
    [InlineData("||// head  \r|||||A lambda=1;   // why|||/* a|  b */|B lambda=2;||// end", "// head||'A' lambda=1; // why||/* a|  b */|'B' lambda=2;||// end|")]
    [InlineData("G or // one|A /* two */ B; /* three */ /* four */ H or A;", "// one|/* two */|'G' or 'A' 'B'; /* three */ /* four */|'H' or 'A';|")]
    [InlineData("'G' csp 'A''; 'B', 'C';; // last", "'G' csp 'A' 'B' 'C'; // last|")]
    [InlineData("S sand A B;R 2insp4 A;A lambda=1 repair=0 res=0.1;", "'S' sand 'A' 'B';|'R' 2insp4 'A';|'A' lambda=1 repair=0 res=0.1;|")]
    [InlineData("", "")]
    public void LayoutIsCanonicalAndAllElseStays(string source, string formatted) =>
        Assert.Equal(Outline.Expand(formatted), Formatter.Format(Outline.Expand(source), Dialect.Storm).Text);

    [Fact]
    public void ASyntaxErrorGivesNoText() => Assert.Null(Formatter.Format("A lambda=1;\nG wps A;", Dialect.Storm).Text);

    /// <summary>Formatting keeps the tree and every comment, and a second time changes nothing.</summary>
    internal static void AssertFaithful(ReadResult original, ReadOptions options)
    {
        var formatted = Formatter.Format(original.Text, options.Dialect).Text!;

        Assert.Equal(Outline.Of(original), Outline.Of(TreeReader.Parse(formatted, options)));
        Assert.Equal(formatted, Formatter.Format(formatted, options.Dialect).Text);
        Assert.Equal(Comments(original.Text, options.Dialect), Comments(formatted, options.Dialect));
    }

    private static List<string> Comments(string text, Dialect dialect)
    {
        var (splitter, comments) = (new StatementSplitter(text, dialect, new DiagnosticList()), new List<string>());
        for (var hasMore = true; hasMore;)
        {
            hasMore = splitter.MoveNext();
            comments.AddRange(splitter.Comments.Select(comment => string.Concat(comment.Text.Where(character => !char.IsWhiteSpace(character)))));
        }

        return [.. comments.Order(StringComparer.Ordinal)];
    }
}
