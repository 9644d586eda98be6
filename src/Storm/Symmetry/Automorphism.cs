namespace GalileoTools.Storm;

/// <summary>Whether exchanging some elements leaves a tree as it is, which is what makes it right to fold them.</summary>
internal static class Automorphism
{
    public static bool Holds(FaultTree tree, IEnumerable<(int First, int Second)> exchanged)
    {
        var image = new Dictionary<int, int>();
        foreach (var (first, second) in exchanged)
        {
            if (!image.TryAdd(first, second) || !image.TryAdd(second, first))
            {
                return false;
            }
        }

        // The users stand for the inputs of a gate that stays, which may be many, unless their order counts.
        return !image.ContainsKey(tree.Top) && image.All(pair =>
            IsImage(pair.Key, pair.Value)
            && tree.Users[pair.Key].Select(Image).Order().SequenceEqual(tree.Users[pair.Value])
            && tree.Users[pair.Key].All(user => image.ContainsKey(user) || LabelledGraph.OrderedInputs(tree[user].Kind) == 0 || IsImage(user, user)));

        int Image(int element) => image.GetValueOrDefault(element, element);

        bool IsImage(int from, int to) => AreAlike(tree[from], tree[to]) && Arranged(tree[from].Renumber(Image)).SequenceEqual(Arranged(tree[to]));
    }

    private static bool AreAlike(Element one, Element other) =>
        (one.Kind, one.Threshold, one.Probability, one.Details.IsTransient)
        == (other.Kind, other.Threshold, other.Probability, other.Details.IsTransient);

    private static IEnumerable<int> Arranged(Element element)
    {
        var ordered = LabelledGraph.OrderedInputs(element.Kind);
        return element.Inputs.Take(ordered).Concat(element.Inputs.Skip(ordered).Order());
    }
}
