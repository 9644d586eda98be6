using GalileoTools.Model;

namespace GalileoTools.Exporters;

/// <summary>The shapes that DFTCalc lacks, or reads with another meaning than Storm's.</summary>
internal static class DftCalcMeaning
{
    public static void WithDftCalcsMeaning(this Lowering lowering)
    {
        lowering.Refuse(element => Lack(element) is not null, element => $"{Lack(element)}, so it cannot express \"{element.Name}\"");
        var tree = lowering.Tree;
        var (isDormant, coincidences) = (DormantElements.In(tree), new Coincidences(tree, dependentsFailWithTrigger: true));
        lowering.Refuse(
            gate => gate.Kind.IsPriorityGate() && coincidences.CanTie(gate),
            gate => $"inputs of the priority gate \"{gate.Name}\" may fail from one cause, and DFTCalc would take them in any order");

        // Without a tie, an exclusive gate is an inclusive one.
        lowering.Replace(lowering.Where(gate => gate.IsExclusive), gate => gate with { IsExclusive = false });

        // DFTCalc activates only downwards: from the top event, from the triggers, and from each spare gate into the input that it uses.
        var triggers = tree.Elements.Where(element => element.Kind is ElementKind.Dependency).Select(dependency => dependency.Inputs[0]).ToHashSet();
        var isActivated = Descendants.Of(tree, triggers.Append(tree.Top));
        var belowSpare = Descendants.Of(tree, tree.Elements.Where(element => element.Kind is ElementKind.Spare).SelectMany(spare => spare.Inputs.Skip(1)));
        var slowedModules = lowering.Where(IsSlowed).Select(tree.SpareModules.RootOf).ToHashSet();
        for (var index = 0; index < tree.Count; index++)
        {
            if (Difference(index) is { } difference)
            {
                throw new RefusalException($"in DFTCalc \"{tree[index].Name}\" {difference}, which would change the meaning", tree[index].Span);
            }
        }

        var woken = lowering.Where(IsSlowed).FindAll(index => belowSpare[index] && !isDormant[index]);
        lowering.Warn("GAL1202", woken, names => $"{names} in a spare is active from the start, which DFTCalc would not see; it is written with dorm=1");
        lowering.Replace(woken, element => element with { Dormancy = Quantity.One });

        string? Difference(int index) => tree[index] switch
        {
            { Distribution: Distribution.Erlang } when tree.Users[index].Any(user => tree[user].Kind is ElementKind.Dependency && tree[user].Inputs.IndexOf(index, 1) > 0) =>
                "would fail with its trigger in any phase, and not only in the last",
            { Distribution: Distribution.Erlang, Dormancy.IsOne: false } when isDormant[index] => "would be dormant in every phase, and not only in the last",
            { Kind: ElementKind.Spare } when !isActivated[index] && SharesInput(index) => "would claim no spare, since no gate or trigger activates it",
            { Kind: ElementKind.Spare, Inputs: [var primary, ..] } when isDormant[index] && (SharesInput(index) || slowedModules.Contains(primary)) =>
                "would claim spares only once it is active, and not also while it is dormant",
            _ when triggers.Contains(index) && isDormant[index] && slowedModules.Contains(tree.SpareModules.RootOf(index)) =>
                "would be active as a trigger, and not dormant as part of a spare",
            _ => null,
        };

        bool SharesInput(int spare) => tree[spare].Inputs.Any(input => tree.Users[input].Where(user => tree[user].Kind is ElementKind.Spare).Skip(1).Any());
    }

    private static bool IsSlowed(Element element) => element is { IsBasicEvent: true, Distribution.NeverFails: false } && !element.Dormancy.IsOne;

    private static string? Lack(Element element) => element switch
    {
        { Kind: ElementKind.Dependency, Probability.IsOne: false } => "DFTCalc has no PDEP",
        { Kind: ElementKind.Mutex } => "DFTCalc has no MUTEX",
        { Kind: ElementKind.Seq } => "DFTCalc's seq is a gate and no restriction",
        { Distribution: Distribution.Probability } => "DFTCalc's prob= is no failure at time 0",
        { Distribution: Distribution.Weibull or Distribution.LogNormal } => "DFTCalc has no Weibull or log-normal events",
        _ => null,
    };
}
