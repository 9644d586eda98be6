using System.Globalization;

namespace GalileoTools.Parser.Tests;

/// <summary>Seeded damage to a sound file. <c>GALILEO_FUZZ_ROUNDS</c> makes the run longer.</summary>
internal static class Damage
{
    /// <summary>Asserts that each damaged copy yields either a tree or an error, and that both happen.</summary>
    public static void Survives(string sound, params string[] fragments)
    {
        var rounds = int.Parse(Environment.GetEnvironmentVariable("GALILEO_FUZZ_ROUNDS") ?? "1500", CultureInfo.InvariantCulture);
        var (random, read) = (new Random(1), 0);
        for (var round = 0; round < rounds; round++)
        {
            var text = sound;
            for (var edits = random.Next(1, 4); edits > 0; edits--)
            {
                var (at, from) = (random.Next(1, text.Length), random.Next(sound.Length));
                var insert = random.Next(3) switch { 0 => "", 1 => fragments[random.Next(fragments.Length)], _ => sound.Substring(from, random.Next(Math.Min(40, sound.Length - from))) };
                text = text.Remove(at, random.Next(Math.Min(8, text.Length - at))).Insert(at, insert);
            }

            var result = TreeReader.Parse(text);
            Assert.True(result.Tree is null == result.Diagnostics.Any(diagnostic => diagnostic.Severity is Severity.Error), text);
            read += result.Tree is null ? 0 : 1;
        }

        Assert.InRange(read, rounds / 100, rounds * 9 / 10);
    }
}
