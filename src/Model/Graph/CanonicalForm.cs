namespace GalileoTools.Model;

/// <summary>A description of a tree without its names, the order of its lines, or the order of commutative inputs.</summary>
/// <remarks>
/// The key spells out the whole tree, so equal keys prove an isomorphism. Isomorphic trees get equal keys unless they are very large,
/// or so regular that colour refinement cannot tell unlike elements apart.
/// </remarks>
/// <param name="Key">The description.</param>
/// <param name="Order">All elements, each after its inputs. In trees with equal keys, the elements at the same place correspond.</param>
internal sealed record CanonicalForm(string Key, ImmutableArray<int> Order)
{
    private const long MaxWork = 4_000_000;

    /// <param name="tree">The tree, usually an extracted module.</param>
    /// <param name="tag">Tells elements apart beyond their attributes, such as leaves that stand for different modules.</param>
    public static CanonicalForm Of(FaultTree tree, Func<int, int>? tag = null)
    {
        var descriptions = Describe(tree, tag);
        var colours = Colour(tree, descriptions);
        var arranged = tree.Elements.Select(element => element with { Inputs = [.. Arrange(element, input => colours[input])] });
        var roots = Enumerable.Range(0, tree.Count).Where(element => tree.Users[element].Count == 0).OrderBy(element => colours[element]);
        var order = GraphOrder.Below(tree.With([.. arranged], tree.Top), roots.Prepend(tree.Top));
        var places = PlacesIn(order);
        var key = new StringBuilder(tree.SimultaneousDependencies ? "simultaneous\n" : "");
        foreach (var element in order)
        {
            var inputs = Arrange(tree[element], input => (ulong)places[input]).Select(input => places[input]);
            key.Append(descriptions[element]).Append(':').AppendJoin(',', inputs).Append('\n');
        }

        return new CanonicalForm(key.ToString(), order);
    }

    private static IEnumerable<int> Arrange(Element element, Func<int, ulong> rank)
    {
        var ordered = LabelledGraph.OrderedInputs(element.Kind);
        return element.Inputs.Take(ordered).Concat(element.Inputs.Skip(ordered).OrderBy(rank));
    }

    private static int[] PlacesIn(ImmutableArray<int> order)
    {
        var places = new int[order.Length];
        for (var place = 0; place < order.Length; place++)
        {
            places[order[place]] = place;
        }

        return places;
    }

    private static string[] Describe(FaultTree tree, Func<int, int>? tag)
    {
        var numbers = new Dictionary<Quantity, string>();
        return [.. tree.Elements.Select((element, index) => string.Create(
            CultureInfo.InvariantCulture,
            $"{(index == tree.Top ? "top " : "")}{(int)element.Kind} {tag?.Invoke(index)} {Attributes(element)}"))];

        string Attributes(Element element) => element.Kind switch
        {
            ElementKind.BasicEvent =>
                $"{Law(element.Distribution)} {Text(element.Dormancy)} {element.Details.IsTransient} {Repair(element.Details.RepairRate)}",
            ElementKind.Dependency => Text(element.Probability),
            ElementKind.Vote => Text(element.Threshold),
            _ => element.IsExclusive ? "exclusive" : element.Details.Keyword ?? "",
        };

        string Repair(Quantity? rate) => rate is null ? "" : Text(rate);

        string Law(Distribution distribution) => distribution switch
        {
            Distribution.Exponential(var rate) => $"exponential {Text(rate)}",
            Distribution.Erlang(var rate, var phases) => $"erlang {Text(rate)} {Text(phases)}",
            Distribution.Probability(var chance) => $"probability {Text(chance)}",
            Distribution.Weibull(var scale, var shape) => $"weibull {Text(scale)} {Text(shape)}",
            Distribution.LogNormal(var mean, var deviation) => $"lognormal {Text(mean)} {Text(deviation)}",
            _ => throw new ArgumentOutOfRangeException(nameof(distribution)),
        };

        string Text(Quantity quantity) => numbers.TryGetValue(quantity, out var text) ? text : numbers[quantity] = Spelled(quantity);
    }

    /// <summary>Hexadecimal takes linear time, and the exact rates of a collapsed module have thousands of digits.</summary>
    private static string Spelled(Quantity quantity) => quantity.IsConstant
        ? string.Create(CultureInfo.InvariantCulture, $"{quantity.Value.Numerator:x}:{quantity.Value.Denominator:x}")
        : quantity.ToString();

    /// <summary>Once every shared element has a colour of its own, the rest is a forest, in which like colours are interchangeable.</summary>
    private static ulong[] Colour(FaultTree tree, string[] descriptions)
    {
        var order = tree.BottomUp;
        var places = PlacesIn(tree.BottomUp);
        var graph = new LabelledGraph(
            [.. order.Select(element => tree[element].Inputs.Select(input => places[input]).ToArray())],
            node => LabelledGraph.OrderedInputs(tree[order[node]].Kind));
        ulong[] colours = [.. order.Select(element => descriptions[element].Aggregate(0UL, (hash, letter) => LabelledGraph.Mix(hash + letter)))];
        graph.Refine(colours);
        var shared = Enumerable.Range(0, tree.Count).Where(node => tree.Users[order[node]].Count > 1).ToList();
        for (var work = 0L; work < MaxWork; work += graph.Size)
        {
            if (shared.GroupBy(node => colours[node]).Where(alike => alike.Count() > 1).MinBy(alike => alike.Key) is not { } tie)
            {
                break;
            }

            colours[tie.First()]++;
            graph.Refine(colours);
        }

        return Array.ConvertAll(places, place => colours[place]);
    }
}
