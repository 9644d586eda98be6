using GalileoTools.Storm;

namespace GalileoTools.Transforms;

/// <summary>A gadget that is to replace an element with all that lies behind it, or only some inputs of an AND or OR gate.</summary>
/// <param name="Root">The element.</param>
/// <param name="Inputs">The inputs behind which everything goes: all of the element's, or some.</param>
/// <param name="Lifetime">The gadget's distribution.</param>
/// <param name="Members">The elements that go.</param>
internal sealed record Replacement(int Root, ImmutableArray<int> Inputs, Lifetime Lifetime, IReadOnlyList<int> Members)
{
    public bool Equals(Replacement? other) => other?.Root == Root && other.Lifetime == Lifetime && Inputs.SequenceEqual(other.Inputs);

    public override int GetHashCode() => HashCode.Combine(Root, Lifetime);
}

/// <summary>Chooses the outermost modules whose collapse removes states, and the groups of inputs that gain from collapsing together.</summary>
/// <remarks>Excluded lifetimes get no gadget. Sums of delays are readable, and so may have more than the most stages.</remarks>
internal sealed class CollapsePlan(FaultTree tree, CollapsibleModules modules, int maxStages, HashSet<Lifetime> excluded)
{
    private readonly Dictionary<Lifetime, double> _statesWithout = [];

    public List<Replacement> Make()
    {
        List<Replacement> replacements = [];
        HashSet<int> gone = [];
        foreach (var element in Enumerable.Reverse(tree.BottomUp).Where(element => !gone.Contains(element)))
        {
            foreach (var replacement in AsWhole(element) is { } whole ? [whole] : InParts(element))
            {
                replacements.Add(replacement);
                gone.UnionWith(replacement.Members);
            }
        }

        // What hangs on a module without being below it may have been met first.
        replacements.RemoveAll(replacement => gone.Contains(replacement.Root));
        return replacements;
    }

    private Replacement? AsWhole(int root) =>
        modules.At(root) is { } lifetime && Consider(root, tree[root].Inputs, lifetime) is { } whole
        && KeepsSpareModules(root, lifetime) && Provided(!IsSharedSpare(root))
            ? whole
            : null;

    private IEnumerable<Replacement> InParts(int gate) => Joined(gate)
        .Where(group => !tree.IsPrivateModule(group.Inputs))
        .Select(group => Consider(gate, group.Inputs, group.Lifetime))
        .OfType<Replacement>();

    private Replacement? Consider(int root, ImmutableArray<int> inputs, Lifetime lifetime)
    {
        var helpsStorm = Shrinks(lifetime) || lifetime.SeemsToRace;
        if (excluded.Contains(lifetime) || !((helpsStorm && IsAllowed(lifetime)) || lifetime.IsShortSumOfDelays))
        {
            return null;
        }

        var members = tree.Modules.MembersBehind(root, inputs);
        var size = members.Sum(member => tree[member].HasPhases() ? Lifetime.MaxDelays + 2 : 1);
        members.Remove(root);
        return helpsStorm || size > lifetime.Coxian!.Stages.Length + 1 ? new Replacement(root, inputs, lifetime, members) : null;
    }

    /// <summary>A spare gate joins its parents to no spare module, and any other element joins them all.</summary>
    private bool KeepsSpareModules(int root, Lifetime lifetime)
    {
        var parents = tree.Users[root].Where(user => tree[user].Kind.IsGate()).Distinct().Count() + (root == tree.Top ? 1 : 0);
        return Provided(parents < 2 || IsApartFromSpareInputs(root) || BecomesSpare() == (tree[root].Kind is ElementKind.Spare));

        bool BecomesSpare() => lifetime.Coxian is { IsSumOfDelays: true, Stages.Length: > 1 };
    }

    /// <summary>Whether no parent of the root is connected to an input of a spare gate, so that joining or parting them wakes nothing.</summary>
    /// <remarks>A spare gate connects nothing, but another of its parents may claim it for a dormant module once it is parted from the top.</remarks>
    private bool IsApartFromSpareInputs(int root)
    {
        return !PostOrder.From([root], Neighbours).Exists(IsClaimed);

        bool IsClaimed(int element) => tree.Claimants(element).Any();

        IEnumerable<int> Neighbours(int element) => IsClaimed(element) ? [] : DetachedElements.JoiningParents(tree, element).Concat(Inputs(element));

        ImmutableArray<int> Inputs(int element) => element == root || tree[element].Kind is ElementKind.Spare ? [] : tree[element].Inputs;
    }

    /// <summary>A gadget's root may be a POR, and tools disagree on a priority gate that two spare gates share.</summary>
    private bool IsSharedSpare(int root) => tree.Claimants(root).Count() > 1;

    private bool Shrinks(Lifetime lifetime) =>
        lifetime.Inputs.IsEmpty ? lifetime.ChainShrinks : lifetime.Rates.States < StatesWithout(lifetime) - 0.5;

    private bool IsAllowed(Lifetime lifetime) => lifetime.Rates.States <= maxStages && !excluded.Contains(lifetime);

    private double States(Lifetime lifetime) => lifetime.Inputs.IsEmpty || IsAllowed(lifetime) ? lifetime.Rates.States : StatesWithout(lifetime);

    /// <summary>Storm's working states for a gate whose inputs have collapsed, where it folds the identical ones.</summary>
    private double StatesWithout(Lifetime gate)
    {
        if (_statesWithout.TryGetValue(gate, out var known))
        {
            return known;
        }

        var inputs = gate.Inputs.CountBy(input => input).Select(same => (new Space(States(same.Key), 0), same.Value));
        return _statesWithout[gate] = Space.OfGate(gate.Inputs.Length - gate.Needed + 1, inputs).States;
    }

    /// <summary>The gate's groups, joined where that removes states: all at once, or else the identical ones and then from the smallest up.</summary>
    private IEnumerable<InputGroup> Joined(int gate)
    {
        if (Join(gate, [.. modules.GroupsOf(gate)]) is { } all)
        {
            return [all];
        }

        var families = modules.GroupsOf(gate).GroupBy(group => group.Lifetime)
            .SelectMany(family => Join(gate, [.. family]) is { } joined ? [[joined]] : new List<InputGroup>[] { [.. family] })
            .OrderBy(family => family.Count).ThenBy(family => family[0].Lifetime.Rates.States).ThenBy(family => family[0].Lifetime.Key);
        List<List<InputGroup>> result = [];
        foreach (var family in families)
        {
            if (result is [.., [var last]] && Join(gate, [last, .. family]) is { } joined)
            {
                result[^1] = [joined];
            }
            else
            {
                result.Add(family);
            }
        }

        return result.SelectMany(family => family);
    }

    private InputGroup? Join(int gate, List<InputGroup> groups) =>
        groups.Count > 1 && maxStages > 0 && groups.Sum(group => group.Inputs.Length) < tree[gate].Inputs.Length + (tree.Modules.IsRoot(gate) ? 0 : 1)
        && modules.Lifetimes.Combine(tree[gate].Kind is ElementKind.Or ? groups.Count : 1, groups.Select(group => group.Lifetime)) is { } lifetime
        && IsAllowed(lifetime) && Shrinks(lifetime)
            ? new InputGroup([.. groups.SelectMany(group => group.Inputs)], lifetime)
            : null;
}
