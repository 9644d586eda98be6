using System.Globalization;
using System.Text.Json;
using GalileoTools.Exporters;

namespace GalileoTools.Transforms.Tests;

/// <summary>Collects reductions, and has the brute-force reference confirm them all in one run.</summary>
internal sealed class Judge
{
    private readonly List<string> _pairs = [];

    public static string Text(FaultTree tree) => Written.Text(GalileoWriter.Prepare(tree).WriteTo);

    public void Add(string label, string before, string after, IEnumerable<string> keep) => _pairs.Add(JsonSerializer.Serialize(new { label, before, after, keep }));

    /// <summary>Returns how many were compared, which is all but a few that are too large.</summary>
    public int Confirm(int atLeast)
    {
        using var scratch = new Scratch();
        var verdict = Outside.Python(Places.InRoot("tests/Transforms.Tests/Attack/judge_pairs.py"), scratch.Write("pairs.jsonl", string.Join('\n', _pairs))).Succeeded();
        Assert.True(verdict.Count('\n') == 1, verdict);
        var compared = int.Parse(verdict.Split(' ')[0], CultureInfo.InvariantCulture);
        Assert.True(compared > 0.98 * _pairs.Count, verdict);
        Floors.AssertCompared(compared, atLeast);
        return compared;
    }
}
