namespace GalileoTools.Transforms;

/// <summary>The nodes that rules have yet to see, as one growing list through which each rule moves at its own pace.</summary>
internal sealed class Worklist(int capacity)
{
    /// <summary>The users of a more widely shared node wait until the rules have nothing else to do, so that an edit stays cheap.</summary>
    private const int MostUsersAtOnce = 8;

    private readonly List<Node> _entries = new(capacity);
    private readonly List<Node> _hubs = [];

    /// <summary>No rule has read the entries from here on.</summary>
    private int _unread;

    /// <summary>Lists a node, unless it is listed already where no rule has been. No rule starts from an event that triggers nothing.</summary>
    public void Add(Node node)
    {
        if (node.Listed < _unread && (!node.IsEvent || node.Triggerings > 0))
        {
            node.Listed = _entries.Count;
            _entries.Add(node);
        }
    }

    public void AddUsersOf(Node node)
    {
        if (node.UseCount <= MostUsersAtOnce)
        {
            AddAllUsersOf(node);
        }
        else
        {
            _hubs.Add(node);
        }
    }

    /// <summary>Lists the users that have waited, and says whether there were any.</summary>
    public bool AddWaitingUsers()
    {
        var before = _entries.Count;
        foreach (var hub in _hubs.Distinct())
        {
            AddAllUsersOf(hub);
        }

        _hubs.Clear();
        return _entries.Count > before;
    }

    /// <summary>Moves a rule's cursor past the next node that it has not seen since that last changed. Null at the end.</summary>
    public Node? Next(ref int cursor)
    {
        while (cursor < _entries.Count)
        {
            var node = _entries[cursor++];
            _unread = Math.Max(_unread, cursor);
            if (node.Listed == cursor - 1 && !node.Is(Traits.Removed))
            {
                return node;
            }
        }

        return null;
    }

    /// <summary>Patterns reach two levels down, so a private user's own parent is listed too.</summary>
    private void AddAllUsersOf(Node node)
    {
        foreach (var use in node.Uses)
        {
            Add(use.IsForcing ? use.User.Inputs[0] : use.User);
            if (use.User.UseCount == 1)
            {
                Add(use.User.Uses[0].User);
            }
        }
    }
}
