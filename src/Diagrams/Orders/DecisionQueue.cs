namespace GalileoTools.Diagrams;

/// <summary>The order in which a <see cref="ClauseSolver"/> tries its variables: first those of the latest conflicts.</summary>
internal sealed class DecisionQueue
{
    private readonly LinkedList<int> _queue = new();
    private readonly List<LinkedListNode<int>> _nodes = [];
    private readonly List<long> _stamps = [];
    private long _clock;

    /// <summary>All variables ahead of this one have values.</summary>
    private LinkedListNode<int>? _search;

    /// <summary>Puts the next variable at the front.</summary>
    public void Add()
    {
        _search = _queue.AddFirst(_nodes.Count);
        _nodes.Add(_search);
        _stamps.Add(++_clock);
    }

    /// <summary>Moves variables to the front, and keeps their order.</summary>
    public void MoveToFront(IEnumerable<int> variables)
    {
        foreach (var variable in variables.OrderBy(variable => _stamps[variable]))
        {
            _queue.Remove(_nodes[variable]);
            _queue.AddFirst(_nodes[variable]);
            _stamps[variable] = ++_clock;
        }

        _search = _queue.First;
    }

    /// <summary>Notes that the variable has lost its value.</summary>
    public void Reopen(int variable)
    {
        if (_search is null || _stamps[variable] > _stamps[_search.Value])
        {
            _search = _nodes[variable];
        }
    }

    /// <summary>The first variable of which neither literal holds.</summary>
    public int? FirstOpen(bool[] holds)
    {
        while (_search is not null && (holds[2 * _search.Value] || holds[(2 * _search.Value) + 1]))
        {
            _search = _search.Next;
        }

        return _search?.Value;
    }
}
