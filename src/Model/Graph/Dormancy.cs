namespace GalileoTools.Model;

/// <summary>Which elements are dormant at some time.</summary>
internal sealed class Dormancy
{
    private readonly FaultTree _tree;
    private readonly bool[]? _isActiveRoot;

    public Dormancy(FaultTree tree)
    {
        _tree = tree;
        if (!tree.Elements.Any(element => element.Kind is ElementKind.Spare))
        {
            return;
        }

        // A spare gate that is active from the start activates its first input, and so the spare gates in that module.
        _isActiveRoot = new bool[tree.Count];
        var gatesIn = Enumerable.Range(0, tree.Count).Where(index => tree[index].Kind is ElementKind.Spare).ToLookup(tree.SpareModules.RootOf);
        var pending = new Stack<int>(gatesIn[-1]);
        while (pending.TryPop(out var gate))
        {
            var primary = tree[gate].Inputs[0];
            foreach (var nested in _isActiveRoot[primary] ? [] : gatesIn[primary])
            {
                pending.Push(nested);
            }

            _isActiveRoot[primary] = true;
        }
    }

    /// <summary>Whether the element is a basic event that ages, so that being dormant can change when it fails.</summary>
    public static bool Affects(Element element) => element is { IsBasicEvent: true, Distribution: not Distribution.Probability and { NeverFails: false } };

    /// <summary>False for all that is active from the start: what lies in no spare module, or in the first module of an active spare gate.</summary>
    public bool CanBeDormant(int element) => _isActiveRoot is not null && _tree.SpareModules.RootOf(element) is var root and >= 0 && !_isActiveRoot[root];
}
