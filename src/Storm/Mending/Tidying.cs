namespace GalileoTools.Storm;

/// <summary>The respellings that cost Storm nothing, and so are made in every tree of any size.</summary>
internal static class Tidying
{
    /// <summary>SEQ(a, b, c) → SEQ(a, b), SEQ(b, c). A SEQ only ever compares neighbours.</summary>
    public static FaultTree WithPairedSequences(FaultTree tree)
    {
        var editor = new TreeEditor(tree);
        foreach (var index in editor.Where(element => element is { Kind: ElementKind.Seq, Inputs.Length: > 2 }))
        {
            var sequence = tree[index];
            editor[index] = sequence with { Inputs = sequence.Inputs[..2] };
            for (var place = 1; place + 1 < sequence.Inputs.Length; place++)
            {
                editor.Add(new Element(sequence.Name, ElementKind.Seq, sequence.Inputs.Slice(place, 2)));
            }
        }

        return editor.Tree;
    }

    /// <summary>Puts the dependents that may race first, and all that Storm explores next to each other.</summary>
    /// <remarks>An FDEP with dependents of several ranks is split where sorting is not enough. A PDEP has one coin, and is only sorted.</remarks>
    public static FaultTree WithOrderedDependencies(FaultTree tree)
    {
        var editor = new TreeEditor(tree);
        var places = editor.Where(element => element.Kind is ElementKind.Dependency);
        if (places.Count == 0)
        {
            return tree;
        }

        var sensitivity = new OrderSensitivity(tree);
        var sorted = Sorted(places.Select(index => tree[index]));
        var ranks = sorted.SelectMany(dependency => dependency.Inputs.Skip(1)).Select(Rank).ToList();
        if (ranks.Zip(ranks.Skip(1)).Any(pair => pair.First > pair.Second))
        {
            sorted = Sorted(sorted.SelectMany(dependency => dependency.Probability.IsOne ? Split(dependency) : [dependency]));
        }

        sorted[places.Count..].ForEach(part => editor.Append(part));
        foreach (var (place, dependency) in places.Zip(sorted))
        {
            editor[place] = dependency;
        }

        return editor.Tree;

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
            : new Element(editor.FreshName(dependency.Name), ElementKind.Dependency, [dependency.Inputs[0], .. dependents]));
    }
}
