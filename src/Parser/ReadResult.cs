namespace GalileoTools.Parser;

/// <summary>A tree, or the reasons why a file holds none.</summary>
public sealed class ReadResult
{
    internal ReadResult(FaultTree? tree, ImmutableArray<Diagnostic> diagnostics, string text)
    {
        Tree = tree;
        Diagnostics = diagnostics;
        Text = text;
    }

    /// <summary>The tree, or null if there is an error among the diagnostics.</summary>
    public FaultTree? Tree { get; }

    /// <summary>All errors and warnings, in the order of the file.</summary>
    public ImmutableArray<Diagnostic> Diagnostics { get; }

    /// <summary>The decoded file, to which the diagnostics' spans refer.</summary>
    public string Text { get; }
}
