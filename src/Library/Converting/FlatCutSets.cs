using GalileoTools.Analysis.Cuts;

namespace GalileoTools.Library;

/// <summary>The minimal cut sets of a flat block diagram, where they say all that the tree does.</summary>
internal static class FlatCutSets
{
    private const string Subject = "the flat form";

    /// <param name="tree">The tree.</param>
    /// <param name="mostListings">How many components the format has room for, with each repetition counted.</param>
    /// <param name="budget">Its limit on states holds for that number too.</param>
    public static List<int[]> Of(FaultTree tree, int mostListings, Budget budget)
    {
        var search = Search(tree, budget);
        var count = search.Count();
        var limit = Math.Min(mostListings, budget.MaxStates);
        List<int[]> cutSets = [];
        var listings = 0;
        foreach (var cut in count <= limit ? search.List() : throw TooMany())
        {
            budget.Check(tree.TopEvent);
            listings += cut.Members.Length;
            cutSets.Add(listings <= limit ? Array.ConvertAll(cut.Members.ToArray(), member => member / 2) : throw TooMany());
        }

        var lack = cutSets switch { [] => "never fails", [[]] => "has failed from the start", _ => null };
        return lack is null
            ? cutSets
            : throw new RefusalException($"{Subject} needs minimal cut sets, and \"{tree.TopEvent}\" {lack}", tree[tree.Top].Span);

        BudgetExceededException TooMany() => new(
            $"\"{tree.TopEvent}\" has {count} minimal cut sets, so {Subject} would list more than the limit of {limit} components; "
            + (limit < mostListings ? Remedies.Current.MoreStates : "the ordinary diagram is no larger than the tree"));
    }

    private static CutSearch Search(FaultTree tree, Budget budget)
    {
        var search = StaticEquivalent.Of(tree) is null ? throw StaticEquivalent.Refusal(tree, Subject) : CutSearch.Find(tree, new(), budget);
        if (search.Kind is CutKind.PrimeImplicants)
        {
            var gate = GraphOrder.Below(tree, [tree.Top]).Select(index => tree[index]).First(element => element.Kind.IsNegating());
            throw new RefusalException($"{Subject} needs minimal cut sets, and with the negating gate \"{gate.Name}\" there are none", gate.Span);
        }

        // Cut sets take a dependent for failed as long as its trigger is, and an event that has failed from the start for ever.
        var candidates = tree.IsStatic ? search.Constants.Select(index => tree[index]) : tree.Elements;
        return candidates.FirstOrDefault(element => element.HasRepair) is { } repaired
            ? throw new RefusalException($"{Subject} needs minimal cut sets, which ignore the repair of \"{repaired.Name}\"", repaired.Span)
            : search;
    }
}
