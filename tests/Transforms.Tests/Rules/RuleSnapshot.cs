using GalileoTools.Exporters;
using GalileoTools.Parser;

namespace GalileoTools.Transforms.Tests;

/// <summary>A tree in tests/snapshots/RULE, to be reduced by that rule alone.</summary>
/// <remarks>A first line such as <c>// options: --keep X --fdep simultaneous</c> stands for the command line. The mutation script uses this class too.</remarks>
internal sealed class RuleSnapshot
{
    private const string Prefix = "// options:";

    public RuleSnapshot(string path)
    {
        (InputPath, Text) = (path, File.ReadAllText(path));
        var words = Text.StartsWith(Prefix, StringComparison.Ordinal) ? Text[Prefix.Length..Text.IndexOf('\n')].Split(' ', StringSplitOptions.RemoveEmptyEntries) : [];
        var values = words.Chunk(2).ToLookup(pair => pair[0], pair => pair[1]);
        var reading = new ReadOptions
        {
            SimultaneousDependencies = values["--fdep"].Contains("simultaneous"),
            Dialect = values["--dialect"].Contains("dftcalc") ? Dialect.DftCalc : Dialect.Storm,
        };
        var read = TreeReader.Parse(Text, reading);
        Tree = read.Tree ?? throw new InvalidDataException($"{path}: {read.Diagnostics.First(diagnostic => diagnostic.Severity is Severity.Error).Message}");
        Options = new ReduceOptions
        {
            Rules = [Path.GetFileName(Path.GetDirectoryName(path))!, .. values["--rules"].SelectMany(names => names.Split(','))],
            Keep = [.. values["--keep"]],
            Level = Enum.Parse<ReduceLevel>(values["--level"].FirstOrDefault("full"), ignoreCase: true),
            Collapse = Enum.Parse<CollapseMode>(values["--collapse"].FirstOrDefault("auto"), ignoreCase: true),
        };
    }

    public string InputPath { get; }

    public string Text { get; }

    public FaultTree Tree { get; }

    public ReduceOptions Options { get; }

    /// <summary>Galileo, but Storm's JSON for what only that can state.</summary>
    public string Extension => Path.GetExtension(InputPath)[1..];

    public string VerifiedPath => Path.ChangeExtension(InputPath, $"verified.{Extension}");

    /// <summary>The inputs of every rule, as paths below <paramref name="folder"/>.</summary>
    public static IEnumerable<string> NamesIn(string folder) => RuleCatalogue.All
        .Where(rule => Directory.Exists(Path.Combine(folder, rule.Name)))
        .SelectMany(rule => Directory.GetFiles(Path.Combine(folder, rule.Name)).Select(file => $"{rule.Name}/{Path.GetFileName(file)}"))
        .Where(name => name.Count('.') == 1)
        .Order(StringComparer.Ordinal);

    public FaultTree Reduce(Budget budget) => Reducer.Reduce(Tree, Options, budget).Tree;

    public string Spell(FaultTree tree)
    {
        using var writer = new StringWriter { NewLine = "\n" };
        (Extension == "json" ? StormJsonWriter.Prepare(tree, Budget.Default) : GalileoWriter.Prepare(tree)).WriteTo(writer);
        return writer.ToString();
    }
}
