using GalileoTools.Parser;

namespace GalileoTools.Storm;

/// <summary>Words what Storm would refuse or misread, each with the command that mends it.</summary>
internal sealed class StormFindings
{
    private const string Reformat = "galileo fmt mends that";
    private const string Convert = "galileo convert --to storm writes the tree without it, where that is possible";

    private readonly DiagnosticList _found = new();

    public ImmutableArray<Diagnostic> All => _found.Sorted();

    public void RefusesLayout(string what, SourceSpan place) => _found.Error(Codes.StormRefuses, $"Storm refuses {what}", place, Reformat);

    public void Refuses(string what, Token place) => _found.Error(Codes.StormRefuses, $"Storm refuses {what}", place.Span, Convert);

    public void Misreads(string what, Token place) => _found.Error(Codes.StormMisreads, $"Storm misreads {what}", place.Span, Reformat);
}
