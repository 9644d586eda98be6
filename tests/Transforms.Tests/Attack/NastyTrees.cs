using System.Text;

namespace GalileoTools.Transforms.Tests;

/// <summary>Small seeded trees full of the rules' patterns, with spare modules, dependencies and restrictions laid across them at random.</summary>
internal sealed class NastyTrees
{
    private const int MostEvents = 7;

    private readonly Random _random;
    private readonly List<string> _lines = [];
    private readonly List<string> _events = [];
    private readonly List<string> _outputs = [];
    private readonly List<string> _spares = [];
    private readonly double _spareShare;
    private readonly double _constantShare;
    private readonly double _reuse;
    private readonly string[] _kinds;

    private NastyTrees(Random random, bool negations)
    {
        _random = random;
        (_spareShare, _constantShare, _reuse) = (Pick(0, 0.3, 0.5), Pick(0, 0.1, 0.3), Pick(0.1, 0.3, 0.5));
        string[] plain = ["and", "or", "or", "vot"];
        _kinds = negations ? [.. plain, "not", "not", "nand", "nor", "xor", "iff"] : Chance(0.5) ? plain : [.. plain, "pand", "pand", "por"];
    }

    /// <summary>A tree that the reader takes, and some of its elements to keep.</summary>
    public static (string Text, ImmutableArray<string> Keep) Generate(int seed, bool negations = false)
    {
        for (var random = new Random(seed); ;)
        {
            var builder = new NastyTrees(random, negations);
            var text = builder.Tree();
            if (builder._events.Count <= MostEvents + 2 && Parser.TreeReader.Parse(text).Tree is not null)
            {
                return (text, [.. builder.Some(builder._outputs, builder.Pick(0, 0, 0, 1, 2)).Distinct()]);
            }
        }
    }

    private string Tree()
    {
        List<string> scope = [];
        var top = Chance(_spareShare / 4) ? Spare(2) : Gate(Pick(2, 2, 3), scope);
        Repeat(Chance(_spareShare / 2) ? 1 : 0, () => Spare(1));
        Repeat(Pick(0, 0, 0, 1, 2), () => Add("G", Pick("or", "and"), [.. Some(_outputs, Pick(1, 2)), .. Chance(0.5) ? [Event()] : Array.Empty<string>()]));
        Repeat(Pick(0, 1, 1, 2, 3), () =>
        {
            var trigger = Chance(0.3) ? Event() : Chance(0.4) ? _outputs[^1] : Pick([.. _outputs]);
            var start = _random.Next(_events.Count);
            Repeat(Pick(1, 1, 1, 2), () =>
                Add("D", Pick("fdep", "fdep", "fdep", "pdep=0.4"), [trigger, .. Chance(0.5) ? _events.Skip(start).Take(Pick(2, 3, 4)) : Some(_events, Pick(1, 2))]));
        });
        Repeat(Pick(0, 0, 0, 1, 2), () => Add("R", Pick("seq", "seq", "mutex"), Some(Chance(0.6) ? _events : _outputs, Pick(2, 2, 3))));
        return new StringBuilder($"toplevel {top};\n").AppendJoin("", _lines).ToString();
    }

    private string Element(int depth, List<string> scope)
    {
        if (scope.Count > 0 && (Chance(_reuse) || _events.Count >= MostEvents))
        {
            return Pick([.. scope]);
        }

        scope.Add(depth == 0 || _events.Count >= MostEvents || Chance(0.2) ? Event() : Chance(_spareShare) ? Spare(depth) : Gate(depth, scope));
        return scope[^1];
    }

    private string Gate(int depth, List<string> scope)
    {
        string Next() => Element(depth - 1, scope);
        var kind = Pick(_kinds);
        if (kind is "not" || Chance(0.65))
        {
            return Add("G", kind, [.. Enumerable.Range(0, kind is "not" ? 1 : Pick(1, 2, 2, 2, 3, 4)).Select(_ => Next())]);
        }

        // Two gates over nearly the same inputs, as most laws have them.
        var (a, b, c, inner) = (Next(), Next(), Next(), Pick(_kinds.Where(each => each != "not").ToArray()));
        var first = Add("G", inner, [a, b]);
        var second = Add("G", Chance(0.8) ? inner : Pick("and", "or", _kinds[^1]), Pick<string[]>([b, a], [a, c], [c, b], [b, c], [a, b], [a, b, c]));
        scope.AddRange(Chance(0.2) ? [first] : []);
        return Add("G", kind, Pick<string[]>([first, second], [first, second], [first, second, c], [first, b], [c, first]));
    }

    private string Spare(int depth)
    {
        var own = Enumerable.Range(0, Pick(1, 2, 2, 3)).Select(_ => Element(Pick(0, depth - 1, depth), [])).ToList();
        var shared = _spares.Count > 0 && Chance(0.5) ? [Pick([.. _spares])] : Array.Empty<string>();
        _spares.AddRange(own.Skip(Chance(0.9) ? 1 : 0));
        return Add("G", "wsp", [.. own, .. shared]);
    }

    private string Event()
    {
        var attributes = Chance(_constantShare)
            ? Pick("lambda=0 dorm=0", "lambda=0 dorm=1", "prob=0", "prob=1", "prob=1", "prob=0.3")
            : $"lambda={Pick("0.5", "1", "1", "2", "3")} dorm={Pick("0", "0.5", "1", "1")}{(Chance(0.04) ? " phases=2" : "")}";
        _events.Add(Add("E", attributes, []));
        return _events[^1];
    }

    private string Add(string prefix, string kind, string[] inputs)
    {
        var name = $"{prefix}{_lines.Count}";
        _lines.Add($"{string.Join(' ', [name, kind is "vot" ? $"vot{_random.Next(1, inputs.Length + 1)}" : kind, .. inputs])};\n");
        _outputs.AddRange(prefix is "E" or "G" ? [name] : []);
        return name;
    }

    private static void Repeat(int times, Action action)
    {
        for (var done = 0; done < times; done++)
        {
            action();
        }
    }

    private string[] Some(List<string> names, int count) => [.. Enumerable.Range(0, count).Select(_ => Pick([.. names]))];

    private bool Chance(double probability) => _random.NextDouble() < probability;

    private T Pick<T>(params T[] choices) => choices[_random.Next(choices.Length)];
}
