using GalileoTools.Model;

namespace GalileoTools.Transforms;

/// <summary>A gadget that is to replace an element with all that lies behind it, or only some inputs of an AND or OR gate.</summary>
/// <param name="Root">The element.</param>
/// <param name="Inputs">The inputs behind which everything goes: all of the element's, or some.</param>
/// <param name="Coxian">The gadget's distribution.</param>
/// <param name="Members">The elements that go.</param>
internal sealed record Replacement(int Root, ImmutableArray<int> Inputs, Coxian Coxian, IReadOnlyList<int> Members);

/// <summary>Chooses the outermost modules whose collapse removes states, and the groups of inputs that gain from collapsing together.</summary>
/// <param name="tree">The tree.</param>
/// <param name="modules">Its modules.</param>
/// <param name="maxStages">The most stages of a general gadget. Sums of delays are readable, and are taken in any case.</param>
internal sealed class CollapsePlan(FaultTree tree, CollapsibleModules modules, int maxStages)
{
    private const int MaxDelays = 32;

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

    /// <summary>The number of ways to give each of several identical modules one of its states.</summary>
    private static double Multisets(double states, int modules) => Enumerable.Range(1, modules).Aggregate(1.0, (ways, count) => ways * (states + count - 1) / count);

    private Replacement? Consider(int root, ImmutableArray<int> inputs, Lifetime lifetime)
    {
        var isWanted = (Shrinks(lifetime) && lifetime.Rates.States <= maxStages) || lifetime.SeemsToRace;
        if (!isWanted && (lifetime.Rates.States > MaxDelays || lifetime.Coxian is not { IsSumOfDelays: true }))
        {
            return null;
        }

        var members = tree.Modules.MembersBehind(root, inputs);
        var size = members.Sum(member => tree[member].HasPhases() ? MaxDelays + 2 : 1);
        members.Remove(root);
        return lifetime.Coxian is { FitsDoubles: true } coxian && (isWanted || Shrinks(lifetime) || size > coxian.Stages.Length + 1)
            ? new Replacement(root, inputs, coxian, members)
            : null;
    }

    /// <summary>A spare gate joins its parents to no spare module, and any other element joins them all.</summary>
    private bool KeepsSpareModules(Replacement replacement)
    {
        var becomesSpare = replacement.Coxian is { IsSumOfDelays: true, Stages.Length: > 1 };
        var parents = tree.Users[replacement.Root].Where(user => tree[user].Kind.IsGate()).Distinct().Count() + (replacement.Root == tree.Top ? 1 : 0);
        return Provided(becomesSpare == (tree[replacement.Root].Kind is ElementKind.Spare) || parents < 2 || SpareInputs.AreApart(tree, replacement));
    }

    /// <summary>A gadget's root may be a POR, and tools disagree on a priority gate that two spare gates share.</summary>
    private bool IsSharedSpare(int root) => tree.Users[root].Count(user => tree[user].Kind is ElementKind.Spare) > 1;

    private bool Shrinks(Lifetime lifetime) => lifetime.Inputs.IsEmpty ? lifetime.ChainShrinks : lifetime.Rates.States < StatesWithout(lifetime) - 0.5;

    private double States(Lifetime lifetime) => lifetime.Inputs.IsEmpty ? lifetime.Rates.States : StatesIfAllowed(lifetime);

    private double StatesIfAllowed(Lifetime lifetime) => lifetime.Rates.States <= maxStages ? lifetime.Rates.States : StatesWithout(lifetime);

    /// <summary>Storm's working states for a gate whose inputs have collapsed, where it folds the identical ones.</summary>
    private double StatesWithout(Lifetime gate)
    {
        if (_statesWithout.TryGetValue(gate, out var known))
        {
            return known;
        }

        // ways[j]: the states in which j of the inputs so far have failed.
        var ways = new double[gate.Inputs.Length - gate.Needed + 1];
        ways[0] = 1;
        foreach (var (input, copies) in gate.Inputs.CountBy(input => input))
        {
            var next = new double[ways.Length];
            for (var failed = 0; failed <= Math.Min(copies, ways.Length - 1); failed++)
            {
                var states = Multisets(States(input), copies - failed);
                for (var before = 0; before + failed < ways.Length; before++)
                {
                    next[before + failed] += ways[before] * states;
                }
            }

            ways = next;
        }

        return _statesWithout[gate] = ways.Sum();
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
        && lifetime.Rates.States <= maxStages && Shrinks(lifetime)
            ? new InputGroup([.. groups.SelectMany(group => group.Inputs)], lifetime)
            : null;
}
