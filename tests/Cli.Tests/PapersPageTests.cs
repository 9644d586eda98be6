using System.Text.RegularExpressions;

namespace GalileoTools.Cli.Tests;

/// <summary>Runs the command in each row of docs/papers.md, in their order, and looks for what the row says that it prints.</summary>
public class PapersPageTests
{
    [FactNeeding("bash")]
    public void EveryCommandPrintsWhatThePageSays()
    {
        var rows = File.ReadLines(Places.InRoot("docs/papers.md"))
            .Select(line => Regex.Match(line, @"^\| [^|]+ \| `([^`]+)` \| ([^|]+) \|$")).Where(row => row.Success).ToList();
        using var shell = new Shell();

        Assert.Equal(File.ReadLines(Places.InRoot("docs/papers.md")).Count(line => line.StartsWith('|') && line.Contains("galileo ")), rows.Count);
        Assert.All(rows.AtLeast(50), row =>
        {
            var printed = Regex.Replace(shell.Run($"({row.Groups[1].Value}) 2>&1").Succeeded(), @"\s+", " ");
            foreach (Match claim in Regex.Matches(row.Groups[2].Value, "`([^`]+)`").AtLeast(1))
            {
                // A number must be whole, and not the start of a longer one.
                var text = Regex.Escape(claim.Groups[1].Value);
                Assert.True(Regex.IsMatch(printed, $@"(?<![\d.]){text}(?!(?<=\d)[\de])"), $"{row.Groups[1]} does not print {claim}:\n{printed}");
            }
        });
    }

    /// <summary>The values that the paper prints, to the precision that the page states.</summary>
    [Theory]
    [InlineData("ahrs", 10, 0.009950461197)]
    [InlineData("ahrs", 100, 0.0954423939)]
    [InlineData("hecs", 10, 0.01710276373)]
    [InlineData("hecs", 100, 0.1762782397)]
    [InlineData("hcas", 10, 2.99929683e-5)]
    [InlineData("hcas", 100, 0.000300083976)]
    [InlineData("hcas", 100000, 0.3460009685)]
    public void TheExamplesGiveThePublishedProbabilities(string example, double time, double published) => Assert.InRange(
        Library.FaultTreeOperations.Unreliability(Trees.Load(Places.InRoot($"examples/{example}.dft")), time).Max - published, 0, 4e-8);
}
