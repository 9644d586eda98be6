namespace GalileoTools.Parser;

/// <summary>Writes DFTCalc's events that Storm lacks as gates over events that it has.</summary>
/// <remarks>That would not hold under repair, so a repairable tree only carries the attributes. No analysis takes such a tree.</remarks>
internal static class DftCalcEvents
{
    public static void Lower(OpenTree tree)
    {
        if (!tree.IsDftCalc)
        {
            return;
        }

        var isRepairable = tree.Tree.IsRepairable;
        foreach (var index in tree.WhereSpelled(spelling => spelling.Chance is not null))
        {
            var chance = tree.SpellingOf(index).Chance!;
            if (isRepairable)
            {
                tree[index] = tree[index].WithAttribute("prob", chance.ToString());
            }
            else
            {
                LowerChance(tree, index, chance);
            }
        }

        var dormant = tree.DormantEvents();
        var phased = isRepairable ? [] : tree.Where(element => element is { Distribution: Distribution.Erlang, Dormancy.IsOne: false });
        foreach (var index in phased.Where(index => dormant[index]))
        {
            LowerPhases(tree, index, (Distribution.Erlang)tree[index].Distribution);
        }
    }

    /// <summary><c>lambda=l prob=p</c> → AND(an event with rate l, an event with probability p).</summary>
    private static void LowerChance(OpenTree tree, int index, Quantity chance)
    {
        var coin = Element.Event($"{tree[index].Name}_chance", new Distribution.Probability(chance)) with { Span = tree[index].Span };
        tree.PutBelow(index, "delay", ElementKind.And, tree.Add(coin));
    }

    /// <summary>In DFTCalc every phase is slower while dormant, in Storm only the last. An AND over the phases puts all into the module.</summary>
    private static void LowerPhases(OpenTree tree, int index, Distribution.Erlang erlang)
    {
        var element = tree[index];
        if (tree.HasRoomFor(erlang.Phases + 1L, element))
        {
            var phase = element with { Distribution = new Distribution.Exponential(erlang.Rate) };
            var phases = Enumerable.Range(1, erlang.Phases).Select(number => tree.Add(phase with { Name = $"{element.Name}_phase{number}" }));
            tree[index] = new Element(element.Name, ElementKind.And, [.. phases]) { Span = element.Span };
            tree.AddFor(element, "order", ElementKind.Seq, tree[index].Inputs);
        }
    }
}
