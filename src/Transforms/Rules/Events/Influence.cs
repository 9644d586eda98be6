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
        foreach (var element in elements)
        {
            Include(element);
        }

        while (_pending.TryPop(out var index))
        {
            var element = tree[index];
            foreach (var input in element.Inputs.AsSpan()[..(element.Kind is ElementKind.Dependency ? 1 : ^0)])
            {
                Include(input);
                if (!Provided(element.Kind is not ElementKind.Spare))
                {
                    IncludeClaimants(input);
                }
            }

            if (!Provided(_isDormant?[index] is not true || !element.IsSensitive))
            {
                IncludeClaimants(tree.SpareModules.RootOf(index));
            }

            if (element.IsBasicEvent)
            {
                IncludeDependencies(index);
                IncludeRestrictions(index);
            }
        }

        return Count > before;
    }

    private void Include(int element)
    {
        if (!_has[element])
        {
            _has[element] = true;
            _pending.Push(element);
            Count++;
        }
    }

    /// <summary>Each spare gate that lists the root may wake its module, or take it from another.</summary>
    private void IncludeClaimants(int root)
    {
        foreach (var user in _isClaimed[root] ? [] : tree.Users[root].Where(user => tree[user].Kind is ElementKind.Spare))
        {
            Include(user);
        }

        _isClaimed[root] = true;
    }

    private void IncludeDependencies(int basicEvent)
    {
        foreach (var user in tree.Users[basicEvent])
        {
            if (tree[user].Kind is ElementKind.Dependency && !Provided(tree[user].Inputs[0] == basicEvent))
            {
                Include(user);
            }
        }
    }

    /// <summary>A restriction may forbid the failure of any event below its inputs, but for the first input of a SEQ.</summary>
    private void IncludeRestrictions(int basicEvent)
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
                else if (tree[user].Kind.IsRestriction() && !_has[user] && !Provided(tree[user].Kind is ElementKind.Seq && tree[user].Inputs.LastIndexOf(element) == 0))
                {
                    Include(user);
                }
            }
        }
    }
}
