using System.Runtime.InteropServices;

namespace GalileoTools.Markov;

/// <summary>An immutable state of a <see cref="Stepper"/>'s tree. Equal states have the same future.</summary>
internal sealed class TreeState(int[] cells) : IEquatable<TreeState>
{
    internal int[] Cells => cells;

    public bool Equals(TreeState? other) => other is not null && cells.AsSpan().SequenceEqual(other.Cells);

    public override bool Equals(object? obj) => Equals(obj as TreeState);

    public override int GetHashCode()
    {
        var hash = default(HashCode);
        hash.AddBytes(MemoryMarshal.AsBytes(cells.AsSpan()));
        return hash.ToHashCode();
    }
}
