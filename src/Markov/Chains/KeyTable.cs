using System.Runtime.InteropServices;

namespace GalileoTools.Markov;

/// <summary>Numbers keys that all have the same number of words, and keeps each once.</summary>
internal sealed class KeyTable(int length)
{
    private readonly HashIndex _index = new();
    private readonly List<ulong> _words = [];

    public int Count => _index.Count;

    public long Bytes => (long)_words.Count * sizeof(ulong);

    public ReadOnlySpan<ulong> this[int number] => CollectionsMarshal.AsSpan(_words).Slice(number * length, length);

    public int Intern(ReadOnlySpan<ulong> key)
    {
        var hash = 0UL;
        foreach (var word in key)
        {
            hash = LabelledGraph.Mix(hash + word + 1);
        }

        var known = Count;
        var number = _index.FindOrAdd((uint)hash, new KeyProbe(this, key));
        if (number == known)
        {
            _words.AddRange(key);
        }

        return number;
    }

    private readonly ref struct KeyProbe(KeyTable table, ReadOnlySpan<ulong> key) : HashIndex.IProbe
    {
        private readonly ReadOnlySpan<ulong> _key = key;

        public bool Matches(int entry) => table[entry].SequenceEqual(_key);
    }
}
