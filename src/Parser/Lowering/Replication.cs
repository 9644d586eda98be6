namespace GalileoTools.Parser;

/// <summary><c>repl=k</c> → k independent events, side by side wherever the event is listed.</summary>
internal static class Replication
{
    public static void Expand(OpenTree tree)
    {
        Dictionary<int, int[]> copies = [];
        foreach (var index in tree.WhereSpelled(spelling => spelling.Copies > 1))
        {
            var original = tree[index];
            var count = tree.SpellingOf(index).Copies;
            if (!tree.HasRoomFor(count - 1, original))
            {
                return;
            }

            copies[index] = [index, .. Enumerable.Range(2, count - 1).Select(number => tree.Copy(index, $"copy{number}"))];
            var message = $"\"{original.Name}\" has repl={count} and stands for {count} independent copies; "
                + "Storm refuses that, and DFTCalc reads one copy";
            tree.Diagnostics.Warn(Codes.Copies, message, original.Span, Hints.DftCalcReading);
        }

        if (copies.ContainsKey(tree.Top))
        {
            Refuse(tree, tree.Top, "the top event", tree[tree.Top].Span);
        }

        long listings = 0;
        foreach (var index in copies.Count == 0 ? [] : tree.Where(user => user.Inputs.Any(copies.ContainsKey)))
        {
            var user = tree[index];
            listings += user.Inputs.Sum(input => (long)(copies.GetValueOrDefault(input)?.Length ?? 1));
            if (listings > TreeDraft.MaxListings)
            {
                var message = $"with all copies, the tree is larger than the limit of {TreeDraft.MaxListings} inputs in all";
                tree.Diagnostics.Error(Codes.Limit, message, user.Span);
                return;
            }

            if (user.Kind is ElementKind.Dependency && copies.ContainsKey(user.Inputs[0]))
            {
                Refuse(tree, user.Inputs[0], $"the trigger of \"{user.Name}\"", user.Span);
            }
            else if (user.Kind is not (ElementKind.And or ElementKind.Or or ElementKind.Vote or ElementKind.Spare or ElementKind.Dependency)
                || tree.SpellingOf(index).IsSequential)
            {
                Refuse(tree, user.Inputs.First(copies.ContainsKey), $"an input of {user.Title()}", user.Span);
            }
            else
            {
                tree[index] = user with { Inputs = [.. user.Inputs.SelectMany(input => copies.GetValueOrDefault(input) ?? [input])] };
            }
        }
    }

    private static void Refuse(OpenTree tree, int replicated, string role, SourceSpan span) => tree.Diagnostics.Error(
        Codes.MisplacedCopies,
        $"\"{tree[replicated].Name}\" has repl={tree.SpellingOf(replicated).Copies}, so it cannot be {role}",
        span,
        "copies can be dependents, or inputs of an AND, OR, voting or spare gate");
}
