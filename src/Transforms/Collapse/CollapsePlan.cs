using GalileoTools.Storm;

namespace GalileoTools.Transforms;

/// <summary>A gadget that is to replace an element with all that lies behind it, or only some inputs of an AND or OR gate.</summary>
/// <param name="Root">The element.</param>
/// <param name="Inputs">The inputs behind which everything goes: all of the element's, or some.</param>
/// <param name="Lifetime">The gadget's distribution.</param>
/// <param name="Members">The elements that go.</param>
internal sealed record Replacement(int Root, ImmutableArray<int> Inputs, Lifetime Lifetime, IReadOnlyList<int> Members)
{
    public bool Equals(Replacement? other) => other is not null && (Root, Lifetime) == (other.Root, other.Lifetime) && Inputs.SequenceEqual(other.Inputs);

    public override int GetHashCode() => HashCode.Combine(Root, Lifetime);
}

/// <summary>Chooses the outermost modules whose collapse removes states, and the groups of inputs that gain from collapsing together.</summary>
/// <param name="tree">The tree.</param>
/// <param name="modules">Its modules.</param>
/// <param name="maxStages">The most stages of a general gadget. Sums of delays are readable, and are taken in any case.</param>
/// <param name="excluded">Lifetimes that get no gadget.</param>
internal sealed class CollapsePlan(FaultTree tree, CollapsibleModules modules, int maxStages, HashSet<Lifetime> excluded)
{
    private readonly Dictionary<Lifetime, double> _statesWithout = [];

    public List<Replacement> Make()
    {
        List<Replacement> replacements = [];
        var isGone = new bool[tree.Count];
        foreach (var element in Enumerable.Reverse(tree.BottomUp).Where(element => !isGone[element]))
        {
            var whole = modules.At(element) is { } lifetime ? Consider(element, tree[element].Inputs, lifetime) : null;
            var parts = Joined(element).Where(group => !modules.IsModule(group.Inputs)).Select(group => Consider(element, group.Inputs, group.Lifetime));
            foreach (var replacement in whole is not null && KeepsSpareModules(whole) && Provided(!IsSharedSpare(element)) ? [whole] : parts.OfType<Replacement>())
            {
                replacements.Add(replacement);
                foreach (var member in replacement.Members)
                {
                    isGone[member] = true;
                }
            }
        }

        // What hangs on a module without being below it may have been met first.
        replacements.RemoveAll(replacement => isGone[replacement.Root]);
        return replacements;
    }

    private Replacement? Consider(int root, ImmutableArray<int> inputs, Lifetime lifetime)
    {
        var isWanted = (Shrinks(lifetime) || lifetime.SeemsToRace) && lifetime.Rates.States <= maxStages;
        if (excluded.Contains(lifetime) || !(isWanted || lifetime.IsShortSumOfDelays))
        {
            return null;
        }

        var members = tree.Modules.MembersBehind(root, inputs);
        var size = members.Sum(member => tree[member].HasPhases() ? Lifetime.MaxDelays + 2 : 1);
        members.Remove(root);
        return isWanted || lifetime.SeemsToRace || Shrinks(lifetime) || size > lifetime.Coxian!.Stages.Length + 1
            ? new Replacement(root, inputs, lifetime, members)
            : null;
    }

    /// <summary>A spare gate joins its parents to no spare module, and any other element joins them all.</summary>
    private bool KeepsSpareModules(Replacement replacement)
    {
        var parents = tree.Users[replacement.Root].Where(user => tree[user].Kind.IsGate()).Distinct().Count() + (replacement.Root == tree.Top ? 1 : 0);
        return Provided(parents < 2 || SpareInputs.AreApart(tree, replacement) || BecomesSpare() == (tree[replacement.Root].Kind is ElementKind.Spare));

        bool BecomesSpare() => replacement.Lifetime.Coxian is { IsSumOfDelays: true, Stages.Length: > 1 };
    }

    /// <summary>A gadget's root may be a POR, and tools disagree on a priority gate that two spare gates share.</summary>
    private bool IsSharedSpare(int root) => tree.Users[root].Count(user => tree[user].Kind is ElementKind.Spare) > 1;

    private bool Shrinks(Lifetime lifetime) => lifetime.Inputs.IsEmpty ? lifetime.ChainShrinks : lifetime.Rates.States < StatesWithout(lifetime) - 0.5;

    private double States(Lifetime lifetime) => lifetime.Inputs.IsEmpty ? lifetime.Rates.States : StatesIfAllowed(lifetime);

    private double StatesIfAllowed(Lifetime lifetime) => lifetime.Rates.States <= maxStages && !excluded.Contains(lifetime) ? lifetime.Rates.States : StatesWithout(lifetime);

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
        && lifetime.Rates.States <= maxStages && !excluded.Contains(lifetime) && Shrinks(lifetime)
            ? new InputGroup([.. groups.SelectMany(group => group.Inputs)], lifetime)
            : null;
}
