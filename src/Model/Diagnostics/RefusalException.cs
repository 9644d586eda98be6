namespace GalileoTools.Model;

/// <summary>The question has no exact answer for this tree, or the format cannot express it.</summary>
/// <param name="message">Names the element or feature that stands in the way.</param>
/// <param name="span">Where that element is defined, if known.</param>
public sealed class RefusalException(string message, SourceSpan span = default) : Exception(message)
{
    /// <summary>Where the element that stands in the way is defined, if known.</summary>
    public SourceSpan Span { get; } = span;
}
