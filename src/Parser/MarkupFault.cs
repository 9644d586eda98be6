namespace GalileoTools.Parser;

/// <summary>An error that ends the reading of a definition, or of a whole JSON or XML file. The readers turn it into a diagnostic.</summary>
internal sealed class MarkupFault(string code, string message, SourceSpan span, string? hint = null) : Exception(message)
{
    public const int MaxDepth = 1000;

    public Diagnostic Diagnostic { get; } = new(Severity.Error, code, message, span, hint);

    /// <summary>Refuses a value or element that opens within too many others.</summary>
    public static void CheckDepth(int depth, SourceSpan span)
    {
        if (depth >= MaxDepth)
        {
            throw new MarkupFault(Codes.Limit, $"the file nests deeper than the limit of {MaxDepth} levels", span);
        }
    }
}
