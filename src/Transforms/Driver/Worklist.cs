namespace GalileoTools.Transforms;

/// <summary>The nodes that rules have yet to see, as one growing list through which each rule moves at its own pace.</summary>
internal sealed class Worklist(int capacity)
{
    private readonly List<Node> _entries = new(capacity);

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
}
