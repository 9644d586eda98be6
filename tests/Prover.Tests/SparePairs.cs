using System.Globalization;
using GalileoTools.Parser;

namespace GalileoTools.Prover.Tests;

internal sealed record SpelledTree(string Text, FaultTree Tree);

/// <summary>A tree, a mutant of it, and whether the brute-force reference finds the same values for both.</summary>
internal sealed record SparePair(SpelledTree First, SpelledTree Second, bool AreSame)
{
    public override string ToString() => $"{First.Text}\n{Second.Text}";
}

/// <summary>Seeded random trees with spare gates, and their mutants. GALILEO_SPARE_TREES asks for more of each family.</summary>
internal static class SparePairs
{
    private const string Generate = """
        import random_trees, sys
        for family in ("spares", "fdep-spares", "everything"):
            for seed in range(int(sys.argv[1])):
                print(random_trees.generate(family, str(seed)), end="\f")
        """;

    private const string Compare = """
        import dftref, sys
        texts = open(sys.argv[1]).read().split("\f")
        for first, second in zip(texts[::2], texts[1::2]):
            print(dftref.same(dftref.parse(first), dftref.parse(second)))
        """;

    private static readonly Lazy<List<SpelledTree>> AllTrees = new(MakeTrees);
    private static readonly Lazy<List<SparePair>> AllMutants = new(MakeMutants);

    public static List<SpelledTree> Originals => AllTrees.Value;

    public static List<SparePair> Mutants => AllMutants.Value;

    private static List<SpelledTree> MakeTrees()
    {
        var count = Environment.GetEnvironmentVariable("GALILEO_SPARE_TREES") ?? "40";
        var texts = Outside.Python("-c", Generate, count).Succeeded().Split('\f');
        return [.. texts.Where(text => text.Contains(" wsp ", StringComparison.Ordinal)).Select(Read).OfType<SpelledTree>()];
    }

    private static List<SparePair> MakeMutants()
    {
        using var scratch = new Scratch();
        var pairs = Originals.Index().SelectMany(each => MutantsOf(each.Item.Text, new Random(each.Index)), (each, text) => (each.Item, Text: text))
            .Where(pair => pair.Text != pair.Item.Text).Select(pair => (First: pair.Item, Second: Read(pair.Text)!))
            .Where(pair => pair.Second is not null).ToList();
        var file = scratch.Write("pairs", string.Join('\f', pairs.Select(pair => $"{pair.First.Text}\f{pair.Second.Text}")));
        var answers = Outside.Python("-c", Compare, file).Succeeded().Split('\n', StringSplitOptions.RemoveEmptyEntries);
        Assert.Equal(pairs.Count, answers.Length);
        return [.. pairs.Zip(answers, (pair, answer) => new SparePair(pair.First, pair.Second, bool.Parse(answer)))];
    }

    /// <summary>Null for a tree without a meaning, or one that the reader lowers to what the reference does not know.</summary>
    private static SpelledTree? Read(string text) =>
        TreeReader.Parse(text).Tree is { } tree && tree.Count == text.Count(letter => letter == ';') - 1 ? new SpelledTree(text, tree) : null;

    private static List<string> MutantsOf(string text, Random random)
    {
        var lines = text.Split('\n', StringSplitOptions.RemoveEmptyEntries).Select(line => line.TrimEnd(';').Split(' ')).ToList();
        var spares = lines.Where(words => words[1] == "wsp").SelectMany(words => words.Skip(3)).DefaultIfEmpty(lines[0][1]).ToList();
        var shared = spares[random.Next(spares.Count)];
        return
        [
            Changed(words => words is [_, "wsp", _, _, ..], words => [.. words[..^2], words[^1], words[^2]]),
            Changed(words => words is [_, "wsp", _, _, ..], words => words[..^1]),
            Changed(words => words[1] == "wsp" && !words.Contains(shared), words => [.. words, shared]),
            Changed(words => words[1] == "wsp", words => [words[0], "and", .. words[2..]]),
            Changed(words => words[^1].StartsWith("dorm=", StringComparison.Ordinal), words => [.. words[..^1], Dormancy()]),
            Changed(words => words is [_, "fdep", _, _, ..], words => words.Length > 4 ? words[..^1] : []),
        ];

        string Dormancy() => string.Create(CultureInfo.InvariantCulture, $"dorm={random.Next(3) / 2.0}");

        string Changed(Predicate<string[]> fits, Func<string[], string[]> change)
        {
            var fitting = lines.FindAll(fits);
            var chosen = fitting.Count == 0 ? null : fitting[random.Next(fitting.Count)];
            var changed = lines.Select(words => words == chosen ? change(words) : words).Where(words => words.Length > 0);
            return string.Concat(changed.Select(words => $"{string.Join(' ', words)};\n"));
        }
    }
}
