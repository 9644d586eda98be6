using GalileoTools.Model;

namespace GalileoTools.Exporters;

/// <summary>Respells a tree, with the same meaning, so that the faults that <see cref="StormHazards"/> lists do not strike.</summary>
internal static class StormFaults
{
    public static void AroundStormsFaults(this Lowering lowering)
    {
        SplitSequences(lowering);
        ExposeTiedInputs(lowering);
        OrderDependencies(lowering);
        lowering.Warn(StormHazards.Races(lowering.Tree).Select(warning => warning with { Hint = "galileo analyze gives both bounds" }));
    }

    /// <summary>SEQ(a, b, c) → SEQ(a, b), SEQ(b, c). A SEQ only ever compares neighbours.</summary>
    private static void SplitSequences(Lowering lowering) =>
        lowering.Replace(lowering.Where(element => element is { Kind: ElementKind.Seq, Inputs.Length: > 2 }), (index, elements) =>
        {
            var sequence = elements[index];
            for (var place = 1; place + 1 < sequence.Inputs.Length; place++)
            {
                elements.Add(new Element(lowering.FreshName(sequence.Name), ElementKind.Seq, sequence.Inputs.Slice(place, 2)));
            }

            return sequence with { Inputs = sequence.Inputs[..2] };
        });

    /// <summary>SPARE(a, s) → SPARE(OR(a), s), for each tied input of a false symmetry.</summary>
    /// <remarks>
    /// Storm follows the dependencies and restrictions of whatever lies below a spare gate's input. So it now folds the twins
    /// together with what is tied to them where that is right, as for phases, and otherwise leaves them apart.
    /// </remarks>
    private static void ExposeTiedInputs(Lowering lowering)
    {
        var (tree, folds) = (lowering.Tree, FalseSymmetries.Find(lowering.Tree));
        var tied = folds.SelectMany(fold => fold.TiedInputs).ToHashSet();
        var gateAbove = new Dictionary<int, int>();
        lowering.Warn(folds.Take(1).Select(fold => new Diagnostic(
            Severity.Warning,
            "GAL1207",
            $"{fold.Describe(tree)}; the result has one-input gates that prevent this",
            tree[fold.First].Span,
            "without those gates, Storm needs --nosymred")));
        lowering.Replace(lowering.Where(element => element.Kind is ElementKind.Spare && element.Inputs.Any(tied.Contains)), (index, elements) =>
            elements[index].Renumber(input =>
            {
                if (tied.Contains(input) && gateAbove.TryAdd(input, elements.Count))
                {
                    elements.Add(new Element(lowering.FreshName($"{tree[input].Name}_own"), ElementKind.Or, [input]));
                }

                return gateAbove.GetValueOrDefault(input, input);
            }));
    }

    /// <summary>Puts the dependents that may race first, and all that Storm explores next to each other.</summary>
    /// <remarks>An FDEP with dependents of several ranks is split where sorting is not enough. A PDEP has one coin, and is only sorted.</remarks>
    private static void OrderDependencies(Lowering lowering)
    {
        var places = lowering.Where(element => element.Kind is ElementKind.Dependency);
        if (places.Count == 0)
        {
            return;
        }

        var sensitivity = new OrderSensitivity(lowering.Tree);
        var sorted = Sorted(places.Select(index => lowering.Tree[index]));
        var ranks = sorted.SelectMany(dependency => dependency.Inputs.Skip(1)).Select(Rank).ToList();
        if (ranks.Zip(ranks.Skip(1)).Any(pair => pair.First > pair.Second))
        {
            sorted = Sorted(sorted.SelectMany(dependency => dependency.Probability.IsOne ? Split(dependency) : [dependency]));
        }

        var next = 0;
        lowering.Replace(places, (_, elements) =>
        {
            elements.AddRange(next == 0 ? sorted[places.Count..] : []);
            return sorted[next++];
        });

        int Rank(int dependent) => (sensitivity.MayRace(dependent), sensitivity.IsExplored(dependent)) switch
        {
            (true, false) => 0,
            (true, true) => 1,
            (false, true) => 2,
            (false, false) => 3,
        };

        List<Element> Sorted(IEnumerable<Element> dependencies) =>
        [
            .. dependencies.Select(dependency => dependency with { Inputs = [dependency.Inputs[0], .. dependency.Inputs.Skip(1).OrderBy(Rank)] })
                .OrderBy(dependency => (Rank(dependency.Inputs[1]), Rank(dependency.Inputs[^1]))),
        ];

        IEnumerable<Element> Split(Element dependency) => dependency.Inputs.Skip(1).GroupBy(Rank).Select((dependents, place) => place == 0
            ? dependency with { Inputs = [dependency.Inputs[0], .. dependents] }
            : new Element(lowering.FreshName(dependency.Name), ElementKind.Dependency, [dependency.Inputs[0], .. dependents]));
    }
}
