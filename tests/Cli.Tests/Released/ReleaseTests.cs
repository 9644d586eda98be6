using System.CommandLine;
using System.CommandLine.Completions;
using System.Text.Json;
using System.Text.RegularExpressions;

namespace GalileoTools.Cli.Tests;

/// <summary>Holds this build to what earlier releases did, as tests/released/README.md describes.</summary>
public sealed partial class ReleaseTests : IDisposable
{
    private const string Report = "out/report.json";

    private static readonly string Folder = Places.InRoot("tests/released");

    private readonly Scratch _scratch = new();

    public static TheoryData<string, int, string?> Runs
    {
        get
        {
            var runs = new TheoryData<string, int, string?>();
            foreach (var run in Recorded("runs.jsonl").Select(line => JsonElement.Parse(line)).AtLeast(75))
            {
                var output = run.TryGetProperty("output", out var text) ? text.GetString() : null;
                runs.Add(run.GetProperty("line").GetString()!, run.GetProperty("exitCode").GetInt32(), output);
            }

            return runs;
        }
    }

    public static TheoryData<string> TreeFiles => [.. FilesIn("galileo", "storm", "reduced", "dftcalc", "json", "openpsa").AtLeast(35)];

    public static TheoryData<string> BlockDiagrams => [.. FilesIn("rbd", "rbd-json").AtLeast(16)];

    public void Dispose() => _scratch.Dispose();

    [Fact]
    public void EveryCommandFlagAndChoiceRemains()
    {
        var root = Program.Commands(new Terminal(() => Stream.Null, TextWriter.Null, TextWriter.Null));
        Assert.All(Recorded("options.tsv").Select(line => line.Split('\t')).AtLeast(140), row =>
        {
            var command = row[0] == "" ? root : Assert.Single(root.Subcommands, each => each.Name == row[0] || each.Aliases.Contains(row[0]));
            var offered = command.Options.Union(root.Options.Where(option => option.Recursive));
            var option = Assert.Single(row[1].Split(' ').Select(spelling => Spelled(spelling, offered)).Distinct());
            var choices = option.GetCompletions(CompletionContext.Empty).Select(choice => choice.Label);

            Assert.True(row[2] == "value" ? option.Arity.MaximumNumberOfValues > 0 : option.Arity.MinimumNumberOfValues == 0);
            Assert.Empty(row[3].Split(' ', StringSplitOptions.RemoveEmptyEntries).Except(choices));
        });
    }

    [Theory]
    [MemberData(nameof(Runs))]
    public void ARunKeepsItsExitCodeKeysAndColumns(string line, int exitCode, string? released)
    {
        var arguments = line.Split(' ');

        var outcome = Galileo.Run([.. arguments.Select(Located)]);

        Assert.True(outcome.ExitCode == exitCode, $"exit code {outcome.ExitCode}\n{outcome.Error}");
        if (released is null)
        {
            return;
        }

        var output = arguments.Contains(Report) ? File.ReadAllText(_scratch[Report]) : outcome.Output;
        if (arguments.Contains("--csv"))
        {
            Assert.Equal(Columns(released), Columns(output).Take(Columns(released).Length));
        }
        else
        {
            Assert.Empty(JsonFacts.Of(released).AtLeast(4).Except(JsonFacts.Of(output)));
        }
    }

    [Theory]
    [MemberData(nameof(TreeFiles))]
    public void AWrittenTreeIsEquivalentToItsSource(string file) =>
        Galileo.Run("verify", SourceOf(file), Path.Join(Folder, file), "--second-dialect", DialectOf(file)).Succeeded();

