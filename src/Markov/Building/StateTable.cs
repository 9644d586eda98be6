using System.Numerics;
using System.Runtime.InteropServices;

namespace GalileoTools.Markov;

/// <summary>Numbers the states of a mechanism, and keeps each packed into as few bits as its cells need.</summary>
internal sealed class StateTable
{
    private readonly HashIndex _index = new();
    private readonly List<ulong> _packed = [];
    private readonly (int Word, int Shift, int Mask)[] _fields;
    private readonly ulong[] _key;

    public StateTable(Part[] parts)
    {
        _fields = new (int, int, int)[parts.Length];
        var (word, shift) = (0, 0);
        for (var index = 0; index < parts.Length; index++)
        {
            var part = parts[index];
            var width = part.CounterLimit > 0 ? Cell.CounterShift + 1 + BitOperations.Log2((uint)part.CounterLimit) : part.Claimants.Length > 0 ? 3 : 2;
            (word, shift) = shift + width > 64 ? (word + 1, 0) : (word, shift);
            _fields[index] = (word, shift, (int)((1L << width) - 1));
            shift += width;
        }

        _key = new ulong[word + 1];
    }

    public int Count => _index.Count;

    public long Bytes => (long)_packed.Count * sizeof(ulong);

    public int Intern(int[] cells)
    {
        Array.Clear(_key);
        for (var index = 0; index < cells.Length; index++)
        {
            _key[_fields[index].Word] |= (ulong)cells[index] << _fields[index].Shift;
        }

        var hash = 0UL;
        foreach (var word in _key)
        {
            hash = LabelledGraph.Mix(hash + word + 1);
        }

        var known = Count;
        var state = _index.FindOrAdd((uint)hash, new Probe(this));
        if (state == known)
        {
            _packed.AddRange(_key);
        }

        return state;
    }

    public void Unpack(int state, int[] cells)
    {
        var key = KeyOf(state);
        for (var index = 0; index < cells.Length; index++)
        {
            cells[index] = (int)(key[_fields[index].Word] >> _fields[index].Shift) & _fields[index].Mask;
        }
    }

    private Span<ulong> KeyOf(int state) => CollectionsMarshal.AsSpan(_packed).Slice(state * _key.Length, _key.Length);

    private readonly struct Probe(StateTable table) : HashIndex.IProbe
    {
        public bool Matches(int entry) => table.KeyOf(entry).SequenceEqual(table._key);
    }
}
