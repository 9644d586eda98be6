namespace GalileoTools.Parser;

/// <summary>Parts spare modules that overlap only in hot elements: OR(a, h) → OR(a, SPARE(OR(h))) in each, and top → OR(top, AND(never, …)).</summary>
/// <remarks>
/// A spare gate with one input fails in the same step as that input, where a dependent would fail a step later, and it connects nothing.
/// The inputs of these gates still overlap in h. So they are tied to the top, behind an event that never fails, where modules may overlap
/// and all is active. A hot input of a spare gate is tied to the top as it is.
/// </remarks>
internal static class SharedHotElements
{
    public static void Lower(OpenTree tree)
    {
        if (tree.Where(index => tree[index].Kind is ElementKind.Spare).Count == 0 || tree.Close().SpareModules.Overlaps is not [var (first, second, _), ..])
        {
            return;
        }

        var before = tree.Close();
        var overlap = new ModuleOverlap(before);
        var gates = tree.Where(index => overlap.OwnerOf(index) >= 0 && tree[index].Kind is not ElementKind.Spare && tree[index].Inputs.Any(overlap.Shared.Contains));
        if (overlap.Faults.Count > 0 || !tree.HasRoomFor(3 + gates.Sum(gate => 2L * tree[gate].Inputs.Count(overlap.Shared.Contains)), tree[second]))
        {
            return;
        }

        var message = $"the spare modules of \"{tree[first].Name}\" and \"{tree[second].Name}\" overlap, but only in hot elements, so each wakes just its own part";
        tree.Diagnostics.Warn(Codes.SharedHotElements, message, tree[second].Span, "Storm needs the output of galileo reduce, or of convert --to storm");

        List<int> tied = [.. overlap.Shared.Where(overlap.IsRoot).Order()];
        Dictionary<(int Hot, int Module), int> relays = [];
        foreach (var gate in gates)
        {
            tree[gate] = tree[gate].Renumber(input => overlap.Shared.Contains(input) ? Relay(input, overlap.OwnerOf(gate)) : input);
        }

        TieToTop(tree, tied, hasUsers: before.Users[before.Top].Count > 0);

        int Relay(int hot, int module)
        {
            if (!relays.TryGetValue((hot, module), out var relay))
            {
                tied.Add(AddGate(tree, tree[hot], $"_for_{tree[module].Name}", ElementKind.Or, [hot]));
                relays[(hot, module)] = relay = AddGate(tree, tree[hot], $"_in_{tree[module].Name}", ElementKind.Spare, [tied[^1]]);
            }

            return relay;
        }
    }

    private static void TieToTop(OpenTree tree, List<int> tied, bool hasUsers)
    {
        var top = tree[tree.Top];
        var tie = AddGate(tree, top, "_hot", ElementKind.And, [tree.AddNeverFailing(top, "_never"), .. tied]);
        if (top.Kind is ElementKind.Or && !hasUsers)
        {
            tree[tree.Top] = top with { Inputs = top.Inputs.Add(tie) };
            return;
        }

        // The old top keeps its users, since an OR in the place of a spare gate would connect them. It hands over only its name.
        var old = tree.Top;
        var above = AddGate(tree, top, "_own", ElementKind.Or, [tree.Top, tie]);
        tree[old] = top with { Name = tree[above].Name };
        tree[above] = tree[above] with { Name = top.Name };
        tree.Top = above;
    }

    private static int AddGate(OpenTree tree, Element origin, string suffix, ElementKind kind, ImmutableArray<int> inputs) =>
        tree.Add(new Element(origin.Name, kind, inputs) { Span = origin.Span }, suffix);
}