    /// <summary>The file itself says what must come back, so a reader that drops the same word from it and from its source is found out.</summary>
    [Theory]
    [MemberData(nameof(TreeFiles))]
    public void AWrittenTreeKeepsItsNamesParametersAndAttributes(string file)
    {
        // The writer for Storm may learn new respellings, whereas --to galileo changes nothing that it has read.
        var format = FormatOf(file) is "storm" or "reduced" ? "galileo" : FormatOf(file);
        var again = Galileo.Run("convert", Path.Join(Folder, file), "--dialect", DialectOf(file), "--to", format).Succeeded();
        var lines = again.Split('\n').Select(line => Words(line).ToHashSet()).ToList();

        var statements = File.ReadLines(Path.Join(Folder, file)).Where(line => line != "" && !line.StartsWith("//", StringComparison.Ordinal));
        Assert.All(statements.AtLeast(4), statement => Assert.Contains(lines, line => line.IsSupersetOf(Words(statement))));
    }

    [Theory]
    [MemberData(nameof(BlockDiagrams))]
    public void ABlockDiagramKeepsItsWordsInTheirOrder(string file)
    {
        var written = Words(Galileo.Run("convert", SourceOf(file), "--to", FormatOf(file)).Succeeded());

        var place = 0;
        foreach (var word in Words(File.ReadAllText(Path.Join(Folder, file))).AtLeast(4))
        {
            place = written.IndexOf(word, place) + 1;
            Assert.True(place > 0, $"{word} is missing or has moved");
        }
    }

    /// <summary>The first release's text only names its dynamic blocks: no line is indented below them.</summary>
    [Theory]
    [MemberData(nameof(BlockDiagrams))]
    public void ABlockDiagramIsEquivalentToItsSourceOrPointsToItsJson(string file)
    {
        var text = File.ReadAllText(Path.Join(Folder, file));

        var outcome = Galileo.Run("verify", SourceOf(file), Path.Join(Folder, file), "--exact");

        var onlyNames = text.Contains(") over ", StringComparison.Ordinal) && !text.Contains(';', StringComparison.Ordinal);
        Assert.True(outcome.ExitCode == (onlyNames ? 2 : 0), $"exit code {outcome.ExitCode}\n{outcome.Output}{outcome.Error}");
        Assert.Equal(onlyNames, outcome.Error.Contains("read the .rbd.json", StringComparison.Ordinal));
    }

    private static IEnumerable<string> Releases() =>
        Directory.GetDirectories(Folder).Where(folder => File.Exists(Path.Join(folder, "options.tsv"))).Order(StringComparer.Ordinal);

    private static IEnumerable<string> Recorded(string name) => Releases().SelectMany(release => File.ReadLines(Path.Join(release, name)));

    /// <summary>Paths such as <c>32c1773/files/json/plant.json</c>.</summary>
    private static IEnumerable<string> FilesIn(params string[] formats) =>
        from release in Releases()
        from path in Directory.GetFiles(release, "*", SearchOption.AllDirectories).Order(StringComparer.Ordinal)
        where formats.Contains(FormatOf(path))
        select Path.GetRelativePath(Folder, path);

    private static string FormatOf(string file) => Path.GetFileName(Path.GetDirectoryName(file))!;

    private static string DialectOf(string file) => FormatOf(file) == "dftcalc" ? "dftcalc" : "storm";

    private static string SourceOf(string file) =>
        Directory.GetFiles(Path.Join(Folder, "trees/sources"), $"{Path.GetFileName(file).Split('.')[0]}.*").Single();

    private static Option Spelled(string spelling, IEnumerable<Option> options) =>
        Assert.Single(options, option => option.Name == spelling || option.Aliases.Contains(spelling));

    private static string[] Columns(string csv) => csv.Split('\n')[0].Split(',');

    private static List<string> Words(string text) => [.. Word().Matches(text).Select(word => word.Value)];

    /// <summary>A quoted string, or a keyword, number or attribute.</summary>
    [GeneratedRegex("""
        "(\\.|[^"\\])*"|[^\s",;:<>{}\[\]]+
        """)]
    private static partial Regex Word();

    private string Located(string argument) => argument.Split('/')[0] switch
    {
        "trees" => Path.Join(Folder, argument),
        "out" => _scratch[argument],
        _ => argument,
    };
}
