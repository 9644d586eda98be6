using GalileoTools.Model;
using GalileoTools.Parser;

namespace GalileoTools.Exporters;

/// <summary>What stands between a file, as it is written, and the right answer from Storm.</summary>
internal static class StormCheck
{
    /// <param name="content">The file's bytes.</param>
    /// <param name="text">The same, decoded.</param>
    /// <param name="tree">The tree that it holds.</param>
    /// <param name="options">How it was read.</param>
    public static List<Diagnostic> Find(ReadOnlySpan<byte> content, string text, FaultTree tree, ReadOptions options)
    {
        List<Diagnostic> found = [.. Spelling(content, text, options.Dialect), .. StormHazards.Find(tree)];
        if (options.Dialect is Dialect.DftCalc && TreeReader.FormatOf(text) is TreeFormat.Galileo)
        {
            found.AddRange(OtherReading(text, options));
        }

        try
        {
            var export = TreeReader.FormatOf(text) is TreeFormat.Json ? StormJsonWriter.Prepare(tree) : StormWriter.Prepare(tree);
            found.AddRange(export.Warnings.Where(warning => warning.Code == "GAL1206"));
            found.AddRange(NameClashes(tree, export));
        }
        catch (RefusalException refusal)
        {
            found.Add(new Diagnostic(Severity.Error, Codes.NoStormEquivalent, refusal.Message, refusal.Span));
        }

        return found;
    }

    /// <summary>What Storm's parser would refuse or misread.</summary>
    public static ImmutableArray<Diagnostic> Spelling(ReadOnlySpan<byte> content, string text, Dialect dialect) => TreeReader.FormatOf(text) switch
    {
        TreeFormat.Galileo => StormSpelling.Find(content, text, dialect),
        TreeFormat.OpenPsa => [new Diagnostic(Severity.Error, Codes.StormRefuses, "Storm does not read Open-PSA", Hint: "galileo convert --to storm writes the tree for it")],
        _ => [],
    };

    /// <summary>In a file meant for DFTCalc, each place where reading it as Storm does fails, or warns that the tools disagree.</summary>
    private static IEnumerable<Diagnostic> OtherReading(string text, ReadOptions options) =>
        TreeReader.Parse(text, options with { Dialect = Dialect.Storm }).Diagnostics
            .Where(each => each.Severity is Severity.Error || each.Hint?.EndsWith(Hints.DftCalcReading, StringComparison.Ordinal) == true)
            .Select(each => new Diagnostic(Severity.Error,
                each.Severity is Severity.Error ? Codes.StormRefuses : Codes.StormMisreads, $"in Storm's reading, {each.Message}", each.Span));

    /// <summary>A name that is easy to read is changed for Storm only if it is one that Storm generates.</summary>
    private static IEnumerable<Diagnostic> NameClashes(FaultTree tree, TreeExport export) =>
        from renaming in export.Renamings
        where !renaming.IsParameter && NameSpelling.IsPlain(renaming.From)
            && renaming.From is not ("toplevel" or "param") && tree.IndexOf(renaming.From) >= 0
        select new Diagnostic(
            Severity.Error,
            Codes.StormRefuses,
            $"the name \"{renaming.From}\" leads to a clash with a name that Storm generates before its analysis",
            tree[tree.IndexOf(renaming.From)].Span,
            "galileo convert --to storm renames it");
}
