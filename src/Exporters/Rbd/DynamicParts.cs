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
    private readonly Stack<Module> _pending = [];
    private readonly Dictionary<int, FaultTree> _pieces = [];
    private readonly Dictionary<(int Gate, int Input), FaultTree> _groups = [];
    private FreshNames? _names;

    public DynamicParts(FaultTree tree)
    {
        _tree = tree;
        _isBelowTop = Descendants.Of(tree, [tree.Top]);
        if (HasMaintenanceBeyondTop(tree))
        {
            _pieces[tree.Top] = tree;
        }
        else if (Enumerable.Range(0, tree.Count).Any(IsDynamic))
        {
            _pending.Push(tree.Modules.Top);
        }

        while (_pending.TryPop(out var module))
        {
            Divide(module);
        }
    }

    /// <summary>The subtree that this element stands for as a whole, or null if it is a component or its gate can be drawn.</summary>
    public FaultTree? PieceAt(int element) => _pieces.GetValueOrDefault(element);

    /// <summary>The piece that stands for this input together with other inputs of the same AND or OR, or null.</summary>
    public FaultTree? GroupAt(int gate, int input) => _groups.GetValueOrDefault((gate, input));

    /// <summary>An inspection of the top event lies in no module, and yet bears on it.</summary>
    private static bool HasMaintenanceBeyondTop(FaultTree tree) => tree.IsRepairable
        && Enumerable.Range(0, tree.Count).Except(tree.Modules.Members(tree.Top)).Any(index => tree[index].Kind is ElementKind.Maintenance);

    /// <summary>A priority gate that only watches from the side changes nothing, unlike a spare gate, a dependency or a restriction.</summary>
    private bool IsDynamic(int element) =>
        _tree[element].Kind.IsOrderGate() ? _isBelowTop[element] : _tree[element].Kind >= ElementKind.Spare;

    private void Divide(Module module)
    {
        var root = module.Root;
        if (!module.IsDynamic || !module.OwnElements.Any(IsDynamic))
        {
            _pending.PushAll(module.Submodules);
            return;
        }

        if (IsDynamic(root) || !_tree.Modules.IsRoot(root))
        {
            _pieces[root] = _tree.Modules.Extract(root);
            return;
        }

        var groups = _tree.Modules.IndependentInputs(root)
            .Select(inputs => (Inputs: inputs.Distinct().ToList(), Members: _tree.Modules.MembersBehind(root, inputs, _ => true)))
            .ToList();
        var byDynamic = groups.ToLookup(group => group.Members.Exists(member => IsDynamic(member) && !module.IsSubmodule(member)));
        var canRegroup = groups.Count > 1 && _tree[root].Kind is ElementKind.And or ElementKind.Inhibit or ElementKind.Or;
        if (!canRegroup && byDynamic[true].Any(group => group.Inputs.Count > 1))
        {
            _pieces[root] = _tree.Modules.Extract(root);
            return;
        }

        _pending.PushAll(byDynamic[false].SelectMany(group => group.Members).Where(module.IsSubmodule).Select(member => _tree.Modules[member]));
        foreach (var group in byDynamic[true])
        {
            Join(root, group.Inputs);
        }
    }

    private void Join(int gate, List<int> inputs)
    {
        var members = _tree.Modules.MembersBehind(gate, inputs).FindAll(member => member != gate);
        var piece = _tree.Subtree(members, inputs[0]);
        if (inputs is [var only])
        {
            _pieces[only] = piece;
            return;
        }

        var editor = new TreeEditor(piece, _names ??= new FreshNames(_tree.Elements.Select(element => element.Name)));
        var name = $"{_tree[gate].Name}_from_{_tree[inputs[0]].Name}";
        editor.Top = editor.Add(_tree[gate] with { Name = name, Inputs = [.. inputs.Select(input => members.BinarySearch(input))] });
        inputs.ForEach(input => _groups[(gate, input)] = editor.Tree);
    }
}
