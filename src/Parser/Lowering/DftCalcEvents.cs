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

        var isRepairable = tree.Close().IsRepairable;
        foreach (var index in tree.Where(index => tree.SpellingOf(index).Chance is not null))
        {
            var element = tree[index];
            var chance = tree.SpellingOf(index).Chance!;
            if (isRepairable)
            {
                tree[index] = element with { Details = element.Details with { Attributes = element.Details.Attributes.Add(new("prob", chance.ToString())) } };
            }
            else
            {
                LowerChance(tree, index, chance);
            }
        }

        var dormant = tree.DormantEvents();
        foreach (var index in isRepairable ? [] : tree.Where(index => tree[index] is { Distribution: Distribution.Erlang, Dormancy.IsOne: false } && dormant[index]))
        {
            LowerPhases(tree, index, (Distribution.Erlang)tree[index].Distribution);
        }
    }

    /// <summary><c>lambda=l prob=p</c> → AND(an event with rate l, an event with probability p).</summary>
    private static void LowerChance(OpenTree tree, int index, Quantity chance)
    {
        var coin = tree.Add(Element.Event(tree[index].Name, new Distribution.Probability(chance)) with { Span = tree[index].Span }, "_chance");
        tree.Replace(index, ElementKind.And, [tree.Move(index, "_delay"), coin]);
    }

    /// <summary>In DFTCalc every phase is slower while dormant, in Storm only the last. An AND over the phases puts them all into the module.</summary>
    private static void LowerPhases(OpenTree tree, int index, Distribution.Erlang erlang)
    {
        var element = tree[index];
        if (tree.HasRoomFor(erlang.Phases + 1L, element))
        {
            var phase = element with { Distribution = new Distribution.Exponential(erlang.Rate) };
            ImmutableArray<int> phases = [.. Enumerable.Range(1, erlang.Phases).Select(number => tree.Add(phase, $"_phase{number}"))];
            tree.Add(new Element(element.Name, ElementKind.Seq, phases) { Span = element.Span }, "_order");
            tree.Replace(index, ElementKind.And, phases);
        }
    }
}
