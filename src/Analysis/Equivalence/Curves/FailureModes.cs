using GalileoTools.Model;

namespace GalileoTools.Analysis;

/// <summary>Spells each MUTEX over exponential events as static gates, so that its module needs no chain.</summary>
/// <remarks>The first of the events fails at the sum of their rates. Which one that is does not depend on the time, so coins at time 0 can say.</remarks>
internal static class FailureModes
{
    /// <summary>A static tree that has failed with the same probability at each time, or null if the law has other dynamic elements.</summary>
    public static FaultTree? AsStatic(Law law)
    {
        if (law is not { Kind: LawKind.Dynamic, MayRace: false, Skeleton: { } tree } || !tree.Elements.All(IsPlain))
        {
            return null;
        }

        var elements = tree.Elements.ToList();
        HashSet<int> taken = [];
        foreach (var mutex in Enumerable.Range(0, tree.Count).Where(index => tree[index].Kind is ElementKind.Mutex))
        {
            int[] modes = [.. tree[mutex].Inputs.Select(input => Sole(tree, input))];
            if (!modes.All(mode => tree[mode] is { IsBasicEvent: true, Distribution: Distribution.Exponential { Rate: { IsConstant: true, IsZero: false } } }
                && taken.Add(mode)))
            {
                return null;
            }

            Spell(elements, modes);
        }

        var spelled = tree.With([.. elements], tree.Top);
        return spelled.Subtree(GraphOrder.Below(spelled, [tree.Top]), tree.Top);
    }

    private static bool IsPlain(Element element) =>
        !element.Details.IsTransient && element.Kind is ElementKind.BasicEvent or ElementKind.And or ElementKind.Or or ElementKind.Vote or ElementKind.Mutex;

    /// <summary>What lies below a row of gates with one input each.</summary>
    private static int Sole(FaultTree tree, int element)
    {
        while (tree[element].Inputs is [var only])
        {
            element = only;
        }

        return element;
    }

    /// <summary>A mode has failed if the first event has, the coins of the earlier modes have missed, and its own has hit.</summary>
    private static void Spell(List<Element> elements, int[] modes)
    {
        var rates = Array.ConvertAll(modes, mode => ((Distribution.Exponential)elements[mode].Distribution).Rate.Value);
        var rest = rates.Aggregate(Rational.Zero, (sum, rate) => sum + rate);
        var stem = elements[modes[0]].Name;
        ImmutableArray<int> needed = [Add(Element.Event(Fresh(), new Distribution.Exponential(rest)))];
        foreach (var (mode, rate) in modes.Zip(rates).SkipLast(1))
        {
            var coin = Add(Element.Event(Fresh(), new Distribution.Probability(rate / rest)));
            elements[mode] = new Element(elements[mode].Name, ElementKind.And, needed.Add(coin));
            needed = needed.Add(Add(new Element(Fresh(), ElementKind.Not, [coin])));
            rest -= rate;
        }

        elements[modes[^1]] = new Element(elements[modes[^1]].Name, ElementKind.And, needed);

        string Fresh() => $"{stem}/{elements.Count}";

        int Add(Element element)
        {
            elements.Add(element);
            return elements.Count - 1;
        }
    }
}
