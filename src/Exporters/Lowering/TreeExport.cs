namespace GalileoTools.Exporters;

/// <summary>A name that the target format cannot hold, and the one written in its place.</summary>
internal readonly record struct Renaming(string From, string To, bool IsParameter = false);

/// <summary>A tree that is ready to be written in some format. Whatever the format cannot express has been refused by now.</summary>
/// <param name="Tree">The tree as it will be written.</param>
/// <param name="Renamings">The names that had to change.</param>
/// <param name="Warnings">What the format leaves out, and what its tool may misjudge.</param>
/// <param name="Write">Spells a tree in the format.</param>
internal sealed record TreeExport(
    FaultTree Tree, ImmutableArray<Renaming> Renamings, ImmutableArray<Diagnostic> Warnings, Action<FaultTree, TextWriter> Write)
{
    /// <summary>How to run the format's tool so that it is right, where that depends on its installation.</summary>
    public string? Advice { get; init; }

    public void WriteTo(TextWriter writer) => Write(Tree, writer);
}
