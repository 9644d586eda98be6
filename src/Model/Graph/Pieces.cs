namespace GalileoTools.Model;

/// <summary>A piece is a gate with a group of its <see cref="IndependentModules.IndependentInputs"/>, and all that lies behind them.</summary>
internal static class Pieces
{
    /// <summary>Whether the inputs are one module that nothing but their gate uses.</summary>
    public static bool IsPrivateModule(this FaultTree tree, ImmutableArray<int> inputs) =>
        inputs is [var only] && tree.Modules.IsRoot(only) && tree.Users[only].Count == 1;

    /// <summary>The piece as a tree of its own. A member for which <paramref name="standIn"/> gives a distribution becomes an event.</summary>
    public static FaultTree Piece(this FaultTree tree, int root, ImmutableArray<int> inputs, List<int> members, Func<int, Distribution?> standIn) =>
        tree.Subtree(members, root, member => member switch
        {
            _ when member == root => tree[root] with { Inputs = inputs },
            _ when standIn(member) is { } distribution => Element.Event(tree[member].Name, distribution),
            _ => tree[member],
        });
}
