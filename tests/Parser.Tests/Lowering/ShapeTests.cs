namespace GalileoTools.Parser.Tests;

/// <summary>Each shape without a meaning beside the nearest shapes that have one.</summary>
public class ShapeTests
{
    private const string Events = "A lambda=1 dorm=1; B lambda=1 dorm=1; C lambda=1 dorm=1; E lambda=1 dorm=1; S lambda=1 dorm=0; S2 lambda=1 dorm=0; F prob=1;";

    [Theory]
    [InlineData("T wsp X Y; X or A S; Y or B S;", "0501")]
    [InlineData("T wsp X Y; X or A C; Y or S C;", "0410")]
    [InlineData("T wsp S S2; Above or S S2;", "0501")]
    [InlineData("T wsp A B; Above or A B;", "0410")]
    [InlineData("T or W C; W wsp X Y; X or A C; Y or B C;", "")]
    [InlineData("T and L R; L wsp A S; R wsp A S2;", "0502")]
    [InlineData("T and L R; L wsp A S; R wsp B A;", "")]
    [InlineData("T wsp X S; X or A F;", "0503")]
    [InlineData("T wsp A X; X or B F;", "")]
    [InlineData("T and L R C; L wsp X S; R wsp Y S; X or C A; Y or C B;", "0504")]
    [InlineData("T and L R C; L wsp C S; R wsp Y S; Y or C B;", "0504")]
    [InlineData("T and L R C; L wsp A X S; R wsp B Y S; X or C; Y or C E;", "0504")]
    [InlineData("T and L R C; L wsp X S; R wsp Y S; X wsp C A; Y or C B;", "0504")]
    [InlineData("T and L R C; L wsp X S; R wsp Y S2; X or C A; Y or C B;", "")]
    [InlineData("T and L R C; L wsp A S X; R wsp B S Y; X or C; Y or C E;", "")]
    [InlineData("T and L R C; L wsp A C S; R wsp B C S;", "")]
    [InlineData("T and L R C; L wsp X S; R wsp Y S; X pand C A; Y or C B;", "")]
    [InlineData("T and L R; L wsp X S; R wsp Y S; X wsp A S2; Y wsp B S2;", "")]
    [InlineData("T and L R; L wsp A S; R wsp B S; D fdep C A B;", "")]
    [InlineData("T pand A G; G or N B; N not C;", "0505")]
    [InlineData("T wsp A N; N xor B C;", "0505")]
    [InlineData("T or A; D fdep N A; N nor B C;", "0505")]
    [InlineData("T or A; M mutex N A; N nand B C;", "0505")]
    [InlineData("T not P; P pand A B; D fdep C A;", "")]
    [InlineData("T and N A; N not B; D fdep C N;", "")]
    [InlineData("T pand-excl X Y; X or A C; Y or B C;", "0407")]
    [InlineData("T por-excl A X; X or A B;", "0407")]
    [InlineData("T por-excl A X Y; X or B C; Y or E C;", "")]
    [InlineData("T pand-excl X Y; X pand A B; Y pand B C;", "")]
    [InlineData("T pand-excl A B; D fdep C A B;", "")]
    [InlineData("T pand X Y; X or A C; Y or B C;", "")]
    public void OnlyShapesWithoutAMeaningAreReported(string source, string codes) => Assert.Equal(codes, Outline.Codes(Outline.Read($"toplevel T; {source} {Events}")));

    [Theory]
    [InlineData("T and L R; L wsp A S; R wsp B S; D fdep C A B;", "0504")]
    [InlineData("T and L R; L wsp A S; R wsp B S; D fdep A B;", "0504")]
    [InlineData("T and L R; L wsp A S; R wsp B S; D fdep C A; D2 fdep C E; D3 fdep E B;", "0504")]
    [InlineData("T and L R; L wsp A S; R wsp B S; D fdep C A S;", "")]
    [InlineData("T pand-excl A B; D fdep C A B;", "0407")]
    public void SimultaneousDependenciesMakeMoreTies(string source, string codes) =>
        Assert.Equal(codes, Outline.Codes(Outline.Read($"toplevel T; {source} {Events}", new() { SimultaneousDependencies = true })));
}
