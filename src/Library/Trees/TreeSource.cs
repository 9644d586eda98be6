using GalileoTools.Exporters;
using GalileoTools.Parser;
using GalileoTools.Storm;

namespace GalileoTools.Library;

/// <summary>A file as it is written, for the questions that its tree alone does not answer.</summary>
/// <param name="content">The file's bytes.</param>
/// <param name="options">How to read it.</param>
public sealed class TreeSource(ReadOnlyMemory<byte> content, ReadOptions? options = null)
{
    /// <summary>The file's tree and diagnostics.</summary>
    public ReadResult Read => field ??= TreeReader.Read(content, Options);

    /// <summary>Whether Storm's parser would take the file, and read it as meant.</summary>
    public bool IsSpelledForStorm => FileCheck.Spelling(content.Span, Read.Text, Options.Dialect).IsEmpty;

    internal ReadOnlyMemory<byte> Content => content;

    internal ReadOptions Options { get; } = options ?? new ReadOptions();

    /// <summary>What Storm would refuse or misread in the file, and where its default options can give a wrong answer.</summary>
    /// <param name="tree">The file's tree, with values for any of its parameters.</param>
    public ImmutableArray<Diagnostic> CheckForStorm(FaultTree tree) =>
        [.. FileCheck.Find(content.Span, Read.Text, tree, Options), .. BeyondAnySpelling(tree), .. FileCheck.Overlaps(Read.Diagnostics)];

    /// <summary>Lays a Galileo file out with one statement a line. Null for a file in another format.</summary>
    public FormattedSource? Format()
    {
        var (text, remark) = TextDecoder.Decode(content.Span);
        if (TreeReader.FormatOf(text) is not TreeFormat.Galileo)
        {
            return null;
        }

        var (formatted, diagnostics) = remark is { Severity: Severity.Error } ? (null, []) : Formatter.Format(text, Options.Dialect);
        return new FormattedSource(text, formatted, remark is null ? diagnostics : [remark, .. diagnostics]);
    }

    /// <summary>What no writer can make Storm analyse.</summary>
    private IEnumerable<Diagnostic> BeyondAnySpelling(FaultTree tree)
    {
        try
        {
            tree = Untying.Of(tree, [], Budget.Default);
            var lowering = TreeReader.FormatOf(Read.Text) is TreeFormat.Json ? StormJsonWriter.Lower(tree) : StormWriter.Lower(tree, []);
            return lowering.Warnings.Where(warning => warning.Code == Codes.StaticOnlyDistribution);
        }
        catch (RefusalException refusal)
        {
            return [new Diagnostic(Severity.Error, Codes.NoStormEquivalent, refusal.Message, refusal.Span)];
        }
    }
}

/// <summary>A Galileo file in the standard layout.</summary>
public sealed class FormattedSource
{
    internal FormattedSource(string original, string? text, ImmutableArray<Diagnostic> diagnostics) =>
        (Original, Text, Diagnostics) = (original, text, diagnostics);

    /// <summary>The decoded file, to which the diagnostics' spans refer.</summary>
    public string Original { get; }

    /// <summary>The new text, or null if there is an error among the diagnostics.</summary>
    public string? Text { get; }

    /// <summary>The errors and warnings of the file's encoding and syntax.</summary>
    public ImmutableArray<Diagnostic> Diagnostics { get; }
}
