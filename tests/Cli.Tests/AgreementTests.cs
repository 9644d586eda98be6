using System.Text.Json;
using GalileoTools.Library;
using GalileoTools.Transforms;

namespace GalileoTools.Cli.Tests;

/// <summary>The library, the report and the command give one answer.</summary>
public class AgreementTests
{
    [Fact]
    public void TheLibraryAndTheReportReduceAsTheCommandDoes()
    {
        var (compared, finished) = (0, 0);
        foreach (var (text, tree) in TangledTrees.Valid(400))
        {
            if (Galileo.Pipe(text, "reduce", "-") is not { ExitCode: 0 } command)
            {
                continue;
            }

            Assert.Equal(command.Output, Written.Text(writer => tree.Reduce().WriteForStorm(writer)));
            compared++;
            if (Trees.Parse(command.Output).Count is var count && count != Reducer.Reduce(tree, new(), Budget.Default).Tree.Count)
            {
                Assert.Contains($"<dt>Elements</dt><dd>{tree.Count} → {count}</dd>", Galileo.Pipe(text, "report", "-").Succeeded());
                finished++;
            }
        }

        Assert.InRange(compared, 200, 400);
        Assert.InRange(finished, 3, 400);
    }

    [Fact]
    public void TheLibraryAnalysesAsTheCommandDoes()
    {
        var compared = 0;
        foreach (var (text, tree) in TangledTrees.Valid(400).Take(100))
        {
            if (Galileo.Pipe(text, "analyze", "-", "--time", "1", "--json") is { ExitCode: 0 } command)
            {
                var at = JsonDocument.Parse(command.Output).RootElement.GetProperty("unreliability")[0];
                var bounds = tree.Unreliability(1);
                Assert.Equal((at.GetProperty("min").GetDouble(), at.GetProperty("max").GetDouble()), (bounds.Min, bounds.Max));
                compared++;
            }
        }

        Assert.InRange(compared, 80, 100);
    }

    /// <summary>The two methods are named only if the relevant gate is proved as well as the top.</summary>
    [Fact]
    public void TheReportProvesRelevantElementsAsTheCommandDoes()
    {
        const string Plant = "toplevel T; T or z P; P pand G c; G or a b; a lambda=1; b lambda=2; c lambda=3; z prob=1;";
        var plain = Galileo.Pipe(Plant, "convert", "-", "--to", "json").Succeeded();
        var marked = plain.Replace("\"name\":\"P\"", "\"name\":\"P\",\"relevant\":true", StringComparison.Ordinal);

        Assert.NotEqual(Verdict(plain), Verdict(marked));
        Assert.Contains($"<b>{Verdict(marked)}</b>", Galileo.Pipe(marked, "report", "-").Succeeded());

        static string Verdict(string tree) =>
            Galileo.Pipe(tree, "reduce", "-", "--verify").Error.Split('\n').Single(line => line.Contains(": equivalent"))["<stdin>: ".Length..];
    }
}
