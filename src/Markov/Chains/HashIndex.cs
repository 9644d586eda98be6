namespace GalileoTools.Markov;

/// <summary>An open-addressing index over entries that are numbered from zero and stored by the caller.</summary>
internal sealed class HashIndex
{
    // The hash in the upper half and the entry's number plus one in the lower; zero is a free slot.
    private ulong[] _slots = new ulong[16];

    internal interface IProbe
    {
        bool Matches(int entry);
    }

    public int Count { get; private set; }

    /// <summary>The number of the matching entry. If there is none, the next number is given out, and the caller must store the entry.</summary>
    public int FindOrAdd<TProbe>(uint hash, TProbe probe)
        where TProbe : IProbe, allows ref struct
    {
        var slot = (int)hash & (_slots.Length - 1);
        for (; _slots[slot] != 0; slot = (slot + 1) & (_slots.Length - 1))
        {
            if (_slots[slot] >> 32 == hash && probe.Matches((int)_slots[slot] - 1))
            {
                return (int)_slots[slot] - 1;
            }
        }

        _slots[slot] = ((ulong)hash << 32) | (uint)++Count;
        if (Count > _slots.Length / 2)
        {
            Grow();
        }

        return Count - 1;
    }

    private void Grow()
    {
        var larger = new ulong[_slots.Length * 2];
        foreach (var content in _slots)
        {
            var slot = (int)(content >> 32) & (larger.Length - 1);
            while (content != 0 && larger[slot] != 0)
            {
                slot = (slot + 1) & (larger.Length - 1);
            }

            larger[slot] |= content;
        }

        _slots = larger;
    }
}
