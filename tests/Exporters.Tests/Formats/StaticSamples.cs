namespace GalileoTools.Exporters.Tests;

/// <summary>Seeded static trees with every kind of gate, shared and repeated inputs, and their meaning by brute force.</summary>
internal static class StaticSamples
{
    public const int Events = 5;

    private static readonly string[] Keywords = ["and", "or", "vot", "vot", "inhibit", "not", "nand", "nor", "xor", "iff"];
    private static readonly string[] Distributions = ["lambda=1/3", "lambda=0.25", "prob=0.3", "rate=2 shape=1.5"];

    /// <summary>The probability that each of the distributions has failed at time 1.</summary>
    private static readonly double[] Chances = [1 - Math.Exp(-1.0 / 3), 1 - Math.Exp(-0.25), 0.3, 1 - Math.Exp(-Math.Pow(0.5, 1.5))];

    /// <summary>The events are e0, e1 and so on, and come first.</summary>
    public static FaultTree Create(int seed)
    {
        var random = new Random(seed);
        var lines = Enumerable.Range(0, Events).Select(index => $"e{index} {Distributions[index % Distributions.Length]};").ToList();
        for (var gates = random.Next(1, 7); gates > 0; gates--)
        {
            var keyword = Keywords[random.Next(Keywords.Length)];
            var count = keyword == "not" ? 1 : random.Next(keyword == "inhibit" ? 2 : 1, 5);
            var inputs = Enumerable.Range(0, count).Select(place => $"e{(place == 0 ? lines.Count - 1 : random.Next(lines.Count))}").ToList();
            lines.Add($"e{lines.Count} {keyword}{(keyword == "vot" ? random.Next(1, count + 1) : "")} {string.Join(' ', inputs)};");
        }

        return Trees.Parse($"toplevel e{lines.Count - 1};\n{string.Join('\n', lines)}");
    }

    /// <summary>Whether the basic event of this name has failed in the state, which has a bit for each.</summary>
    public static bool HasFailed(string name, int state) => ((state >> (name[1] - '0')) & 1) == 1;

    public static bool Fails(FaultTree tree, int index, int state)
    {
        var (element, all) = (tree[index], tree[index].Inputs.Length);
        var failed = element.Inputs.Count(input => Fails(tree, input, state));
        return element.Kind switch
        {
            ElementKind.BasicEvent => HasFailed(element.Name, state),
            ElementKind.And or ElementKind.Inhibit => failed == all,
            ElementKind.Or => failed > 0,
            ElementKind.Vote => failed >= element.Threshold,
            ElementKind.Not or ElementKind.Nor => failed == 0,
            ElementKind.Nand => failed < all,
            ElementKind.Xor => failed % 2 == 1,
            _ => failed == 0 || failed == all,
        };
    }

    public static IEnumerable<int> States => Enumerable.Range(0, 1 << Events);

    public static double UnreliabilityAtOne(FaultTree tree) => States.Where(state => Fails(tree, tree.Top, state)).Sum(state =>
        Enumerable.Range(0, Events).Aggregate(1.0, (product, bit) => product * (HasFailed($"e{bit}", state) ? Chances[bit % Chances.Length] : 1 - Chances[bit % Chances.Length])));
}
