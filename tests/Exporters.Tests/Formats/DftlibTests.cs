using System.Globalization;
using System.Text.Json;

namespace GalileoTools.Exporters.Tests;

/// <summary>dftlib has read the verified texts in tests/snapshots/json, except for the negative mean of which one warns.</summary>
public sealed class DftlibTests
{
    private const string Third = "toplevel T; T or A B; A lambda=1/3; B lambda=1;";

    [Fact]
    public void AFractionIsADecimalForDftlib()
    {
        var rate = Nodes(Formats.Write("json", Trees.Parse(Third)))[1].GetProperty("rate").GetString()!;

        // The rate that dftlib reports for this file.
        Assert.Equal(0.3333333333333333, double.Parse(rate, CultureInfo.InvariantCulture));
    }

    [Theory]
    [InlineData("fractions-everywhere")]
    [InlineData("expressions-like-numbers")]
    public void EveryNumberComesBackExactly(string name)
    {
        var tree = Trees.Load(Places.InRoot($"tests/snapshots/json/{name}.dft"));
        var back = Trees.Parse(Formats.Write("json", tree));

        Assert.Equal(tree.Elements.SelectMany(element => element.Quantities()), back.Elements.SelectMany(element => element.Quantities()));
    }

    [Fact]
    public void AChangedDecimalOutweighsItsFraction()
    {
        var back = Trees.Parse(Formats.Write("json", Trees.Parse(Third)).Replace("0.33333333333333333", "0.33", StringComparison.Ordinal));

        Assert.Equal(new Distribution.Exponential(new Rational(33, 100)), back[back.IndexOf("A")].Distribution);
    }

    [Fact]
    public void ADeepTreeIsListedFromTheBottomUp()
    {
        const int Depth = 1000;
        var gates = string.Concat(Enumerable.Range(0, Depth).Select(level => $"G{level} or G{level + 1};"));
        var text = Formats.Write("json", Trees.Parse($"toplevel G0; {gates} G{Depth} lambda=1;"));

        Assert.Equal(Enumerable.Range(0, Depth + 1).Reverse().Select(level => $"G{level}"), Nodes(text).Select(node => node.GetProperty("name").GetString()));
        Assert.Equal("G0", Trees.Parse(text).TopEvent);
        Assert.Equal(text, Formats.Write("json", Trees.Parse(text)));
    }

    [Theory]
    [InlineData("toplevel T; T mean=-1 stddev=1;", "negative mean")]
    [InlineData("toplevel T; T lambda=1 phases=2 repair=1;", "drops the repair")]
    [InlineData("""{"toplevel": "0", "nodes": [{"data": {"id": "0", "name": "T", "type": "be", "rate": 1, "transient": true}}]}""", "transient")]
    public void WarnsOfWhatDftlibLacks(string source, string mention) =>
        Assert.Contains(mention, Assert.Single(Formats.Prepare("json", Trees.Parse(source)).Warnings, warning => warning.Code == "GAL1209").Message);

    private static List<JsonElement> Nodes(string text) =>
        [.. JsonDocument.Parse(text).RootElement.GetProperty("nodes").EnumerateArray().Select(node => node.GetProperty("data"))];
}
