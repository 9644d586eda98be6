namespace GalileoTools.Transforms;

/// <summary>One listing of a node among the inputs of another.</summary>
internal readonly record struct Use(Node User, int Place)
{
    /// <summary>Whether the node is listed as a dependent, so that the user acts on it and does not look at it.</summary>
    public bool IsForcing => Place > 0 && User.Kind is ElementKind.Dependency;
}

/// <summary>An element of the <see cref="WorkingGraph"/>. Adding, removing or moving one edge takes constant time.</summary>
internal sealed class Node(Element element, int id, Zone zone, int expectedUses = 0)
{
    private Use[] _uses = expectedUses == 0 ? [] : new Use[expectedUses];

    // For each input, where this node's use stands in that input's list.
    private int[] _backLinks = [];
    private Zone _zone = zone;

    /// <summary>For an element of the tree that the graph was built from, its index there. Later nodes count on from there.</summary>
    public int Id => id;

    /// <summary>The name and the attributes. Its inputs are out of date.</summary>
    public Element Element { get; private set; } = element;

    public ElementKind Kind { get; private set; } = element.Kind;

    public string Name => Element.Name;

    public Node[] Inputs { get; private set; } = [];

    public ArraySegment<Use> Uses => new(_uses, 0, UseCount);

    public int UseCount { get; private set; }

    /// <summary>How often OR gates list it.</summary>
    public int OrUses { get; private set; }

    /// <summary>How often spare gates list it.</summary>
    public int Claims { get; private set; }

    /// <summary>How often dependencies list it as their trigger.</summary>
    public int Triggerings { get; private set; }

    /// <summary>How often dependencies list it as a dependent.</summary>
    public int Forcings { get; private set; }

    /// <summary>How often restrictions and maintenance list it.</summary>
    public int Restrictions { get; private set; }

    /// <summary>Equal for two nodes that the same OR gates list.</summary>
    public ulong OrHash { get; private set; }

    public Traits Traits { get; set; }

    public Zone Zone
    {
        get => _zone = _zone.Current;
        set => _zone = value;
    }

    /// <summary>For a rule's own use; see <see cref="WorkingGraph.NewMark"/>.</summary>
    public int Mark { get; set; }

    /// <summary>The node's latest place in the <see cref="Worklist"/>.</summary>
    public int Listed { get; set; } = -1;

    public bool Is(Traits any) => (Traits & any) != 0;

    /// <summary>Sets the trait, and says whether it is new.</summary>
    public bool Gain(Traits trait) => Traits != (Traits |= trait);

    public void Define(Element definition, Node[] inputs)
    {
        for (var place = 0; place < Inputs.Length; place++)
        {
            Unlink(place);
        }

        Element = definition;
        Kind = definition.Kind;
        Inputs = inputs;
        _backLinks = inputs.Length <= _backLinks.Length ? _backLinks : new int[inputs.Length];
        for (var place = 0; place < inputs.Length; place++)
        {
            Link(place);
        }
    }

    public void Rename(string name, ElementDetails details) => Element = Element with { Name = name, Details = details };

    public void SetInput(int place, Node input)
    {
        Unlink(place);
        Inputs[place] = input;
        Link(place);
    }

    private void Link(int place)
    {
        var input = Inputs[place];
        if (input.UseCount == input._uses.Length)
        {
            Array.Resize(ref input._uses, Math.Max(1, 2 * input.UseCount));
        }

        input._uses[_backLinks[place] = input.UseCount] = new Use(this, place);
        Count(place, 1);
    }

    private void Unlink(int place)
    {
        var input = Inputs[place];
        var last = input._uses[_backLinks[place]] = input._uses[input.UseCount - 1];
        last.User._backLinks[last.Place] = _backLinks[place];
        Count(place, -1);
    }

    private void Count(int place, int change)
    {
        var input = Inputs[place];
        input.UseCount += change;
        switch (Kind)
        {
            case ElementKind.Or:
                input.OrUses += change;
                input.OrHash += (ulong)change * LabelledGraph.Mix(0, (ulong)id);
                break;
            case ElementKind.Spare:
                input.Claims += change;
                break;
            case ElementKind.Dependency when place == 0:
                input.Triggerings += change;
                break;
            case ElementKind.Dependency:
                input.Forcings += change;
                break;
            case ElementKind.Seq or ElementKind.Mutex or ElementKind.Maintenance:
                input.Restrictions += change;
                break;
        }
    }
}
