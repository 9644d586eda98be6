namespace GalileoTools.Storm;

/// <summary>The elements for which it may matter whether they fail before or after another in the same instant.</summary>
/// <remarks>
/// They lie below a priority gate, a MUTEX, a SEQ over gates, or a spare gate that shares an input or wakes a <see cref="SpareTie"/>.
/// Or they trigger such an element.
/// Storm's own list differs: it does not look below a spare gate that shares nothing, unless that gate's modules trigger something outside.
/// </remarks>
internal sealed class OrderSensitivity
{
    private readonly FaultTree _tree;
    private readonly bool[] _mayRace;
    private readonly bool[] _isExplored;

    public OrderSensitivity(FaultTree tree)
    {
        _tree = tree;
        var shared = new bool[tree.Count];
        var triggering = new bool[tree.Count];
        for (var element = 0; element < tree.Count; element++)
        {
            shared[element] = tree.Users[element].Count > 1 && tree.Claimants(element).Distinct().Skip(1).Any();
            if (tree[element] is { Kind: ElementKind.Dependency, Inputs: [var trigger, ..] inputs }
                && tree[trigger].Kind is ElementKind.BasicEvent or ElementKind.Spare
                && tree.SpareModules.RootOf(trigger) is var root and >= 0)
            {
                var hasCoin = !tree[element].Probability.IsOne && inputs.Length > 2;
                triggering[root] |= hasCoin || inputs.Any(input => tree.SpareModules.RootOf(input) != root);
            }
        }

        var tied = SpareTie.In(tree).SelectMany(tie => SpareTie.Activators(tree, tie.Element)).ToHashSet();
        _mayRace = Spread(gate => gate.Inputs.Any(input => shared[input] || tied.Contains(input)), throughSpares: true);
        _isExplored = Spread(gate => gate.Inputs.Any(input => shared[input] || triggering[input]), throughSpares: false);
    }

    public bool MayRace(int element) => _mayRace[element];

    /// <summary>Whether Storm means to try every order for a dependency that fails this element.</summary>
    public bool IsExplored(int element) => _isExplored[element];

    private bool[] Spread(Func<Element, bool> isSensitiveSpare, bool throughSpares)
    {
        return Reachable.From(_tree, _tree.Elements.Where(IsSensitive).SelectMany(element => element.Inputs), Causes);

        IEnumerable<int> Causes(int element) => _tree[element].Kind switch
        {
            ElementKind.BasicEvent => _tree.DependenciesOn(element).Select(dependency => dependency.Inputs[0]),
            ElementKind.Spare when !throughSpares => [],
            _ => _tree[element].Inputs,
        };

        bool IsSensitive(Element element) => element.Kind switch
        {
            var kind when kind.IsOrderGate() || kind is ElementKind.Mutex => true,
            ElementKind.Seq => element.Inputs.Any(input => !_tree[input].IsBasicEvent),
            ElementKind.Spare => isSensitiveSpare(element),
            _ => false,
        };
    }
}
