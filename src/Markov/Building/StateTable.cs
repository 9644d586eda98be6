namespace GalileoTools.Markov;

/// <summary>Numbers the states of a mechanism, and keeps each packed into as few bits as its cells need.</summary>
internal sealed class StateTable
{
    private readonly KeyTable _keys;
    private readonly (int Word, int Shift, int Mask)[] _fields;
    private readonly ulong[] _key;

    public StateTable(Part[] parts)
    {
        _fields = new (int, int, int)[parts.Length];
        var (word, shift) = (0, 0);
        for (var index = 0; index < parts.Length; index++)
        {
            var width = Width(parts[index]);
            (word, shift) = shift + width > 64 ? (word + 1, 0) : (word, shift);
            _fields[index] = (word, shift, (int)((1L << width) - 1));
            shift += width;
        }

        _key = new ulong[word + 1];
        _keys = new KeyTable(_key.Length);
    }

    public int Count => _keys.Count;

    public long Bytes => _keys.Bytes;

    public int Intern(int[] cells)
    {
        Array.Clear(_key);
        for (var index = 0; index < cells.Length; index++)
        {
            _key[_fields[index].Word] |= (ulong)cells[index] << _fields[index].Shift;
        }

        return _keys.Intern(_key);
    }

    public void Unpack(int state, int[] cells)
    {
        var key = _keys[state];
        for (var index = 0; index < cells.Length; index++)
        {
            cells[index] = (int)(key[_fields[index].Word] >> _fields[index].Shift) & _fields[index].Mask;
        }
    }

    private static int Width(Part part) => part switch
    {
        { CounterLimit: > 0 } => Cell.CounterShift + 1 + BitOperations.Log2((uint)part.CounterLimit),
        _ => part.Claimants.Length > 0 ? 3 : 2,
    };
}
