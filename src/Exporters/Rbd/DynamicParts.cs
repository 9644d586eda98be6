namespace GalileoTools.Exporters;

/// <summary>Cuts a tree into static gates above mutually independent pieces, which are as small as its modules allow.</summary>
/// <remarks>
/// The inputs of a module's root fall into groups that nothing connects. A group that holds a dynamic element outside of any
/// nested module becomes one piece, since its inputs depend on each other in a way that no block diagram shows.
/// </remarks>
internal sealed class DynamicParts
{
    private readonly FaultTree _tree;
    private readonly bool[] _isBelowTop;
    private readonly int[] _groupOf;
    private readonly Stack<int> _roots = [];
    private readonly Dictionary<int, FaultTree> _pieces = [];
    private readonly Dictionary<(int Gate, int Input), FaultTree> _groups = [];
    private int _groupCount;

    public DynamicParts(FaultTree tree)
    {
        _tree = tree;
        _isBelowTop = Descendants.Of(tree, [tree.Top]);
        _groupOf = new int[tree.Count];
        if (!Enumerable.Range(0, tree.Count).Any(IsDynamic))
        {
            return;
        }

        _roots.Push(tree.Top);
        while (_roots.TryPop(out var root))
        {
            Divide(root);
        }
    }

    /// <summary>The subtree that this element stands for as a whole, or null if it is a component or its gate can be drawn.</summary>
    public FaultTree? PieceAt(int element) => _pieces.GetValueOrDefault(element);

    /// <summary>The piece that stands for this input together with other inputs of the same AND or OR, or null.</summary>
    public FaultTree? GroupAt(int gate, int input) => _groups.GetValueOrDefault((gate, input));

    private bool IsDynamic(int element) => _tree[element].Kind.IsPriorityGate() ? _isBelowTop[element] : _tree[element].Kind >= ElementKind.Spare;

    private void Divide(int root)
    {
        var gate = _tree[root];
        if (!_tree.Modules.IsRoot(root))
        {
            Settle(Region(_tree.Modules.Members(root, _ => true)), () => _pieces[root] = _tree.Modules.Extract(root));
            return;
        }

        var regions = IsDynamic(root) ? [] : gate.Inputs.Where(input => _groupOf[input] == 0).Select(input => Region(Behind(root, input, _ => true))).ToList();
        var inputsOf = gate.Inputs.Distinct().ToLookup(input => _groupOf[input]);
        var entangled = regions.Where(region => region.IsDynamic).Select(region => inputsOf[region.Number].Count()).DefaultIfEmpty().Max();
        var isAssociative = gate.Kind is ElementKind.And or ElementKind.Inhibit or ElementKind.Or;
        if (IsDynamic(root) || (entangled > 1 && (regions.Count == 1 || !isAssociative)))
        {
            _pieces[root] = _tree.Modules.Extract(root);
            return;
        }

        foreach (var region in regions)
        {
            Settle(region, () => Join(root, [.. inputsOf[region.Number]]));
        }
    }

    private void Settle((int Number, bool IsDynamic, List<int> Roots) region, Action keepWhole)
    {
        if (region.IsDynamic)
        {
            keepWhole();
        }
        else
        {
            region.Roots.ForEach(_roots.Push);
        }
    }

    private void Join(int gate, List<int> inputs)
    {
        var members = Behind(gate, inputs[0]);
        var piece = _tree.Subtree(members, inputs[0]);
        if (inputs is [var only])
        {
            _pieces[only] = piece;
            return;
        }

        var name = new FreshNames(piece.Elements.Select(element => element.Name)).Take($"{_tree[gate].Name}_from_{_tree[inputs[0]].Name}");
        var joint = _tree[gate] with { Name = name, Inputs = [.. inputs.Select(input => members.BinarySearch(input))] };
        piece = piece.With(piece.Elements.Add(joint), piece.Count);
        inputs.ForEach(input => _groups[(gate, input)] = piece);
    }

    /// <summary>Numbers the members of a group, which end at the roots of nested modules, and lists those roots.</summary>
    private (int Number, bool IsDynamic, List<int> Roots) Region(List<int> members)
    {
        var number = ++_groupCount;
        members.ForEach(member => _groupOf[member] = number);
        var roots = members.FindAll(member => _tree.Modules.IsRoot(member) && _isBelowTop[member]);
        return (number, members.Any(member => IsDynamic(member) && !_tree.Modules.IsRoot(member)), roots);
    }

    private List<int> Behind(int gate, int input, Func<int, bool>? isLeaf = null) => _tree.Modules.MembersBehind(gate, [input], isLeaf).FindAll(member => member != gate);
}
