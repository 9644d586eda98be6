namespace GalileoTools.Model;

/// <summary>Divides spare modules that overlap into what each of them wakes, and the hot elements between them.</summary>
/// <remarks>
/// An element is hot if nothing that it holds ages differently while dormant, so that it does not matter which module it lies in.
/// The overlap has one meaning if each other element is connected to exactly one root without passing through a hot element.
/// </remarks>
internal sealed class ModuleOverlap
{
    private const int Nobody = -1;

    private readonly FaultTree _tree;
    private readonly bool[] _isInvolved;
    private readonly int[] _owner;

    /// <summary>For each element, an event whose ageing depends on whether the element is active. A hot element has none.</summary>
    private readonly int[] _sleeper;

    public ModuleOverlap(FaultTree tree)
    {
        _tree = tree;
        _isInvolved = MarkInvolved();
        _owner = [.. Enumerable.Repeat(Nobody, tree.Count)];
        _sleeper = [.. _owner];
        FindSleepers();
        AssignOwners();
        if (Faults.Count == 0)
        {
            FindShared();
        }
    }

    /// <summary>Why the overlap has no one meaning. Empty if it has.</summary>
    public List<StructuralFault> Faults { get; } = [];

    /// <summary>The hot elements that connect two modules or more.</summary>
    public HashSet<int> Shared { get; } = [];

    public static StructuralFault Fault(FaultTree tree, int first, int second, string reason) =>
        new(StructuralFaultKind.OverlappingModules, second,
            $"the spare modules of \"{tree[first].Name}\" and \"{tree[second].Name}\" overlap: {reason}");

    /// <summary>The root of the module that wakes an element of the overlap; -1 for a hot element, and for any outside the overlap.</summary>
    public int OwnerOf(int element) => _owner[element];

    public bool IsRoot(int element) => Claimants(element).Any();

    private IEnumerable<int> Claimants(int element) => _tree.Users[element].Where(user => _tree[user].Kind is ElementKind.Spare);

    private bool IsHot(int element) => _sleeper[element] == Nobody;

    private IEnumerable<int> Involved() => Enumerable.Range(0, _tree.Count).Where(element => _isInvolved[element]);

    private IEnumerable<int> Neighbours(int element) => _tree[element].Kind is ElementKind.Spare
        ? []
        : _tree[element].Inputs.Concat(DetachedElements.JoiningParents(_tree, element));

    private bool[] MarkInvolved()
    {
        var roots = _tree.SpareModules.Overlaps.SelectMany(overlap => (int[])[overlap.First, overlap.Second]);
        return Reachable.From(_tree, roots.Where(IsBeyondTop), element => Neighbours(element).Where(IsBeyondTop));

        bool IsBeyondTop(int element) => !_tree.SpareModules.IsInTopModule(element);
    }

    private void FindSleepers()
    {
        var modules = _tree.SpareModules;
        var pending = new Stack<int>();
        var isWoken = new bool[_tree.Count];
        foreach (var sleeper in Enumerable.Range(0, _tree.Count).Where(element => _tree[element].Ages() && !_tree[element].Dormancy.IsOne))
        {
            pending.Push(sleeper);
            while (pending.TryPop(out var element))
            {
                if (!IsHot(element) || modules.IsAlwaysActive(element))
                {
                    continue;
                }

                _sleeper[element] = sleeper;
                pending.PushAll(_tree.Users[element].Where(user => _tree[user].Kind.IsGate()));

                // A spare gate also wakes what hangs on the side of its input's module.
                if (!_isInvolved[element] && !isWoken[modules.RootOf(element)])
                {
                    isWoken[modules.RootOf(element)] = true;
                    pending.PushAll(Claimants(modules.RootOf(element)));
                }
            }
        }
    }

    private void AssignOwners()
    {
        foreach (var root in Involved().Where(element => !IsHot(element) && IsRoot(element)))
        {
            var pending = new Stack<int>([root]);
            var rivals = new HashSet<int> { root };
            while (pending.TryPop(out var element))
            {
                if (_owner[element] == Nobody)
                {
                    _owner[element] = root;
                    pending.PushAll(Neighbours(element).Where(next => !IsHot(next)));
                }
                else if (rivals.Add(_owner[element]))
                {
                    Refuse(_owner[element], root, $"both hold \"{_tree[Contested(_owner[element], element)].Name}\", which is not hot");
                }
            }
        }

        if (Involved().FirstOrDefault(element => !IsHot(element) && _owner[element] == Nobody, Nobody) is var stray and not Nobody)
        {
            var root = _tree.SpareModules.RootOf(stray);
            var overlaps = _tree.SpareModules.Overlaps;
            var (first, second, _) = overlaps.FirstOrDefault(overlap => overlap.First == root || overlap.Second == root, overlaps[0]);
            Refuse(first, second, $"nothing says which of them wakes \"{_tree[_sleeper[stray]].Name}\", which is not hot");
        }
    }

    /// <summary>The event to name where two modules meet: if there is one, an event that both have as a direct input.</summary>
    private int Contested(int root, int element)
    {
        const int MostInputs = 1000;
        var inputs = _tree[root].Inputs.Take(MostInputs).Intersect(_tree[element].Inputs.Take(MostInputs));
        return _sleeper[inputs.FirstOrDefault(input => !IsHot(input), element)];
    }

    private void Refuse(int first, int second, string reason) => Faults.Add(Fault(_tree, first, second, reason));

    /// <summary>Takes each connected group of hot elements, and counts the modules that it touches. A hot root is a module of its own.</summary>
    private void FindShared()
    {
        var isSeen = new bool[_tree.Count];
        foreach (var start in Involved().Where(element => IsHot(element) && !isSeen[element]))
        {
            List<int> group = [];
            HashSet<int> modules = [];
            var pending = new Stack<int>([start]);
            while (pending.TryPop(out var element))
            {
                if (!IsHot(element))
                {
                    modules.Add(_owner[element]);
                }
                else if (!isSeen[element])
                {
                    isSeen[element] = true;
                    group.Add(element);
                    var neighbours = Neighbours(element).Union(DetachedElements.JoiningParents(_tree, element));
                    pending.PushAll(neighbours.Where(next => _isInvolved[next]));
                }
            }

            if (modules.Count + group.Count(IsRoot) > 1)
            {
                Shared.UnionWith(group);
            }
        }
    }
}
