using GalileoTools.Model;
using GalileoTools.Parser;

namespace GalileoTools.Support;

/// <summary>Small seeded trees made of near twins that share events, spares, triggers and restrictions, to tempt unsound shortcuts.</summary>
public sealed class TangledTrees
{
    private readonly Random _random;
    private readonly List<string> _lines = [];

    private TangledTrees(int seed) => _random = new Random(seed);

    /// <summary>The texts, and the trees, of those among the first seeds that are valid.</summary>
    public static IEnumerable<(string Text, FaultTree Tree)> Valid(int seeds, bool negations = false, ReadOptions? options = null) =>
        from seed in Enumerable.Range(0, seeds)
        let text = new TangledTrees(seed).Write(negations)
        let tree = TreeReader.Parse(text, options).Tree
        where tree is not null
        select (text, tree);

    private string Write(bool negations)
    {
        // A name with # exists once in each twin.
        var copies = Pick(1, 2, 2, 2, 3);
        List<string> events = [.. Enumerable.Range(0, copies == 1 ? 5 : 5 - copies).Select(number => $"E{number}#"), "S", "T"];
        events.ForEach(name => _lines.Add($"{name} {Attributes()};"));
        List<string> unused = [.. events.OrderBy(_ => _random.Next())], outputs = [.. events];
        for (var (number, count) = (0, _random.Next(1, copies == 1 ? 5 : 4)); number < count; number++)
        {
            var kind = Pick("and", "or", "or", "vot2", "pand", "por", "wsp", "wsp", "wsp");
            var inputs = Enumerable.Range(0, kind == "vot2" ? 3 : Pick(2, 2, 3)).Select(_ => TakeInput(unused, outputs)).Distinct();
            _lines.Add($"G{number}# {kind} {string.Join(' ', kind == "wsp" ? inputs.OrderBy(input => !input.EndsWith('#')) : inputs)};");
            unused.Insert(_random.Next(2) * unused.Count, $"G{number}#");
            outputs.Add($"G{number}#");
        }

        for (var (number, count) = (0, Pick(0, 1, 2, 2, 3, 4)); number < count; number++)
        {
            AddConstraint(number, events, outputs, copies);
        }

        var roots = unused.Where(name => name[0] == 'G' ? _random.Next(8) > 0 : _random.Next(3) == 0).Append(outputs[^1]).Distinct();
        AddTop([.. roots.SelectMany(root => Copies(root, copies))], negations);
        return $"toplevel Top;\n{string.Join('\n', _lines.SelectMany(line => Copies(line, copies)).OrderBy(_ => _random.Next()))}\n";
    }

    private static IEnumerable<string> Copies(string text, int copies) =>
        text.Contains('#', StringComparison.Ordinal) ? "abc"[..copies].Select(letter => text.Replace('#', letter)) : [text];

    private void AddConstraint(int number, List<string> events, List<string> outputs, int copies)
    {
        var kind = Pick("fdep", "fdep", "fdep", "fdep", "pdep=0.4", "seq", "mutex");
        var isDependency = kind[1] == 'd';
        string[] inputs = [.. Enumerable.Range(0, Pick(2, 2, 3)).Select(place => Pick([.. (place > 0 && isDependency) || _random.Next(2) == 0 ? events : outputs])).Distinct()];
        var spelled = Pick(
            string.Join(' ', inputs),
            string.Join(' ', inputs),
            string.Join(' ', inputs.Select(input => input.Replace('#', "abc"[_random.Next(copies)]))),
            string.Join(' ', inputs.Skip(1).SelectMany(input => Copies(input, copies)).Prepend(inputs[0].Replace('#', 'a')).Distinct()));
        if (inputs.Length > 1)
        {
            _lines.Add($"C{number}{(spelled.Contains('#', StringComparison.Ordinal) ? "#" : "")} {kind} {spelled};");
        }
    }

    private void AddTop(List<string> inputs, bool negations)
    {
        var negated = _random.Next(inputs.Count);
        if (negations)
        {
            _lines.Add($"N not {inputs[negated]};");
            inputs[negated] = "N";
        }

        var kind = negations ? Pick("and", "or", "nand", "nor", "xor", "iff") : Pick("and", "and", "or", "vot2", "pand");
        _lines.Add($"Top {(inputs.Count > 1 ? kind : "or")} {string.Join(' ', inputs)};");
    }

    private string TakeInput(List<string> unused, List<string> outputs)
    {
        if (unused.Count == 0 || _random.Next(7) == 0)
        {
            return Pick([.. outputs]);
        }

        var input = unused[0];
        unused.RemoveAt(0);
        return input;
    }

    private string Attributes() => _random.Next(14) switch
    {
        0 => "prob=0.3 dorm=1",
        1 => "lambda=0 dorm=1",
        2 => $"lambda=2 phases=2 dorm={Pick("0", "1")}",
        _ => $"lambda={Pick("1", "1", "2", "0.5")} dorm={Pick("0", "0.5", "1")}",
    };

    private T Pick<T>(params T[] choices) => choices[_random.Next(choices.Length)];
}
