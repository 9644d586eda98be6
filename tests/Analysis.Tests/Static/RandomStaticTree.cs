using System.Globalization;
using GalileoTools.Analysis.Static;

namespace GalileoTools.Analysis.Tests;

/// <summary>A seeded tree in which no order of failures matters, and its answers by trying every set of failed events.</summary>
internal sealed class RandomStaticTree
{
    private static readonly string[] Chances = ["0.5", "0.1", "0.1", "0.9", "0.03", "0.7", "1e-9", "1e-15", "1e-30", "0.999999999999"];

    private readonly bool[] _fails;

    /// <summary>A third of the trees have negations, and a third dependencies and hot spares.</summary>
    public RandomStaticTree(int seed, int mostEvents = 8)
    {
        var random = new Random(seed);
        EventCount = random.Next(Math.Max(2, mostEvents - 5), mostEvents + 1);
        List<string> names = [.. Enumerable.Range(0, EventCount).Select(index => $"e{index}")];
        var lines = names.ConvertAll(name => $"{name} prob={Chances[random.Next(Chances.Length)]};");
        var unused = new List<string>(names);
        if (seed % 3 == 2 && random.Next(2) == 0)
        {
            lines.Add("standby hsp e0 e1;");
            names = [.. names[2..], "standby"];
            unused = [.. names];
        }

        for (var gates = random.Next(1, 2 * mostEvents); gates > 0; gates--)
        {
            var kind = seed % 3 == 1 && random.Next(3) == 0
                ? random.GetItems(["not", "nand", "nor", "xor", "iff"], 1)[0]
                : random.GetItems(["and", "or", "and", "or", "vot"], 1)[0];
            List<string> inputs =
                [.. Enumerable.Range(0, kind == "not" ? 1 : random.Next(2, 5)).Select(_ => Pick()), .. gates == 1 && kind != "not" ? unused.Take(4) : []];
            names.Add($"g{gates}");
            unused.Add(names[^1]);
            lines.Add($"{names[^1]} {(kind == "vot" ? $"vot{random.Next(1, inputs.Count + 1)}" : kind)} {string.Join(' ', inputs)};");
        }

        for (var dependencies = seed % 3 == 2 ? random.Next(1, 5) : 0; dependencies > 0; dependencies--)
        {
            var trigger = names[random.Next(names.Count)];
            var dependents = Enumerable.Range(0, 2).Select(_ => $"e{random.Next(EventCount)}").Distinct().Where(name => name != trigger).ToList();
            lines.Add(dependents.Count > 0 ? $"d{dependencies} fdep {trigger} {string.Join(' ', dependents)};" : "");
        }

        Text = $"{string.Join('\n', lines)}\ntoplevel g1;";
        Tree = Trees.Parse(Text);
        _fails = [.. States.Select(Settle)];

        string Pick()
        {
            var name = unused.Count > 0 && random.Next(3) > 0 ? unused[random.Next(unused.Count)] : names[random.Next(names.Count)];
            unused.Remove(name);
            return name;
        }
    }

    public string Text { get; }

    /// <summary>Its basic events come first, so that bit i of a state is element i.</summary>
    public FaultTree Tree { get; }

    public int EventCount { get; }

    public IEnumerable<int> States => Enumerable.Range(0, 1 << EventCount);

    private Chance[] Events => field ??= [.. Tree.Elements.Take(EventCount).Select(each => ((Distribution.Probability)each.Distribution).Chance)
        .Select(chance => new Chance(chance.ToDouble(), (1 - chance).ToDouble()))];

    public bool Fails(int state) => _fails[state];

    /// <summary>The probability of a state, leaving out the events of <paramref name="ignored"/>.</summary>
    public double Weight(int state, int ignored = 0) => Enumerable.Range(0, EventCount).Where(bit => ((ignored >> bit) & 1) == 0)
        .Aggregate(1.0, (product, bit) => product * (((state >> bit) & 1) == 1 ? Events[bit].Failure : Events[bit].Survival));

    /// <summary>The mean of a function of the state over all but the <paramref name="given"/> events, which it sees as working.</summary>
    public double Mean(Func<int, int> value, int given = 0) =>
        States.Where(state => (state & given) == 0 && value(state) != 0).Sum(state => Weight(state, given) * value(state));

    /// <summary>Asserts agreement to nine digits of the value, or of <paramref name="scale"/> where terms of both signs make it up.</summary>
    public void AssertClose(double expected, double actual, double scale = 0) => Assert.True(
        expected.Equals(actual) || Math.Abs(expected - actual) <= 1e-9 * Math.Max(Math.Abs(expected), scale),
        string.Create(CultureInfo.InvariantCulture, $"expected {expected}, found {actual}\n{Text}"));

    private bool Settle(int state)
    {
        var failed = new bool[Tree.Count];
        for (var before = -1; before != state;)
        {
            before = state;
            foreach (var (index, element) in Tree.Elements.Index())
            {
                var (count, all) = (element.Inputs.Count(input => failed[input]), element.Inputs.Length);
                failed[index] = element.Kind switch
                {
                    ElementKind.BasicEvent => ((state >> index) & 1) == 1,
                    ElementKind.And or ElementKind.Spare => count == all,
                    ElementKind.Or => count > 0,
                    ElementKind.Vote => count >= element.Threshold,
                    ElementKind.Not or ElementKind.Nor => count == 0,
                    ElementKind.Nand => count < all,
                    ElementKind.Xor => count % 2 == 1,
                    ElementKind.Iff => count == 0 || count == all,
                    _ => false,
                };
                if (element.Kind is ElementKind.Dependency && failed[element.Inputs[0]])
                {
                    state = element.Inputs.Skip(1).Aggregate(state, (bits, dependent) => bits | (1 << dependent));
                }
            }
        }

        return failed[Tree.Top];
    }
}
