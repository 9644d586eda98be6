namespace GalileoTools.Parser;

/// <summary>Parts spare modules that overlap only in hot elements: OR(a, h) → OR(a, SPARE(OR(h))) in each, top → OR(top, AND(never, …)).</summary>
/// <remarks>
/// A spare gate with one input fails in the same step as that input, where a dependent would fail a step later, and it connects nothing.
/// The inputs of these gates still overlap in h. So they are tied to the top, behind an event that never fails, where modules may overlap
/// and all is active. A hot input of a spare gate is tied to the top as it is.
/// </remarks>
internal static class SharedHotElements
{
    public static void Lower(OpenTree tree)
    {
        if (tree.Where(element => element.Kind is ElementKind.Spare).Count == 0
            || tree.Tree.SpareModules.Overlaps is not [var (first, second, _), ..])
        {
            return;
        }

        var before = tree.Tree;
        var overlap = new ModuleOverlap(before);
        var gates = tree.Where(gate => gate.Kind is not ElementKind.Spare && gate.Inputs.Any(overlap.Shared.Contains))
            .FindAll(gate => overlap.OwnerOf(gate) >= 0);
        var needed = 3 + gates.Sum(gate => 2L * tree[gate].Inputs.Count(overlap.Shared.Contains));
        if (overlap.Faults.Count > 0 || !tree.HasRoomFor(needed, tree[second]))
        {
            return;
        }

        var message = $"the spare modules of \"{tree[first].Name}\" and \"{tree[second].Name}\" overlap, "
            + "but only in hot elements, so each wakes just its own part";
        const string Hint = "Storm needs the output of galileo reduce, or of convert --to storm";
        tree.Diagnostics.Warn(Codes.SharedHotElements, message, tree[second].Span, Hint);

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
                tied.Add(tree.AddFor(tree[hot], $"for_{tree[module].Name}", ElementKind.Or, hot));
                relays[(hot, module)] = relay = tree.AddFor(tree[hot], $"in_{tree[module].Name}", ElementKind.Spare, tied[^1]);
            }

            return relay;
        }
    }

    private static void TieToTop(OpenTree tree, List<int> tied, bool hasUsers)
    {
        var top = tree[tree.Top];
        var tie = tree.AddFor(top, "hot", ElementKind.And, [tree.AddFor(top, "never", ElementKind.BasicEvent), .. tied]);
        if (top.Kind is ElementKind.Or && !hasUsers)
        {
            tree[tree.Top] = top with { Inputs = top.Inputs.Add(tie) };
            return;
        }

        // The old top keeps its users, since an OR in the place of a spare gate would connect them. It hands over only its name.
        tree.HandTopTo(tree.AddFor(top, "own", ElementKind.Or, tree.Top, tie));
    }
}
