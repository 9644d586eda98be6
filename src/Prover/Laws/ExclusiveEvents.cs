namespace GalileoTools.Prover;

/// <summary>MUTEX(a, b) → a = AND(f, c) and b = AND(f, NOT(c)), where f has the sum of the two rates, and the coin c the share of a.</summary>
/// <remarks>Which of several exponential events comes first is independent of when. So static gates above such events need no chain.</remarks>
internal static class ExclusiveEvents
{
    /// <summary>The tree over independent events. Null unless all that is dynamic are MUTEXes of exponential events, none listed twice.</summary>
    public static FaultTree? AsStatic(FaultTree tree)
    {
        var dynamic = tree.IndicesOf(element => element.Kind.IsDynamic());
        var mutexes = dynamic.ConvertAll(index => tree[index].Renumber(input => Sole(tree, input)));
        var modes = mutexes.SelectMany(mutex => mutex.Inputs).ToList();
        if (Law.HasInstantSteps(tree) || !NormalForm.FailsForGood(tree) || mutexes.Exists(mutex => mutex.Kind is not ElementKind.Mutex)
            || modes.Distinct().Count() < modes.Count || !modes.TrueForAll(mode => HasFixedRate(tree[mode])))
        {
            return null;
        }

        var revision = new TreeRevision(tree);
        mutexes.ForEach(mutex => Separate(tree, mutex, revision));
        dynamic.ForEach(revision.Remove);
        return revision.Finish(tree.Top);
    }

    private static bool HasFixedRate(Element element) =>
        element is { IsBasicEvent: true, Distribution: Distribution.Exponential { Rate: { IsConstant: true, IsZero: false } } };

    /// <summary>What lies below a row of gates with one input each.</summary>
    private static int Sole(FaultTree tree, int element)
    {
        while (tree[element].Inputs is [var only])
        {
            element = only;
        }

        return element;
    }

    private static void Separate(FaultTree tree, Element mutex, TreeRevision revision)
    {
        var rateLeft = mutex.Inputs.Aggregate(Quantity.Zero, (sum, mode) => sum + RateOf(mode));

        // It stands for a failure in any of the modes that have not had their turn.
        var rest = revision.Add(Element.Event(mutex.Name, new Distribution.Exponential(rateLeft)));
        foreach (var mode in mutex.Inputs[..^1])
        {
            var coin = revision.Add(Element.Event(mutex.Name, new Distribution.Probability(RateOf(mode) / rateLeft)));
            revision[mode] = new Element(tree[mode].Name, ElementKind.And, [rest, coin]);
            rest = revision.Add(new Element(mutex.Name, ElementKind.And, [rest, revision.Add(new Element(mutex.Name, ElementKind.Not, [coin]))]));
            rateLeft -= RateOf(mode);
        }

        revision[mutex.Inputs[^1]] = new Element(tree[mutex.Inputs[^1]].Name, ElementKind.Or, [rest]);

        Quantity RateOf(int mode) => ((Distribution.Exponential)tree[mode].Distribution).Rate;
    }
}
