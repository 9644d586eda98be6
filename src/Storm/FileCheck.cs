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
        List<Diagnostic> found = [.. Spelling(content, text, options.Dialect), .. StormHazards.Find(tree, Budget.Default)];
        if (options.Dialect is Dialect.DftCalc && format is TreeFormat.Galileo)
        {
            found.AddRange(OtherReading(text, options));
        }

        // Names that Storm reads alike are a matter of spelling, and stop it before it generates any.
        var clashes = StormNames.ClashesAsRead(tree, element => format is TreeFormat.Json ? StormNames.InJson(element.Name) : element.Name);
        return [.. found, .. (clashes ?? []).Select(index => Clash(tree[index]))];
    }

    /// <summary>What Storm's parser would refuse or misread.</summary>
    public static ImmutableArray<Diagnostic> Spelling(ReadOnlySpan<byte> content, string text, Dialect dialect) => TreeReader.FormatOf(text) switch
    {
        TreeFormat.Galileo => StormSpelling.Find(content, text, dialect),
        TreeFormat.Json => JsonSpelling.Find(content, text),
        TreeFormat.OpenPsa => [Refusal("Storm does not read Open-PSA", default, "galileo convert --to storm writes the tree for it")],
        _ => [Refusal("Storm does not read block diagrams", default, "galileo convert --to storm writes the tree for it")],
    };

    /// <summary>The tree as read has no overlap left, so only the reader's warnings show that the file has one.</summary>
    public static IEnumerable<Diagnostic> Overlaps(IEnumerable<Diagnostic> ofReading) => ofReading
        .Where(each => each.Code == Codes.SharedHotElements)
        .Select(overlap => Refusal("Storm refuses spare modules that overlap, also in hot elements", overlap.Span, overlap.Hint));

    /// <summary>In a file meant for DFTCalc, each place where reading it as Storm does fails, or warns that the tools disagree.</summary>
    private static IEnumerable<Diagnostic> OtherReading(string text, ReadOptions options) =>
        TreeReader.Parse(text, options with { Dialect = Dialect.Storm }).Diagnostics
            .Where(each => each.Severity is Severity.Error || each.Hint?.EndsWith(Hints.DftCalcReading, StringComparison.Ordinal) == true)
            .Select(each => new Diagnostic(Severity.Error,
                each.Severity is Severity.Error ? Codes.StormRefuses : Codes.StormMisreads, $"in Storm's reading, {each.Message}", each.Span));

    private static Diagnostic Clash(Element element) => Refusal(
        $"the name \"{element.Name}\" leads to a clash with a name that Storm generates before its analysis",
        element.Span,
        "galileo convert --to storm renames it");

    private static Diagnostic Refusal(string message, SourceSpan span, string? hint) => new(Severity.Error, Codes.StormRefuses, message, span, hint);
}
