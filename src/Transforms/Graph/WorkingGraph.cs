using System.Runtime.InteropServices;
using GalileoTools.Storm;

namespace GalileoTools.Transforms;

/// <summary>A mutable copy of a tree, on which local rules work for one pass. The edits are in WorkingGraph.Edits.cs.</summary>
internal sealed partial class WorkingGraph
{
    private readonly FaultTree _tree;
    private readonly RuleContext _context;
    private readonly List<Node> _nodes;
    private readonly Lazy<ulong[]> _shapes;
    private readonly Timing _timing = new();
    private readonly Journal? _journal;
    private int _lastMark;

    public WorkingGraph(FaultTree tree, RuleContext context, Lineage lineage, Journal? journal)
    {
        _tree = tree;
        _context = context;
        Lineage = lineage;
        _journal = journal;
        var main = new Zone { IsMain = true };
        _nodes = new List<Node>(tree.Count);
        foreach (var element in tree.Elements)
        {
            Ingredients |= element.Ingredient();
            _nodes.Add(new Node(element, _nodes.Count, main, tree.Users[_nodes.Count].Count)
            {
                Traits = context.Kept.Count > 0 && context.Kept.Contains(element.Name) ? Traits.Kept : Traits.None,
            });
        }

        Worklist = new Worklist(tree.Count);
        Converter<int, Node> nodeOf = index => _nodes[index];
        var order = CanonicalOrder.Of(tree);
        foreach (var index in order)
        {
            var inputs = ImmutableCollectionsMarshal.AsArray(tree[index].Inputs)!;
            _nodes[index].Define(tree[index], inputs.Length == 0 ? [] : Array.ConvertAll(inputs, nodeOf));
        }

        foreach (var index in order)
        {
            Worklist.Add(_nodes[index]);
        }

        Top = _nodes[tree.Top];
        Top.Traits |= Traits.Top;
        IsRepairable = tree.IsRepairable;
        _shapes = new Lazy<ulong[]>(() => Likeness.Of(tree));
        ZoneSurvey.Run(tree, _nodes);
        ModuleSurvey.Run(tree, _nodes, _shapes);
        Instants.Survey(tree, this);
        _timing.Survey(_nodes, Top);
    }

    public Node Top { get; private set; }

    /// <summary>The sorts of element that the graph holds or has held.</summary>
    public Ingredients Ingredients { get; private set; }

    public Worklist Worklist { get; }

    public Lineage Lineage { get; }

    /// <summary>For each hash of a definition, the node that had it last. It may have changed since.</summary>
    public Dictionary<ulong, Node> Definitions { get; } = [];

    public bool IsRepairable { get; }

    public bool HasSimultaneousDependencies => _tree.SimultaneousDependencies;

    /// <summary>Whether anything is of interest once the top has failed.</summary>
    public bool HasKeptElements => _context.Kept.Count > (Top.Is(Traits.Kept) ? 1 : 0);

    /// <summary>The most edges that one question may follow. It binds only in large trees, where it keeps the cost linear.</summary>
    public int SearchLimit => Math.Max(Questions.Narrow, 4_000_000 / _tree.Count);

    public IReadOnlyList<Node> Nodes => _nodes;

    /// <summary>The node of an element of the tree that the graph was built from.</summary>
    public Node this[int index] => _nodes[index];

    /// <summary>A graph that is only asked for its nodes' traits and zones.</summary>
    public static WorkingGraph Surveyed(FaultTree tree, RuleContext context) => new(tree, context, new Lineage(), journal: null);

    /// <summary>A value that no <see cref="Node.Mark"/> has yet, for marking a set of nodes without allocating one.</summary>
    public int NewMark() => ++_lastMark;

    /// <summary>Equal for the like nodes of identical subtrees, to break ties in the same way in each.</summary>
    public ulong ShapeOf(Node node) => node.Id < _tree.Count ? _shapes.Value[node.Id] : 0;

    /// <summary>The tree as it now stands: surviving elements in their old order, and then the new ones.</summary>
    public FaultTree ToTree()
    {
        var places = new int[_nodes.Count];
        var count = 0;
        foreach (var node in _nodes)
        {
            places[node.Id] = node.Is(Traits.Removed) ? -1 : count++;
        }

        var elements = ImmutableArray.CreateBuilder<Element>(count);
        foreach (var node in _nodes.Where(node => !node.Is(Traits.Removed)))
        {
            var inputs = node.IsEvent ? [] : Array.ConvertAll(node.Inputs, input => places[input.Id]);
            elements.Add(node.Element.Inputs.AsSpan().SequenceEqual(inputs)
                ? node.Element
                : node.Element with { Inputs = ImmutableCollectionsMarshal.AsImmutableArray(inputs) });
        }

        return _tree.With(elements.MoveToImmutable(), places[Top.Id]);
    }
}
