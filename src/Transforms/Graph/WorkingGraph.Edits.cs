namespace GalileoTools.Transforms;

// Each edit keeps the traits valid, notes itself in the journal, and lists the nodes near it for another visit.
internal sealed partial class WorkingGraph
{
    /// <summary>The readers' limit on elements. Only the rules that grow a tree on request can add so many.</summary>
    private const int MostGrowth = 2_000_000;

    private readonly Stack<Node> _released = [];
    private int _growth;

    /// <summary>A new gate that does part of the work of <paramref name="source"/>, and is named after it.</summary>
    public Node AddGate(Node source, string role, ElementKind kind, IEnumerable<Node> inputs, int threshold = 0)
    {
        var gate = Add(new Element(Lineage.Derive(source.Name, role, _context.Names), kind, []) { Threshold = threshold }, source.Zone);
        Define(gate, gate.Element, [.. inputs]);
        foreach (var input in gate.Inputs)
        {
            gate.Traits |= input.Traits & (Traits.Tethered | Traits.MayFailAtStart | Traits.Entangled);
        }

        return gate;
    }

    /// <summary>The plainest node that fails once <paramref name="quorum"/> of the inputs have.</summary>
    public Node AtLeast(Node source, string role, int quorum, IReadOnlyList<Node> inputs) => inputs switch
    {
        [var only] => only,
        _ when quorum == 1 => AddGate(source, role, ElementKind.Or, inputs),
        _ when quorum == inputs.Count => AddGate(source, role, ElementKind.And, inputs),
        _ => AddGate(source, role, ElementKind.Vote, inputs, quorum),
    };

    /// <summary>The AND or the OR of the inputs, or the only input itself.</summary>
    public Node Combine(Node source, string role, ElementKind kind, IReadOnlyList<Node> inputs) =>
        AtLeast(source, role, kind is ElementKind.And ? inputs.Count : 1, inputs);

    /// <summary>A new basic event that stands for <paramref name="parts"/>, inputs of <paramref name="gate"/>.</summary>
    public Node AddEvent(Node gate, IReadOnlyList<Node> parts, Distribution distribution, Quantity dormancy)
    {
        var name = Lineage.Merge(gate.Name, parts.Select(part => part.Name), _context.Names);
        var merged = Add(Element.Event(name, distribution, dormancy), gate.Zone);
        _journal?.Defined(merged);
        return merged;
    }

    public void SetInputs(Node node, IEnumerable<Node> inputs) => Define(node, node.Element, [.. inputs]);

    public void SetProbability(Node dependency, Quantity probability) =>
        Define(dependency, dependency.Element with { Probability = probability }, [.. dependency.Inputs]);

    /// <summary>Gives a gate another definition with the same time to failure.</summary>
    public void Redefine(Node gate, ElementKind kind, IEnumerable<Node> inputs, int threshold = 0)
    {
        var isExclusive = gate.Element.IsExclusive && kind == gate.Kind;
        Define(gate, gate.Element with { Kind = kind, Threshold = threshold, IsExclusive = isExclusive }, [.. inputs]);
    }

    /// <summary>Turns a gate into a basic event that has failed at time 0, or that never fails.</summary>
    public void MakeConstant(Node gate, bool hasFailed)
    {
        Lineage.Unite(gate.Name, gate.Name);
        gate.Zone.HasCertainEvent |= hasFailed;
        var distribution = hasFailed ? new Distribution.Probability(Quantity.One) : Distribution.Never;
        Define(gate, Element.Event(gate.Name, distribution) with { Details = gate.Element.Details }, []);
    }

    /// <summary>Lets <paramref name="successor"/> take the node's place everywhere, also as the top event.</summary>
    public void Replace(Node node, Node successor)
    {
        Redirect(node, successor, _ => true);
        node.Traits &= ~Traits.Anchor;
        PassOnTop(node, successor);
    }

    /// <summary>Lets <paramref name="successor"/> take the node's place in the chosen uses, but not in its own inputs.</summary>
    public void Redirect(Node node, Node successor, Func<Use, bool> isChosen)
    {
        _journal?.Replaced(node, successor);
        successor.Traits |= node.Traits & (Traits.Anchor | Traits.Tethered | Traits.MayFailAtStart | Traits.Entangled);
        _timing.Spread(successor, node.Traits);
        foreach (var (user, place) in node.Uses.Where(use => use.User != successor && isChosen(use)).ToList())
        {
            user.SetInput(place, successor);
            Revisit(user);
        }

        Worklist.Add(successor);
        _released.Push(node);
    }

    public void PassOnTop(Node node, Node successor)
    {
        if (node == Top)
        {
            node.Traits &= ~Traits.Top;
            successor.Traits |= Traits.Top;
            Top = successor;
        }
    }

    /// <summary>Swaps the names of a node and of the successor that has taken its place, and with them the duty to be kept.</summary>
    public void PassOnName(Node node, Node successor)
    {
        var name = node.Name;
        var details = node.Element.Details;
        _journal?.Renamed(successor, name);
        Lineage.Swap(name, successor.Name);
        node.Rename(successor.Name, ElementDetails.None);
        var comment = details.Comment ?? successor.Element.Details.Comment;
        successor.Rename(name, comment == details.Comment ? details : details with { Comment = comment });
        successor.Traits |= node.Traits & Traits.Kept;
        node.Traits &= ~Traits.Kept;
    }

    public void Remove(Node node)
    {
        _journal?.Removed(node);
        _growth--;
        node.Traits |= Traits.Removed;
        _released.PushAll(node.Inputs.AsSpan());
        node.Define(node.Element, []);
    }

    /// <summary>Ends a rewrite: removes what it left without a user, unless that still has an effect.</summary>
    public void Settle()
    {
        while (_released.TryPop(out var node))
        {
            if (node.UseCount > 0)
            {
                Worklist.AddUsersOf(node);
            }
            else if (!node.Is(Traits.Removed | Traits.Anchor) && !node.IsObserved && !node.HasSideEffects)
            {
                Remove(node);
            }
        }
    }

    private Node Add(Element element, Zone zone)
    {
        if (++_growth > MostGrowth)
        {
            throw new BudgetExceededException($"the rules have added more than {MostGrowth} elements; name fewer of those that grow a tree");
        }

        Ingredients |= element.Ingredient();
        _nodes.Add(new Node(element, _nodes.Count, zone));
        return _nodes[^1];
    }

    private void Define(Node node, Element definition, Node[] inputs)
    {
        _released.PushAll(node.Inputs.AsSpan());
        node.Define(definition, inputs);
        node.Traits &= ~Traits.Blind;
        Ingredients |= definition.Ingredient();
        _timing.PassDown(node);
        _journal?.Defined(node);
        Revisit(node);
    }

    private void Revisit(Node node)
    {
        Worklist.Add(node);
        Worklist.AddUsersOf(node);
    }
}
