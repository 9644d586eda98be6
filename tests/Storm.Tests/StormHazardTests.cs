namespace GalileoTools.Storm.Tests;

public sealed class StormHazardTests
{
    private const string Twins = "toplevel Top; Top and Left Right; Left wsp A S; Right wsp B S; S lambda=1 dorm=0; T lambda=3; ";
    private const string Alike = "A lambda=1 dorm=0; B lambda=1 dorm=0; ";
    private const string Ordered = "toplevel Top; Top and P C; P pand A B; T lambda=1; U lambda=1; A lambda=1; B lambda=1; C lambda=1; ";

    [Theory]
    [InlineData(Twins + Alike + "Link fdep T A B S;")]
    [InlineData(Twins + Alike + "U lambda=5; L1 fdep T A; L2 fdep U B;")]
    [InlineData(Twins + Alike + "U lambda=5; Q1 seq T A; Q2 seq U B;")]
    [InlineData(Twins + "A lambda=1 phases=2 dorm=0; B lambda=1 phases=3 dorm=0;")]
    [InlineData("toplevel Top; Top and L R; L or X SL; R or Y SR; SL wsp A S; SR wsp B S; X lambda=2; Y lambda=2; S lambda=1; A lambda=1 phases=2; B lambda=1 phases=2;")]
    [InlineData("toplevel Top; Top and L R; L wsp A C; R wsp B D; Link fdep T A B; T lambda=1; A lambda=1; B lambda=1; C lambda=2; D lambda=2;")]
    [InlineData("toplevel Top; Top and L R; L wsp A C; R wsp B D; A lambda=1; B lambda=1; C prob=0.1; D prob=0.5;")]
    public void FindsFalseSymmetries(string text) => Assert.Contains("-nosymred", Assert.Single(Find(text, "GAL1301")).Hint);

    [Theory]
    [InlineData(Twins + Alike)]
    [InlineData(Twins + Alike + "Link fdep T S;")]
    [InlineData(Twins + Alike + "Link fdep T A;")]
    [InlineData(Twins + "A lambda=1 dorm=0; B lambda=2 dorm=0; Link fdep T A B;")]
    [InlineData(Twins + "A or A1; B or B1; A1 lambda=1 phases=2; B1 lambda=1 phases=2;")]
    [InlineData("toplevel Top; Top pand L R; L wsp A S; R wsp B S; S lambda=1; A lambda=1 phases=2; B lambda=1 phases=2;")]
    [InlineData("toplevel Top; Top and L R; L wsp A C; R wsp B D; A lambda=1 phases=2; B lambda=1 phases=2; C lambda=2; D lambda=2;")]
    [InlineData("toplevel Top; Top and L R; L or X SL; R or Y SR; SL wsp A S; SR wsp B S; Link fdep S X Y A B; X lambda=2; Y lambda=2; S lambda=1; A lambda=1; B lambda=1;")]
    public void LeavesAloneWhatStormFoldsRightlyOrNotAtAll(string text) => Assert.Empty(Find(text, "GAL1301"));

    /// <summary>The reference marks the trees on which Storm's answer changes with its optimisations; it has no value for those that are too large.</summary>
    [FactNeeding("shared")]
    public void MarksTheSameBenchmarksAsRunsOfStorm()
    {
        var solved = File.ReadLines(Places.InShared("corpus/REFERENCE.tsv")).Select(line => line.Split('\t'))
            .Where(row => row[1] == "solved" && row[0].EndsWith(".dft", StringComparison.Ordinal)).AtLeast(200);
        var marked = solved.Where(row => Parser.TreeReader.Read(File.ReadAllBytes(Places.InShared($"corpus/{row[0]}"))).Tree is { } tree && StormHazards.Find(tree, Budget.Default).Any(StormHazards.IsHazard));

        Assert.NotEmpty(marked);
        Assert.Equal(solved.Where(row => row[^1].Contains("wrong", StringComparison.Ordinal)).Select(row => row[0]), marked.Select(row => row[0]));
    }

    [Theory]
    [InlineData(Ordered + "Link fdep T A C B;", 1)]
    [InlineData(Ordered + "L1 fdep T A; L2 fdep U C; L3 fdep T B;", 1)]
    [InlineData(Ordered + "Link fdep T A B C;", 0)]
    [InlineData(Ordered + "Link fdep T C A B;", 0)]
    [InlineData(Ordered + "L1 fdep T A C; L2 fdep U B;", 0)]
    [InlineData("toplevel P; P pand S C; S wsp A B; Link fdep T A B C; T lambda=1; A lambda=1; B lambda=1; C lambda=1;", 1)]
    public void FindsRacesThatStormSkips(string text, int count) => Assert.Equal(count, Find(text, "GAL1302").Count());

    private static IEnumerable<Diagnostic> Find(string text, string code) => StormHazards.Find(Trees.Parse(text), Budget.Default).Where(hazard => hazard.Code == code);
}
