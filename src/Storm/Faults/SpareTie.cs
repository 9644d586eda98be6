namespace GalileoTools.Storm;

/// <summary>A dormant element that acts on others besides its gates, so that it matters when it wakes even once its module is decided.</summary>
/// <param name="Element">The element.</param>
/// <param name="Through">The dependency, restriction or shared spare through which it acts.</param>
internal readonly record struct SpareTie(int Element, int Through)
{
    public static IEnumerable<SpareTie> In(FaultTree tree)
    {
        if (!tree.Elements.Any(element => element.Kind is ElementKind.Spare))
        {
            yield break;
        }

        var isDormant = DormantElements.In(tree);
        var feelsActivation = new bool[tree.Count];
        foreach (var element in tree.BottomUp)
        {
            feelsActivation[element] = !tree[element].Dormancy.IsOne || tree[element].Inputs.Any(input => feelsActivation[input]);
            if (isDormant[element] && feelsActivation[element] && Tie(tree, element) is var through and >= 0)
            {
                yield return new SpareTie(element, through);
            }
        }
    }

    /// <summary>The roots of the spare modules around an element, and the gates that claim them: all on which its activation depends.</summary>
    public static IEnumerable<int> Activators(FaultTree tree, int element)
    {
        HashSet<int> found = [];
        for (var pending = new Stack<int>([element]); pending.TryPop(out var member);)
        {
            if (tree.SpareModules.RootOf(member) is var root and >= 0 && found.Add(root))
            {
                foreach (var claimant in tree.Claimants(root))
                {
                    yield return claimant;
                    pending.Push(claimant);
                }

                yield return root;
            }
        }
    }

    /// <summary>The last input of a SEQ acts on none, if it is an event.</summary>
    private static int Tie(FaultTree tree, int element)
    {
        var claimed = tree[element].Kind is ElementKind.Spare ? tree[element].Inputs : [];
        var shared = claimed.Where(input => tree.Claimants(input).Any(gate => gate != element));
        return tree.Users[element].Where(Acts).Concat(shared).FirstOrDefault(-1);

        bool Acts(int user) => tree[user].Kind switch
        {
            ElementKind.Dependency => tree[user].Inputs[0] == element,
            ElementKind.Seq => tree[user].Inputs[^1] != element || !tree[element].IsBasicEvent,
            var kind => kind is ElementKind.Mutex,
        };
    }
}
