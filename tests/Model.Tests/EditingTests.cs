namespace GalileoTools.Model.Tests;

public class EditingTests
{
    [Fact]
    public void TheTreeIsTheSameObjectUntilAnEdit()
    {
        var tree = Tree("T or A B;");
        var editor = new TreeEditor(tree);
        editor.Remove([]);
        editor.Replace(element => element.Kind is ElementKind.And, gate => gate with { Kind = ElementKind.Or });
        Assert.Same(tree, editor.Tree);

        editor.Top = tree.IndexOf("A");
        Assert.Equal("A", editor.Tree.TopEvent);
        Assert.Equal("T", tree.TopEvent);
    }

    [Fact]
    public void EditsKeepNamesUniqueAndInputsInPlace()
    {
        var tree = Tree("A_seen and B C; T or A B;");
        var editor = new TreeEditor(tree);
        var seen = editor.AddGate(tree.IndexOf("A"), "seen", ElementKind.Or, tree.IndexOf("A"));
        editor.Redirect([tree.Top], tree.IndexOf("A"), seen);
        editor.HandTopTo(editor.AddGate(tree.Top, "own", ElementKind.And, tree.Top));
        editor.Remove([tree.IndexOf("A_seen")]);

        var result = editor.Tree;
        var gates = result.Elements.Where(element => !element.IsBasicEvent).Select(gate => $"{gate.Name}({Names(result, gate.Inputs)})");
        Assert.Equal(["T_own(A_seen_n2 B)", "A_seen_n2(A)", "T(T_own)"], gates);
        Assert.Equal("T", result.TopEvent);
    }

    [Theory]
    [InlineData("T or A B; F fdep C A;", "C A B T", "")]
    [InlineData("T or A B; F fdep C A; G fdep A C;", "C A B T", "C A T")]
    [InlineData("T or G B; G and A C; F fdep G A;", "A C G B T", "A G T")]
    public void ADependentComesAfterItsTriggersUnlessThatClosesACycle(string gates, string order, string cyclic)
    {
        var tree = Tree(gates);
        var links = tree.Elements.Where(element => element.Kind is ElementKind.Dependency).SelectMany(DependencyLink.Of);
        var found = new DependencyGates(tree, links).Below([tree.Top]);

        Assert.Equal(order, Names(tree, found.Order));
        Assert.Equal(cyclic, Names(tree, found.Order.Where(found.Cyclic.Contains)));
    }

    private static FaultTree Tree(string gates) => Trees.Parse($"toplevel T; {gates} A lambda=1; B lambda=1; C lambda=1;");

    private static string Names(FaultTree tree, IEnumerable<int> elements) => string.Join(' ', elements.Select(element => tree[element].Name));
}
