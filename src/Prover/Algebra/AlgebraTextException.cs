namespace GalileoTools.Prover;

/// <summary>The text of a law has no meaning.</summary>
internal sealed class AlgebraTextException(string code, string message, SourceSpan span, string? hint = null) : Exception(message)
{
    public string Code => code;

    public SourceSpan Span => span;

    public string? Hint => hint;
}
