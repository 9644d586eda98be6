namespace GalileoTools.DftCalc;

/// <summary>Whether two trees are proved, within the budget, to have exactly the same time to failure.</summary>
internal delegate bool EquivalenceProof(FaultTree first, FaultTree second, Budget budget);

/// <summary>Turns a tree into one that has the same meaning for DFTCalc as for Storm, or refuses.</summary>
internal static class DftCalcMeaning
{
    public static void WithDftCalcsMeaning(this TreeEditor editor, EquivalenceProof proof)
    {
        var tree = editor.Tree;
        try
        {
            Rewrite(editor);
        }
        catch (RefusalException)
        {
            editor.RevertTo(tree);
            if (!HarmlessObstacles.Remove(editor, proof))
            {
                throw;
            }

            Rewrite(editor);
        }
    }

    private static void Rewrite(TreeEditor editor)
    {
        editor.WithoutDependentTop();

        // Elements that are left out below may be what keeps another active, so this is settled first.
        var isDormant = DormantElements.In(editor.Tree);
        var activeFromStart = editor.Tree.Elements.Where((_, index) => !isDormant[index]).Select(element => element.Name).ToHashSet();

        editor.WithoutShields();
        editor.WithoutPrimariesAsSpares();
        editor.WithoutIdleElements();
        editor.WithChancesOnDelays();
        new Waits(editor, activeFromStart).Replace();
        RefuseWhatDftCalcLacks(editor.Tree);
        editor.WithPlainPriorityGates();
        editor.WithoutRepeatedInputs();

        var isAwake = Activation.Awake(editor.Tree, element => activeFromStart.Contains(element.Name));
        var meant = editor.WithStandIns(isAwake);
        SignalRaces.Refuse(meant, editor.Tree, IsAwake);
        editor.WithShieldedPands(IsAwake);
        RefuseOtherReading(editor.Tree, activeFromStart);

        bool IsAwake(int element) => element < isAwake.Length && isAwake[element];
    }

    /// <summary>The new gates may join spare modules. DFTCalc takes no notice of that, but our own reader would.</summary>
    private static void RefuseOtherReading(FaultTree tree, HashSet<string> activeFromStart)
    {
        if (StructuralFaults.Find(tree) is [var fault, ..])
        {
            var message = $"the tree that DFTCalc needs would have no meaning when read back: {fault.Message}";
            throw new RefusalException(message, tree[fault.Element].Span);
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

    private static void RefuseWhatDftCalcLacks(FaultTree tree)
    {
        if (tree.Elements.FirstOrDefault(element => Lack(element) is not null) is { } lacking)
        {
            throw new RefusalException($"{Lack(lacking)}, so it cannot express \"{lacking.Name}\"", lacking.Span);
        }

        var dependents = tree.Elements.Where(element => element.Kind is ElementKind.Dependency)
            .SelectMany(dependency => dependency.Inputs.Where(input => input != dependency.Inputs[0]));
        if (dependents.Select(index => tree[index]).FirstOrDefault(dependent => dependent.Distribution is Distribution.Erlang) is { } erlang)
        {
            throw Difference(erlang, "would fail with its trigger in any phase, and not only in the last");
        }
    }

    /// <summary>The refusal of an element that DFTCalc would treat otherwise.</summary>
    public static RefusalException Difference(Element element, string how) =>
        new($"in DFTCalc \"{element.Name}\" {how}, which would change the meaning", element.Span);

    private static string? Lack(Element element) => element switch
    {
        { Kind: ElementKind.Dependency, Probability.IsOne: false } => "DFTCalc has no PDEP",
        { Kind: ElementKind.Mutex } => "DFTCalc has no MUTEX",
        { Kind: ElementKind.Seq } =>
            "DFTCalc's seq is a gate and no restriction, and a spare gate can hold back only a basic event that is no warm spare",
        { Distribution: Distribution.Probability } => "DFTCalc's prob= is no failure at time 0",
        { Distribution: Distribution.Weibull or Distribution.LogNormal } => "DFTCalc has no Weibull or log-normal events",
        _ => null,
    };
}
