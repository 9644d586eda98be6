using System.Runtime.CompilerServices;

namespace GalileoTools.Diagrams;

/// <summary>Memory for one short-lived hash table after another, each from pairs of edges to positive numbers.</summary>
internal sealed class PairTable
{
    private Slot[] _slots = [];

    /// <summary>The slot that holds the pair, or else the blank one where it belongs.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ref Slot Find(Span<Slot> table, int first, int second)
    {
        for (var place = (int)Hashing.Of(first, second, 0); ; place++)
        {
            ref var slot = ref table[place & (table.Length - 1)];
            if (slot.Value == 0 || (slot.First == first && slot.Second == second))
            {
                return ref slot;
            }
        }
    }

    /// <summary>A table for up to that many pairs, in place of the last one.</summary>
    public Span<Slot> Blank(int pairs)
    {
        var size = (int)BitOperations.RoundUpToPowerOf2((uint)(pairs + (pairs >> 1) + 1));
        if (_slots.Length < size)
        {
            _slots = GC.AllocateUninitializedArray<Slot>(size < 1 << 22 ? 4 * size : size);
        }

        var table = _slots.AsSpan(0, size);
        table.Clear();
        return table;
    }

    internal readonly record struct Slot(int First, int Second, int Value);
}
