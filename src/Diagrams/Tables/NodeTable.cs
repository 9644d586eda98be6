using System.Runtime.CompilerServices;

namespace GalileoTools.Diagrams;

/// <summary>The nodes of a diagram, each stored once and after its children. Node 0 is the terminal.</summary>
/// <remarks>
/// The index is an open-addressed table. The bits of a slot that the node's number leaves free hold part of its hash,
/// so that looking for a new node, the common case, reads one cache line and no other node.
/// </remarks>
internal sealed class NodeTable
{
    /// <summary>The terminal's variable, which comes after all others.</summary>
    public const int NoVariable = int.MaxValue;

    private const int FirstCapacity = 32;

    private DiagramNode[] _nodes = new DiagramNode[FirstCapacity];
    private uint[] _slots = new uint[2 * FirstCapacity];

    public NodeTable() => _nodes[0] = DiagramNode.Terminal;

    public int Count { get; private set; } = 1;

    public int Capacity => _nodes.Length;

    public int Limit { get; init; }

    public ref readonly DiagramNode this[int edge] => ref _nodes[edge >> 1];

    /// <summary>The plain edge to this node, which is added if it is new.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Intern(DiagramNode node)
    {
        if (Count == _nodes.Length)
        {
            Grow();
        }

        var slots = _slots;
        var hash = Hash(node);
        var mask = (uint)slots.Length - 1;
        var place = hash & mask;
        var tag = hash & ~mask;
        for (uint slot; (slot = slots[place]) != 0; place = (place + 1) & mask)
        {
            if ((slot & ~mask) == tag && _nodes[slot & mask] == node)
            {
                return (int)(slot & mask) << 1;
            }
        }

        if (Count >= Limit)
        {
            throw new NodeLimitException(Limit);
        }

        _nodes[Count] = node;
        slots[place] = tag | (uint)Count;
        return Count++ << 1;
    }

    /// <summary>A copy of the nodes that the root reaches. The root becomes an edge into the copy.</summary>
    public DiagramNode[] Reachable(ref int root)
    {
        var moved = new int[Count];
        var count = 1;
        moved[root >> 1] = 1;
        for (var index = Count - 1; index > 0; index--)
        {
            if (moved[index] != 0)
            {
                moved[_nodes[index].Low >> 1] = moved[_nodes[index].High >> 1] = 1;
                count++;
            }
        }

        var kept = new DiagramNode[count];
        kept[0] = DiagramNode.Terminal;
        moved[0] = 0;
        count = 1;
        for (var index = 1; index < moved.Length; index++)
        {
            if (moved[index] != 0)
            {
                var node = _nodes[index];
                kept[count] = new DiagramNode(node.Variable, Moved(node.Low), Moved(node.High));
                moved[index] = count++ << 1;
            }
        }

        root = Moved(root);
        return kept;

        int Moved(int edge) => moved[edge >> 1] | (edge & 1);
    }

    private static uint Hash(DiagramNode node) => Hashing.Of(node.Low, node.High, node.Variable);

    private void Grow()
    {
        Array.Resize(ref _nodes, 2 * _nodes.Length);
        _slots = new uint[2 * _nodes.Length];
        var slots = _slots;
        var mask = (uint)_slots.Length - 1;
        for (var index = 1u; index < Count; index++)
        {
            var hash = Hash(_nodes[index]);
            var place = hash & mask;
            while (slots[place] != 0)
            {
                place = (place + 1) & mask;
            }

            slots[place] = (hash & ~mask) | index;
        }
    }
}
