namespace GalileoTools.Model.Tests;

public class ModuleTests
{
    [Theory]
    [InlineData("T or G H; G and A B; H and C D;", "G H T")]
    [InlineData("T or G H; G and A B; H and B C;", "T")]
    [InlineData("T or G H; G and M A; H and M B; M or C D;", "M T")]
    [InlineData("T or G H; G and A B; H and C D; F fdep A C;", "T")]
    [InlineData("T or G H; G and A B; H pand C D; F fdep C D;", "G H T")]
    [InlineData("T or G A; G and B C; F fdep G A;", "G T")]
    [InlineData("T or G H; G wsp A C; H wsp B C;", "T")]
    [InlineData("T wsp A G; G and B C;", "T")]
    [InlineData("T and A H; H or G D; G and B C; S seq A H;", "T")]
    [InlineData("T or G A; G and B C; P and B D;", "G T")]
    [InlineData("T or A; F fdep G A; G or S; S wsp C D; W wsp B S;", "T")]
    public void IndependentGatesAreFound(string gates, string roots)
    {
        var tree = Tree(gates);
        var found = Enumerable.Range(0, tree.Count).Where(index => !tree[index].IsBasicEvent && tree.Modules.IsRoot(index));
        Assert.Equal(roots, Names(tree, found));
    }

    [Fact]
    public void AModuleTakesWhatHangsOnItsInputs()
    {
        var tree = Tree("T or G A; G and B C; F fdep D B; P pand G A;");
        Assert.Equal("B C D F G", Names(tree, tree.Modules.Members(tree.IndexOf("G"))));
    }

    [Theory]
    [InlineData("T wsp A G; G and B C;", "A B C G")]
    [InlineData("T or S P; S wsp A B; P pand C A;", "B")]
    [InlineData("T wsp A B; P or B C;", "A B C P")]
    public void SpareModulesReachUpwardsAndEndAtTheTop(string gates, string dormant)
    {
        var tree = Tree(gates);
        Assert.Equal(dormant, Names(tree, Enumerable.Range(0, tree.Count).Where(index => !tree.SpareModules.IsAlwaysActive(index))));
    }

    [Fact]
    public void ADeepChainNeedsNoRecursion()
    {
        const int Depth = 200_000;
        var gates = Enumerable.Range(0, Depth).Select(level => new Element($"G{level}", ElementKind.Or, [level + 1]));
        var tree = new FaultTree([.. gates, Element.Event("A", Distribution.Never)], 0);
        Assert.Equal(Depth, tree.BottomUp[0]);
        Assert.True(tree.Modules.IsRoot(Depth / 2));
    }

    private static FaultTree Tree(string gates) =>
        Trees.Parse($"toplevel T; {gates} {string.Concat("ABCD".Select(name => $"{name} lambda=1 dorm=0; "))}".Replace("; ", ";\n", StringComparison.Ordinal));

    private static string Names(FaultTree tree, IEnumerable<int> elements) =>
        string.Join(' ', elements.Select(index => tree[index].Name).Order(StringComparer.Ordinal));
}
