namespace GalileoTools.Storm;

/// <summary>A tree as Storm holds it, with the links that it follows. Elements are Storm's numbers.</summary>
internal sealed class LoadedTree
{
    private readonly bool[] _isInConflict;

    public LoadedTree(FaultTree written)
    {
        var tree = Tree = Loader.Load(written);
        var users = Enumerable.Range(0, Count).Select(element => tree.Users[element].Distinct().ToArray()).ToList();
        Parents = UsersWhere((_, user) => user.Kind.IsGate());
        Restrictions = UsersWhere((_, user) => user.Kind.IsRestriction());
        Triggered = UsersWhere((element, user) => user.Kind is ElementKind.Dependency && user.Inputs[0] == element);
        Causes = UsersWhere((element, user) => user.Kind is ElementKind.Dependency && user.Inputs[1] == element);
        Dependencies = Where(element => element.Kind is ElementKind.Dependency);
        SpareGates = Where(element => element.Kind is ElementKind.Spare);
        Events = Where(element => element.IsBasicEvent);
        Ranks = new int[Count];
        foreach (var gate in Where(element => element.Kind.IsGate()))
        {
            Ranks[gate] = 1 + tree[gate].Inputs.Max(input => Ranks[input]);
        }

        Modules = new LoadedModules(this);
        _isInConflict = Conflicts();

        int[][] UsersWhere(Func<int, Element, bool> condition) =>
            [.. users.Select((all, element) => Array.FindAll(all, user => condition(element, tree[user])))];
    }

    public FaultTree Tree { get; }

    public int Count => Tree.Count;

    public int Top => Tree.Top;

    public int[] Events { get; }

    public int[] SpareGates { get; }

    public int[] Dependencies { get; }

    /// <summary>For each element, the gates above it, each once.</summary>
    public int[][] Parents { get; }

    public int[][] Restrictions { get; }

    /// <summary>For each element, the dependencies whose trigger it is.</summary>
    public int[][] Triggered { get; }

    /// <summary>For each event, the dependencies that fail it.</summary>
    public int[][] Causes { get; }

    /// <summary>The length of the longest way down to an event. Gates settle in this order.</summary>
    public int[] Ranks { get; }

    public LoadedModules Modules { get; }

    public OrderSensitivity Sensitivity => field ??= new OrderSensitivity(Tree);

    public Element this[int element] => Tree[element];

    /// <summary>Whether Storm tries every order for the dependency. It fires all others first, in the order of their numbers.</summary>
    public bool IsInConflict(int dependency) => _isInConflict[dependency];

    public bool IsSpareInput(int element) => Array.Exists(Parents[element], parent => Tree[parent].Kind is ElementKind.Spare);

    /// <summary>The rate of an event while it is active or dormant; zero for a constant.</summary>
    public Quantity Rate(int basicEvent, bool isActive) => Tree[basicEvent].Distribution switch
    {
        Distribution.Exponential(var rate) => isActive ? rate : rate * Tree[basicEvent].Dormancy,
        _ => Quantity.Zero,
    };

    /// <summary>Storm compares a dependency with the later ones only up to the first harmless one, so a conflict needs a direct neighbour.</summary>
    private bool[] Conflicts()
    {
        var isInConflict = new bool[Count];
        foreach (var (one, next) in Dependencies.Zip(Dependencies.Skip(1)))
        {
            if (Sensitivity.IsExplored(Tree[one].Inputs[1]) && Sensitivity.IsExplored(Tree[next].Inputs[1]))
            {
                isInConflict[one] = isInConflict[next] = true;
            }
        }

        return isInConflict;
    }

    private int[] Where(Func<Element, bool> condition) => [.. Enumerable.Range(0, Count).Where(index => condition(Tree[index]))];
}
