namespace GalileoTools.Storm;

/// <summary>A state as Storm records it, to be changed in place.</summary>
/// <remarks>
/// The <see cref="Key"/> alone tells states apart. The rest follows from the way to the state: what can happen next, and what has been claimed.
/// A forgotten element has both of its bits set, so that it counts as failed and as unable to fail.
/// </remarks>
internal sealed class StormState
{
    private readonly StateLayout _layout;
    private readonly int[] _starts;
    private readonly int[] _places;
    private readonly int _keyWords;
    private readonly int _elementWords;

    public StormState(LoadedTree tree, StateLayout layout)
    {
        _layout = layout;
        _starts = layout.Starts;
        _places = new int[tree.Count];
        foreach (var gate in tree.SpareGates)
        {
            _places[gate] = _starts[gate] + layout.Width(gate) - layout.PlaceBits;
        }

        _keyWords = Bits.WordsFor(layout.Bits);
        _elementWords = Bits.WordsFor(tree.Count);
        Words = new ulong[_keyWords + (2 * _elementWords)];
    }

    public ulong[] Words { get; }

    public Span<ulong> Key => Words.AsSpan(0, _keyWords);

    private Span<ulong> Next => Words.AsSpan(_keyWords, _elementWords);

    private Span<ulong> Claimed => Words.AsSpan(_keyWords + _elementWords);

    public bool IsWorking(int element) => !HasFailed(element) && !CannotFail(element);

    public bool AnyWorks(ReadOnlySpan<int> elements, int except = -1)
    {
        foreach (var element in elements)
        {
            if (element != except && IsWorking(element))
            {
                return true;
            }
        }

        return false;
    }

    public bool HasFailed(int element) => Bits.IsSet(Words, _starts[element]);

    public bool CannotFail(int element) => Bits.IsSet(Words, _starts[element] + 1);

    public bool IsForgotten(int element) => HasFailed(element) && CannotFail(element);

    public bool IsActive(int spareInput) => Bits.IsSet(Words, _starts[spareInput] + 2);

    public bool IsClaimed(int spareInput) => Bits.IsSet(Claimed, spareInput);

    /// <summary>The place of the input that the gate uses, or -1 once it has been decided.</summary>
    public int PlaceInUse(int spareGate) =>
        (int)Bits.Read(Words, _places[spareGate], _layout.PlaceBits) is var place && place == _layout.NoPlace ? -1 : place;

    public void SetFailed(int element) => Bits.Set(Words, _starts[element]);

    public void SetCannotFail(int element) => Bits.Set(Words, _starts[element] + 1);

    public void SetForgotten(int element) => Bits.Write(Words, _starts[element], 2, 3);

    public void SetActive(int spareInput) => Bits.Set(Words, _starts[spareInput] + 2);

    public void SetClaimed(int spareInput) => Bits.Set(Claimed, spareInput);

    public void SetPlaceInUse(int spareGate, int place) =>
        Bits.Write(Words, _places[spareGate], _layout.PlaceBits, (ulong)(place < 0 ? _layout.NoPlace : place));

    /// <summary>Lists an event that may fail next, or a dependency that may fire.</summary>
    public void Enable(int element) => Bits.Set(Next, element);

    public void Disable(int element) => Bits.Clear(Next, element);

    /// <summary>Records that the dependency has had its turn, or needs none.</summary>
    public void Spend(int dependency)
    {
        SetForgotten(dependency);
        Disable(dependency);
    }

    /// <summary>Adds the enabled events and dependencies, in ascending order.</summary>
    public void ListEnabled(List<int> enabled)
    {
        for (var word = 0; word < _elementWords; word++)
        {
            for (var rest = Next[word]; rest != 0; rest &= ~(1UL << ~enabled[^1]))
            {
                enabled.Add((word * Bits.Word) + BitOperations.LeadingZeroCount(rest));
            }
        }
    }

    /// <summary>Sorts the blocks of twins, and says whether any moved. All but the key is then out of date.</summary>
    public bool Sort()
    {
        var hasMoved = false;
        foreach (var (_, length, starts) in _layout.Blocks)
        {
            for (var next = 1; next < starts.Length; next++)
            {
                for (var place = next; place > 0 && Bits.PutLargerFirst(Words, starts[place - 1], starts[place], length); place--)
                {
                    hasMoved = true;
                }
            }
        }

        return hasMoved;
    }
}
