namespace GalileoTools.DftCalc;

/// <summary>Decides which elements DFTCalc is to keep active from the start, and refuses where that would wake a cold or warm spare.</summary>
/// <remarks>
/// DFTCalc keeps active whatever has no parent or is a trigger, and all below it except the later inputs of spare gates.
/// The rest is switched on when a spare gate claims it, and off again when it has failed.
/// A sleeper is an event that is dormant at first, and has another rate until it is woken.
/// </remarks>
internal static class Activation
{
    /// <summary>Marks the elements that DFTCalc keeps active, or must be made to.</summary>
    /// <param name="tree">The tree.</param>
    /// <param name="isActiveFromStart">Whether an event or a spare gate is never dormant in the tree's own meaning.</param>
    public static bool[] Awake(FaultTree tree, Func<Element, bool> isActiveFromStart)
    {
        var sleeperBelow = new int?[tree.Count];
        foreach (var index in tree.BottomUp)
        {
            var isSleeper = IsSlowed(tree[index]) && !isActiveFromStart(tree[index]);
            sleeperBelow[index] = isSleeper ? index : tree[index].Inputs.Select(input => sleeperBelow[input]).FirstOrDefault(found => found.HasValue);
        }

        var wakerOf = Wakers(tree, isActiveFromStart, holdsSleeper: element => sleeperBelow[element] is not null);
        foreach (var index in tree.BottomUp)
        {
            var element = tree[index];
            var isDormant = element.Kind is ElementKind.BasicEvent or ElementKind.Spare && !isActiveFromStart(element);
            if (isDormant && sleeperBelow[index] is { } sleeper && wakerOf[index] is { } waker)
            {
                throw DftCalcMeaning.Difference(tree[sleeper], $"would not stay dormant, since {waker}");
            }

            if (sleeperBelow[index] == index && FaultWhileDormant(element) is { } fault)
            {
                throw DftCalcMeaning.Difference(element, fault);
            }
        }

        return [.. wakerOf.Select(waker => waker is not null)];
    }

    public static bool IsSlowed(Element element) => element is { IsBasicEvent: true, Distribution.NeverFails: false, Dormancy.IsOne: false };

    private static string? FaultWhileDormant(Element sleeper) => sleeper switch
    {
        { Distribution: Distribution.Erlang } => "would be dormant in every phase, and not only in the last",
        { Dormancy.IsZero: false } when sleeper.HasChance() => "would get a wrong rate while it is a warm spare with prob=",
        _ => null,
    };

    /// <summary>For each element that is awake, the reason.</summary>
    private static string?[] Wakers(FaultTree tree, Func<Element, bool> isActiveFromStart, Func<int, bool> holdsSleeper)
    {
        var wakerOf = new string?[tree.Count];
        var pending = new Stack<int>();
        foreach (var index in tree.BottomUp.Reverse())
        {
            if (wakerOf[index] is not null || Reason(index) is not { } reason)
            {
                continue;
            }

            for (pending.Push(index); pending.TryPop(out var element);)
            {
                if (wakerOf[element] is null)
                {
                    wakerOf[element] = reason;
                    pending.PushAll(ActiveInputs(tree[element]));
                }
            }
        }

        return wakerOf;

        string? Reason(int index) => tree[index] switch
        {
            { Kind: ElementKind.Dependency } dependency => $"it keeps the trigger \"{tree[dependency.Inputs[0]].Name}\" active",
            var gate when gate.Kind is ElementKind.Por || (gate.Kind is ElementKind.Pand && !holdsSleeper(index)) =>
                $"it cannot switch the priority gate \"{gate.Name}\" off",
            var gate when SparePools.HasRival(tree, index) && !isActiveFromStart(gate) =>
                $"the spare gate \"{gate.Name}\" claims a shared spare only while it is active",
            var element when isActiveFromStart(element) || index == tree.Top || tree.Users[index].Count == 0 =>
                $"it keeps \"{element.Name}\" active, and all below it",
            { Dormancy.IsZero: false } element when element.HasChance() && !IsSlowed(element) => "it gets prob= wrong on a dormant event",
            _ => null,
        };
    }

    private static ImmutableArray<int> ActiveInputs(Element element) => element.Kind switch
    {
        ElementKind.Spare or ElementKind.Dependency => element.Inputs[..1],
        ElementKind.Maintenance => [],
        _ => element.Inputs,
    };
}
