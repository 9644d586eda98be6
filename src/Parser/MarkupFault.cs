namespace GalileoTools.Parser;

/// <summary>An error that ends the reading of a definition, or of a whole JSON or XML file. The readers turn it into a diagnostic.</summary>
internal sealed class MarkupFault(string code, string message, SourceSpan span, string? hint = null) : Exception(message)
{
    public const int MaxDepth = 1000;

    public Diagnostic Diagnostic { get; } = new(Severity.Error, code, message, span, hint);

    /// <summary>Fills the draft and finishes it, unless a fault ends the reading of the file.</summary>
    public static ReadResult Finish(TreeDraft draft, string text, Action fill)
    {
        try
        {
            fill();
            return draft.Finish(text);
        }
        catch (MarkupFault fault)
        {
            draft.Diagnostics.Add(fault.Diagnostic);
            return new ReadResult(null, draft.Diagnostics.Sorted(), text);
        }
    }

    /// <param name="depth">The number of values or elements around one that opens.</param>
    /// <param name="span">Its place.</param>
    public static void CheckDepth(int depth, SourceSpan span)
    {
        if (depth >= MaxDepth)
        {
            throw new MarkupFault(Codes.Limit, $"the file nests deeper than the limit of {MaxDepth} levels", span);
        }
    }
}
