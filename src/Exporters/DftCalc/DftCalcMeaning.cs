namespace GalileoTools.Exporters;

/// <summary>Turns a tree into one that has the same meaning for DFTCalc as for Storm, or refuses.</summary>
internal static class DftCalcMeaning
{
    public static void WithDftCalcsMeaning(this Lowering lowering)
    {
        var tree = lowering.Tree;
        try
        {
            Rewrite(lowering);
        }
        catch (RefusalException)
        {
            if (HarmlessObstacles.Without(tree) is not { } plainer)
            {
                throw;
            }

            lowering.Tree = plainer;
            Rewrite(lowering);
        }
    }

    private static void Rewrite(Lowering lowering)
    {
        lowering.WithoutDependentTop();

        // Elements that are left out below may be what keeps another active, so this is settled first.
        var isDormant = DormantElements.In(lowering.Tree);
        var activeFromStart = lowering.Tree.Elements.Where((_, index) => !isDormant[index]).Select(element => element.Name).ToHashSet();

        lowering.WithoutShields();
        lowering.WithoutPrimariesAsSpares();
        lowering.WithoutIdleElements();
        lowering.WithChancesOnDelays();
        Waits.Replace(lowering, activeFromStart);
        lowering.Refuse(element => Lack(element) is not null, element => $"{Lack(element)}, so it cannot express \"{element.Name}\"");
        RefuseDependentPhases(lowering);
        lowering.WithPlainPriorityGates();
        lowering.WithoutRepeatedInputs();

        var isAwake = Activation.Awake(lowering.Tree, element => activeFromStart.Contains(element.Name));
        var meant = lowering.WithStandIns(isAwake);
        SignalRaces.Refuse(meant, lowering.Tree, IsAwake);
        lowering.WithShieldedPands(IsAwake);
        RefuseOtherReading(lowering.Tree, activeFromStart);

        bool IsAwake(int element) => element < isAwake.Length && isAwake[element];
    }

    /// <summary>The new gates may join spare modules. DFTCalc takes no notice of that, but our own reader would.</summary>
    private static void RefuseOtherReading(FaultTree tree, HashSet<string> activeFromStart)
    {
        if (StructuralFaults.Find(tree) is [var fault, ..])
        {
            throw new RefusalException($"the tree that DFTCalc needs would have no meaning when read back: {fault.Message}", tree[fault.Element].Span);
        }

        var isDormant = DormantElements.In(tree);
        foreach (var (index, element) in tree.Elements.Index())
        {
            var canTell = element.Kind is ElementKind.Spare || Activation.IsSlowed(element);
            if (canTell && isDormant[index] && activeFromStart.Contains(element.Name))
            {
                throw new RefusalException($"in the tree that DFTCalc needs, \"{element.Name}\" would be dormant when read back", element.Span);
            }
        }
    }

    private static void RefuseDependentPhases(Lowering lowering)
    {
        var tree = lowering.Tree;
        var dependents = tree.Elements.Where(element => element.Kind is ElementKind.Dependency)
            .SelectMany(dependency => dependency.Inputs.Where(input => input != dependency.Inputs[0]));
        if (dependents.Select(index => tree[index]).FirstOrDefault(dependent => dependent.Distribution is Distribution.Erlang) is { } erlang)
        {
            throw Difference(erlang, "would fail with its trigger in any phase, and not only in the last");
        }
    }

    /// <summary>The refusal of an element that DFTCalc would treat otherwise.</summary>
    public static RefusalException Difference(Element element, string how) => new($"in DFTCalc \"{element.Name}\" {how}, which would change the meaning", element.Span);

    private static string? Lack(Element element) => element switch
    {
        { Kind: ElementKind.Dependency, Probability.IsOne: false } => "DFTCalc has no PDEP",
        { Kind: ElementKind.Mutex } => "DFTCalc has no MUTEX",
        { Kind: ElementKind.Seq } => "DFTCalc's seq is a gate and no restriction, and a spare gate can hold back only a basic event that is no warm spare",
        { Distribution: Distribution.Probability } => "DFTCalc's prob= is no failure at time 0",
        { Distribution: Distribution.Weibull or Distribution.LogNormal } => "DFTCalc has no Weibull or log-normal events",
        _ => null,
    };
}
