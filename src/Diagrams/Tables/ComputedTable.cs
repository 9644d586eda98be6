namespace GalileoTools.Diagrams;

/// <summary>Recent results of operations on up to three edges. A new result overwrites whatever had its place.</summary>
/// <remarks>No operation is cached with 0 as its first operand, so a blank entry matches nothing.</remarks>
internal sealed class ComputedTable(NodeTable nodes, Action? poll)
{
    private const int StoresBetweenPolls = 1 << 14;

    private Entry[] _entries = new Entry[nodes.Capacity];
    private int _stores;

    public bool TryFind(int first, int second, int third, out int result)
    {
        ref var entry = ref _entries[Hashing.Of(first, second, third) & (_entries.Length - 1)];
        result = entry.Result;
        return entry.First == first && entry.Second == second && entry.Third == third;
    }

    public void Store(int first, int second, int third, int result)
    {
        if (_entries.Length < nodes.Capacity)
        {
            Grow();
        }

        Put(new Entry(first, second, third, result));
        if (++_stores % StoresBetweenPolls == 0)
        {
            poll?.Invoke();
        }
    }

    private void Put(Entry entry) => _entries[Hashing.Of(entry.First, entry.Second, entry.Third) & (_entries.Length - 1)] = entry;

    private void Grow()
    {
        var old = _entries;
        _entries = new Entry[nodes.Capacity];
        foreach (var entry in old)
        {
            if (entry.First != 0)
            {
                Put(entry);
            }
        }
    }

    private readonly record struct Entry(int First, int Second, int Third, int Result);
}
