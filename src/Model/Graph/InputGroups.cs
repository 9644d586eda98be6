namespace GalileoTools.Model;

/// <summary>Makes modules of the independent groups among the inputs of ANDs and ORs, by putting them under new gates of the same kind.</summary>
/// <remarks>No element changes its index or its spare module.</remarks>
internal static class InputGroups
{
    /// <summary>OR(a, b, x) → OR(x, OR(a, b)), where a and b are connected to each other and to nothing else. A lone input stays.</summary>
    public static FaultTree Split(FaultTree tree) => Regrouped(tree, leastInputs: 3, (editor, gate, groups) =>
    {
        groups.RemoveAll(group => group.Length == 1 || group.Length == gate.Inputs.Length);
        var parts = groups.Select(group => gate with { Name = $"{gate.Name} (the part with {tree[group[0]].Name})", Inputs = group });
        return [.. gate.Inputs.Except(groups.SelectMany(group => group)), .. parts.Select(editor.Append)];
    });

    /// <summary>Goes further: every group becomes a module, and where other inputs are bound to the rest, so do all groups together.</summary>
    /// <remarks>The new gates have names that are fit to be shown.</remarks>
    public static FaultTree Isolate(FaultTree tree) => Regrouped(tree, leastInputs: 2, (editor, gate, groups) =>
    {
        var bound = gate.Inputs.RemoveAll(groups.SelectMany(group => group).ToHashSet().Contains);
        if (groups.Count == 0 || (groups.Count == 1 && bound.IsEmpty))
        {
            return gate.Inputs;
        }

        ImmutableArray<int> free = [.. groups.Select(group => group is [var only] && tree.Modules.IsRoot(only) ? only : Part(group))];
        return bound.IsEmpty || free.Length == 1 ? bound.AddRange(free) : bound.Add(Part(free));

        int Part(ImmutableArray<int> inputs) => editor.Add(new Element($"{gate.Name}_part", gate.Kind, inputs) { Span = gate.Span });
    });

    private static FaultTree Regrouped(
        FaultTree tree, int leastInputs, Func<TreeEditor, Element, List<ImmutableArray<int>>, ImmutableArray<int>> inputsOf)
    {
        var editor = new TreeEditor(tree);
        foreach (var gate in editor.Where(element => element.Kind is ElementKind.And or ElementKind.Or && element.Inputs.Length >= leastInputs))
        {
            editor[gate] = tree[gate] with { Inputs = inputsOf(editor, tree[gate], [.. tree.Modules.IndependentInputs(gate)]) };
        }

        return editor.Count == tree.Count ? tree : editor.Tree;
    }
}
