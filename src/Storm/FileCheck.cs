using GalileoTools.Parser;

namespace GalileoTools.Storm;

/// <summary>What stands between a file, as it is written, and the right answer from Storm.</summary>
internal static class FileCheck
{
    /// <param name="content">The file's bytes.</param>
    /// <param name="text">The same, decoded.</param>
    /// <param name="tree">The tree that it holds.</param>
    /// <param name="options">How it was read.</param>
    public static List<Diagnostic> Find(ReadOnlySpan<byte> content, string text, FaultTree tree, ReadOptions options)
    {
        var format = TreeReader.FormatOf(text);
        return
        [
            .. Spelling(content, text, options.Dialect),
            .. StormHazards.Find(tree, Budget.Default),
            .. options.Dialect is Dialect.DftCalc && format is TreeFormat.Galileo ? OtherReading(text, options) : [],
            .. NameClashes(tree, format is TreeFormat.Json ? StormNames.InJson : name => name),
        ];
    }

    /// <summary>What Storm's parser would refuse or misread.</summary>
    public static ImmutableArray<Diagnostic> Spelling(ReadOnlySpan<byte> content, string text, Dialect dialect) => TreeReader.FormatOf(text) switch
    {
        TreeFormat.Galileo => StormSpelling.Find(content, text, dialect),
        TreeFormat.Json => JsonSpelling.Find(content, text),
        _ => [new Diagnostic(Severity.Error, Codes.StormRefuses, "Storm does not read Open-PSA", Hint: "galileo convert --to storm writes the tree for it")],
    };

    /// <summary>The tree as read has no overlap left, so only the reader's warnings show that the file has one.</summary>
    public static IEnumerable<Diagnostic> Overlaps(IEnumerable<Diagnostic> ofReading) => ofReading.Where(each => each.Code == Codes.SharedHotElements).Select(overlap =>
        overlap with { Severity = Severity.Error, Code = Codes.StormRefuses, Message = "Storm refuses spare modules that overlap, also in hot elements" });

    /// <summary>In a file meant for DFTCalc, each place where reading it as Storm does fails, or warns that the tools disagree.</summary>
    private static IEnumerable<Diagnostic> OtherReading(string text, ReadOptions options) =>
        TreeReader.Parse(text, options with { Dialect = Dialect.Storm }).Diagnostics
            .Where(each => each.Severity is Severity.Error || each.Hint?.EndsWith(Hints.DftCalcReading, StringComparison.Ordinal) == true)
            .Select(each => new Diagnostic(Severity.Error,
                each.Severity is Severity.Error ? Codes.StormRefuses : Codes.StormMisreads, $"in Storm's reading, {each.Message}", each.Span));

    /// <summary>Names that Storm reads alike are a matter of <see cref="Spelling"/>, and stop it before it generates any.</summary>
    private static IEnumerable<Diagnostic> NameClashes(FaultTree tree, Func<string, string> reading)
    {
        var read = tree.With([.. tree.Elements.Select(element => element with { Name = reading(element.Name) })], tree.Top);
        return (read.Elements.DistinctBy(element => element.Name).Count() < tree.Count ? [] : StormNames.Clashes(read)).Select(index => new Diagnostic(
            Severity.Error,
            Codes.StormRefuses,
            $"the name \"{tree[index].Name}\" leads to a clash with a name that Storm generates before its analysis",
            tree[index].Span,
            "galileo convert --to storm renames it"));
    }
}
