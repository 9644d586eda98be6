using GalileoTools.Exporters;
using GalileoTools.Parser;

namespace GalileoTools.Library;

/// <summary>How to convert a tree.</summary>
public sealed record ConvertOptions
{
    /// <summary>The time at which a picture shows each element's probability, as far as the budget or else ten seconds reach.</summary>
    public double? Time { get; init; }

    /// <summary>The dialect in which the tree was read. A repairable tree means what that dialect's tool makes of it.</summary>
    public Dialect Dialect { get; init; }

    /// <summary>Writes a block diagram as a series of the minimal cut sets, each a parallel block. The other formats have no such form.</summary>
    public bool Flat { get; init; }
}

/// <summary>A tree that is ready to be written. Whatever the format cannot express has been refused by now.</summary>
public sealed class Conversion
{
    private readonly TreeExport _export;

    internal Conversion(TreeExport export) => _export = export;

    /// <summary>What the format leaves out, and what its tool may misjudge.</summary>
    public ImmutableArray<Diagnostic> Warnings => _export.Warnings;

    /// <summary>The names that the format cannot hold.</summary>
    public ImmutableArray<NameChange> NameChanges => [.. _export.Renamings.Select(renaming => new NameChange(renaming))];

    /// <summary>How to run the format's tool so that it is right, where that depends on its installation.</summary>
    public string? Advice => _export.Advice;

    /// <summary>Writes the file's text.</summary>
    public void WriteTo(TextWriter writer) => _export.WriteTo(writer);
}

/// <summary>A name that a format cannot hold, and the one written in its place.</summary>
public sealed class NameChange
{
    internal NameChange(Renaming renaming) => (From, To, IsParameter) = renaming;

    /// <summary>The name in the tree.</summary>
    public string From { get; }

    /// <summary>The name in the file.</summary>
    public string To { get; }

    /// <summary>Whether it names a parameter, and not an element.</summary>
    public bool IsParameter { get; }
}
