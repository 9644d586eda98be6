namespace GalileoTools.Exporters;

/// <summary>The steps for features that several formats lack.</summary>
internal static class Features
{
    /// <summary>Removes dependencies and restrictions with a single input, which have no effect and which no tool reads.</summary>
    public static void WithoutIdleConstraints(this Lowering lowering) =>
        lowering.Remove(lowering.Where(element => element is { Kind: ElementKind.Dependency or ElementKind.Seq or ElementKind.Mutex, Inputs.Length: < 2 }));

    public static void WithoutNegations(this Lowering lowering) => lowering.Refuse(
        element => element.Kind.IsNegating(),
        gate => $"{lowering.Format} has no negation, and \"{gate.Name}\" is a {GalileoKeywords.Of(gate).ToUpperInvariant()} gate; --to openpsa and --to galileo keep it");

    public static void WithoutInhibitGates(this Lowering lowering) =>
        lowering.Replace(lowering.Where(element => element.Kind is ElementKind.Inhibit), gate => gate with { Kind = ElementKind.And });

    public static void WithoutRepair(this Lowering lowering) => lowering.Refuse(
        element => element.Details.RepairRate is not null || element.Kind is ElementKind.Maintenance,
        element => $"{lowering.Format} has no repair, and \"{element.Name}\" {(element.IsBasicEvent ? "has a repair rate" : "is a repair unit or inspection")}"
            + "; --to dftcalc and --to galileo keep it");

    /// <summary>A transient failure is an ordinary one where a chain of ORs makes it fail the top event at once.</summary>
    public static void WithoutTransientEvents(this Lowering lowering)
    {
        var tree = lowering.Tree;
        var transient = lowering.Where(element => element.Details.IsTransient);
        if (transient.Count == 0)
        {
            return;
        }

        var failsTop = new bool[tree.Count];
        foreach (var element in tree.BottomUp.Reverse())
        {
            failsTop[element] = element == tree.Top || tree.Users[element].Any(user => failsTop[user] && tree[user].Kind is ElementKind.Or);
        }

        lowering.Replace(transient.FindAll(index => failsTop[index]), element => element with { Details = element.Details with { IsTransient = false } });
        lowering.Refuse(
            element => element.Details.IsTransient,
            element => $"{lowering.Format} has no transient events, and \"{element.Name}\" is one; --to json keeps it");
    }

    /// <summary>Sets a <c>dorm</c> above 1 to 1 where it has no effect, and refuses it elsewhere.</summary>
    public static void WithoutDormancyAboveOne(this Lowering lowering)
    {
        var above = lowering.Where(IsAboveOne);
        if (above.Count == 0)
        {
            return;
        }

        var tree = lowering.Tree;
        var isDormant = DormantElements.In(lowering.Tree);
        var idle = above.FindAll(index => !isDormant[index] || tree[index].Distribution is Distribution.Probability or { NeverFails: true });
        lowering.Warn(Codes.DormancyCapped, idle, names => $"{lowering.Format} allows no dorm above 1; it has no effect on {names} and is written as 1");
        lowering.Replace(idle, element => element with { Dormancy = Quantity.One });
        lowering.Refuse(
            IsAboveOne,
            element => $"{lowering.Format} allows no dorm above 1, and the spare \"{element.Name}\" has dorm={element.Dormancy}; --to dftcalc keeps it");

        static bool IsAboveOne(Element element) => element.Dormancy is { IsConstant: true, IsOne: false, IsZero: false } dormancy && dormancy.Value > 1;
    }

    /// <summary>Drops the declarations of unused parameters, and refuses any other that has no value.</summary>
    public static void WithoutParameters(this Lowering lowering)
    {
        var tree = lowering.Tree;
        if (!tree.Parameters.IsEmpty)
        {
            lowering.Refuse(element => Open(element).Any(), element => $"{lowering.Format} has no open parameters; give \"{Open(element).First()}\" a value with --set");
            lowering.Tree = new FaultTree(tree.Elements, tree.Top, [], tree.SimultaneousDependencies);
        }

        static IEnumerable<string> Open(Element element) => element.Quantities().SelectMany(quantity => quantity.Parameters);
    }

    /// <summary>Warns that positions and relevance marks, which only Storm's JSON has, are left out.</summary>
    public static void WithoutJsonDetails(this Lowering lowering)
    {
        lowering.Warn(Codes.LeftOut, lowering.Where(element => element.Details.Position is not null), names => $"{lowering.Format} has no place for the position of {names}");
        lowering.Warn(
            Codes.LeftOut,
            lowering.Where(element => element.Details.IsRelevant && element.Name != lowering.Tree.TopEvent),
            names => $"{lowering.Format} has no place for the mark \"relevant\" of {names}");
    }

    /// <summary>Drops the carried attributes that the format lacks or would give a meaning, with a warning for each key.</summary>
    public static void WithAttributes(this Lowering lowering, Func<KeyValuePair<string, string>, bool> isKept)
    {
        var tree = lowering.Tree;
        var losing = lowering.Where(element => !element.Details.Attributes.All(isKept));
        var lost = losing.SelectMany(index => tree[index].Details.Attributes.Where(attribute => !isKept(attribute)).Select(attribute => (attribute.Key, index)));
        foreach (var group in lost.GroupBy(each => each.Key, each => each.index))
        {
            lowering.Warn(Codes.LeftOut, [.. group], names => $"{group.Key}= of {names} has no effect as read, and is left out of {lowering.Format}");
        }

        lowering.Replace(losing, element => element with { Details = element.Details with { Attributes = [.. element.Details.Attributes.Where(isKept)] } });
    }

    /// <summary>Rounds to 17 significant digits each number that the format cannot spell exactly. Returns the elements that changed.</summary>
    public static List<int> WithRoundedNumbers(this Lowering lowering, Func<Element, Rational, bool> canSpell)
    {
        var rounded = lowering.Where(element => element.Quantities().Any(quantity => !IsExact(element, quantity)));
        lowering.Replace(rounded, element => element.Map(quantity => IsExact(element, quantity) ? quantity : DecimalText.Round(quantity.Value, DecimalText.DigitsOfDouble)));
        return rounded;

        bool IsExact(Element element, Quantity quantity) => !quantity.IsConstant || canSpell(element, quantity.Value);
    }
}
