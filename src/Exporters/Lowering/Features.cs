namespace GalileoTools.Exporters;

/// <summary>The steps for features that several formats lack.</summary>
internal static class Features
{
    public static void WithoutNegations(this Lowering lowering) => lowering.Refuse(
        element => element.Kind.IsNegating(),
        gate => $"{lowering.Format} has no negation, and \"{gate.Name}\" is a {GalileoKeywords.Of(gate).ToUpperInvariant()} gate; "
            + "--to openpsa and --to galileo keep it");

    /// <summary>Refuses a BEFORE or SIMULT. Those whose inputs never tie have been replaced by now, since that may take an engine to show.</summary>
    public static void WithoutTieGates(this Lowering lowering)
    {
        var tree = lowering.Tree;
        lowering.Refuse(
            element => element.Kind.IsTieGate(),
            gate => $"{lowering.Format} has no {GalileoKeywords.Of(gate)} gate, and inputs of \"{gate.Name}\" may fail in one step{Occasion(gate)}; "
                + "--to galileo keeps it");

        string Occasion(Element gate) =>
            TieGates.CoincidencesIn(tree).CauseOfTie(gate) is { } cause ? $", when \"{tree[cause].Name}\" fails" : "";
    }

    public static void WithoutInhibitGates(this Lowering lowering) =>
        lowering.Replace(element => element.Kind is ElementKind.Inhibit, gate => gate with { Kind = ElementKind.And });

    public static void WithoutRepair(this Lowering lowering) => lowering.Refuse(
        element => element.HasRepair,
        element => $"{lowering.Format} has no repair, and \"{element.Name}\" "
            + $"{(element.IsBasicEvent ? "has a repair rate" : "is a repair unit or inspection")}; --to dftcalc and --to galileo keep it");

    /// <summary>A transient failure is an ordinary one where a chain of ORs makes it fail the top event at once.</summary>
    public static void WithoutTransientEvents(this Lowering lowering)
    {
        var tree = lowering.Tree;
        var transient = lowering.Where(element => element.Details.IsTransient);
        if (transient.Count == 0)
        {
            return;
        }

        var failsTop = Reachable.From(tree, [tree.Top], element => tree[element].Kind is ElementKind.Or ? tree[element].Inputs : []);
        var ordinary = transient.FindAll(index => failsTop[index]);
        lowering.Replace(ordinary, element => element with { Details = element.Details with { IsTransient = false } });
        lowering.Refuse(
            element => element.Details.IsTransient,
            element => $"{lowering.Format} has no transient events, and \"{element.Name}\" is one; --to json keeps it");
    }

    /// <summary>Sets a <c>dorm</c> above 1 to 1 where it has no effect, and refuses it elsewhere.</summary>
    public static void WithoutDormancyAboveOne(this Lowering lowering)
    {
        var above = lowering.Where(element => element.HasDormancyAboveOne);
        if (above.Count == 0)
        {
            return;
        }

        var isDormant = DormantElements.In(lowering.Tree);
        var idle = above.FindAll(index => !isDormant[index] || !lowering[index].Ages());
        var limit = $"{lowering.Format} allows no dorm above 1";
        lowering.Warn(Codes.DormancyCapped, idle, names => $"{limit}; it has no effect on {names} and is written as 1");
        lowering.Replace(idle, element => element with { Dormancy = Quantity.One });
        lowering.Refuse(
            element => element.HasDormancyAboveOne,
            element => $"{limit}, and the spare \"{element.Name}\" has dorm={element.Dormancy}; --to dftcalc keeps it");
    }

    /// <summary>Drops the declarations of unused parameters, and refuses any other that has no value.</summary>
    public static void WithoutParameters(this Lowering lowering)
    {
        if (!lowering.Parameters.IsEmpty)
        {
            lowering.Refuse(
                element => Open(element).Any(),
                element => $"{lowering.Format} has no open parameters; give \"{Open(element).First()}\" a value with --set");
            lowering.Parameters = [];
        }

        static IEnumerable<string> Open(Element element) => element.Quantities().SelectMany(quantity => quantity.Parameters);
    }

    /// <summary>Warns that positions and relevance marks, which only Storm's JSON has, are left out.</summary>
    public static void WithoutJsonDetails(this Lowering lowering)
    {
        var top = lowering[lowering.Top].Name;
        var noPlace = $"{lowering.Format} has no place for";
        lowering.Warn(Codes.LeftOut, element => element.Details.Position is not null, names => $"{noPlace} the position of {names}");
        lowering.Warn(Codes.LeftOut, each => each.Details.IsRelevant && each.Name != top, names => $"{noPlace} the mark \"relevant\" of {names}");
    }

    /// <summary>Drops the carried attributes that the format lacks or would give a meaning, with a warning for each key.</summary>
    public static void WithAttributes(this Lowering lowering, Func<KeyValuePair<string, string>, bool> isKept)
    {
        var losing = lowering.Where(element => !element.Details.Attributes.All(isKept));
        var lost = from index in losing
                   from attribute in lowering[index].Details.Attributes
                   where !isKept(attribute)
                   group index by attribute.Key;
        foreach (var group in lost)
        {
            lowering.Warn(Codes.LeftOut, [.. group], names => $"{group.Key}= of {names} has no effect as read, and is left out of {lowering.Format}");
        }

        lowering.Replace(losing, each => each with { Details = each.Details with { Attributes = [.. each.Details.Attributes.Where(isKept)] } });
    }

    /// <summary>Rounds to 17 significant digits each number that the format cannot spell exactly. Returns the elements that changed.</summary>
    public static List<int> WithRoundedNumbers(this Lowering lowering, Func<Element, Rational, bool> canSpell)
    {
        var rounded = lowering.Where(element => element.Quantities().Any(quantity => !IsExact(element, quantity)));
        lowering.Replace(rounded, element => element.Map(quantity => IsExact(element, quantity) ? quantity : Round(quantity)));
        return rounded;

        bool IsExact(Element element, Quantity quantity) => !quantity.IsConstant || canSpell(element, quantity.Value);

        static Quantity Round(Quantity quantity) => DecimalText.Round(quantity.Value, DecimalText.DigitsOfDouble);
    }
}
