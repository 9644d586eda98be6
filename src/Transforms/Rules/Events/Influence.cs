namespace GalileoTools.Transforms;

/// <summary>The elements that can change when some chosen elements fail. Not reaching them through gates is not enough to be left out.</summary>
internal sealed class Influence(FaultTree tree)
{
    private readonly bool[] _has = new bool[tree.Count];
    private readonly bool[] _isAboveEvent = new bool[tree.Count];
    private readonly bool[] _isClaimed = new bool[tree.Count];
    private readonly bool[]? _isDormant = tree.Elements.Any(element => element.Kind is ElementKind.Spare) ? DormantElements.In(tree) : null;
    private readonly bool _hasRestrictions = tree.Elements.Any(element => element.Kind.IsRestriction());
    private readonly Stack<int> _pending = [];
    private readonly Stack<int> _rising = [];

    public int Count { get; private set; }

    public bool Has(int element) => _has[element];

    /// <summary>Adds the elements and all that influences them, and says whether any of that is new.</summary>
    public bool Add(IEnumerable<int> elements)
    {
        var before = Count;
        for (_pending.PushAll(elements); _pending.TryPop(out var index);)
        {
            if (!_has[index])
            {
                _has[index] = true;
                Count++;
                PushInfluences(index, tree[index]);
            }
        }

        return Count > before;
    }

    private static bool OnlyLeads(int input, Element restriction) =>
        restriction.Kind is ElementKind.Seq && restriction.Inputs[0] == input && restriction.Inputs.LastIndexOf(input) == 0;

    private void PushInfluences(int index, Element element)
    {
        _pending.PushAll(element.Inputs.AsSpan()[..(element.Kind is ElementKind.Dependency ? 1 : ^0)]);
        foreach (var input in Provided(element.Kind is not ElementKind.Spare) ? [] : element.Inputs)
        {
            PushClaimants(input);
        }

        if (!Provided(_isDormant?[index] is not true || !element.IsSensitive))
        {
            PushClaimants(tree.SpareModules.RootOf(index));
        }

        if (element.IsBasicEvent)
        {
            PushDependencies(index);
            PushRestrictions(index);
        }
    }

    /// <summary>Each spare gate that lists the root may wake its module, or take it from another.</summary>
    private void PushClaimants(int root)
    {
        _pending.PushAll(_isClaimed[root] ? [] : tree.Claimants(root));
        _isClaimed[root] = true;
    }

    private void PushDependencies(int basicEvent)
    {
        foreach (var user in tree.Users[basicEvent])
        {
            if (tree[user].Kind is ElementKind.Dependency && !Provided(tree[user].Inputs[0] == basicEvent))
            {
                _pending.Push(user);
            }
        }
    }

    /// <summary>A restriction may forbid the failure of any event below its inputs, but for the first input of a SEQ.</summary>
    private void PushRestrictions(int basicEvent)
    {
        if (Provided(!_hasRestrictions))
        {
            return;
        }

        _rising.Push(basicEvent);
        while (_rising.TryPop(out var element))
        {
            foreach (var user in tree.Users[element])
            {
                if (tree[user].Kind.IsGate() && !_isAboveEvent[user])
                {
                    _isAboveEvent[user] = true;
                    _rising.Push(user);
                }
                else if (tree[user].Kind.IsRestriction() && !Provided(OnlyLeads(element, tree[user])))
                {
                    _pending.Push(user);
                }
            }
        }
    }
}
