namespace GalileoTools.Transforms;

/// <summary>Spells a Coxian distribution in Galileo, so that Storm has one state for each stage.</summary>
/// <param name="elements">The tree under construction, to which the gadget's elements are added.</param>
/// <param name="names">Hands out their names.</param>
/// <param name="root">The name of the element that stands for the whole.</param>
internal sealed class Gadget(List<Element> elements, FreshNames names, string root)
{
    public const int EventsPerStage = 2;

    private const int ElementsPerStage = 5;

    /// <summary>About how many basic events and elements the gadget has, without computing a long one.</summary>
    public static (int Events, int Elements) SizeOf(Lifetime lifetime) => lifetime.IsShortSumOfDelays
        ? (lifetime.Rates.States, lifetime.Rates.States + 1)
        : (EventsPerStage * lifetime.Rates.States, ElementsPerStage * lifetime.Rates.States);

    /// <summary>The gadget as a tree of its own.</summary>
    public static FaultTree Alone(Coxian coxian)
    {
        List<Element> elements = [];
        elements.Add(new Gadget(elements, new FreshNames([]), "module").Build(coxian));
        return new FaultTree([.. elements], elements.Count - 1);
    }

    /// <summary>Adds all elements but the root, and returns the root.</summary>
    public Element Build(Coxian coxian) => coxian.Stages switch
    {
        [var only] => Element.Event(root, new Distribution.Exponential(only.Total)),
        _ when coxian.IsSumOfDelays =>
            new Element(root, ElementKind.Spare, [.. coxian.Stages.Select((stage, index) => AddEvent($"c{index + 1}", stage.Total, 0))]),
        _ => Stages(coxian),
    };

    /// <summary>Stage k races an onward event ck against an exit ek. Both wait for c(k-1), and the root fails when an exit wins.</summary>
    private Element Stages(Coxian coxian)
    {
        List<int> exits = [], withoutExit = [];
        var before = -1;
        foreach (var (index, stage) in coxian.Stages.Index().Where(each => !each.Item.Total.IsZero))
        {
            var number = index + 1;
            var exit = stage.Exit.IsZero ? -1 : AddAfter(before, $"e{number}", stage.Exit);
            before = stage.Onward.IsZero ? -1 : AddAfter(before, $"c{number}", stage.Onward);
            if (exit < 0)
            {
                withoutExit.Add(before);
                continue;
            }

            // Storm never forgets an event that has no parent, so the stages without an exit hang on the next exit, which implies them.
            exit = withoutExit.Count == 0 ? exit : Add($"a{number}", ElementKind.And, [.. withoutExit, exit]);
            withoutExit.Clear();
            exits.Add(before < 0 ? exit : Add($"p{number}", ElementKind.Por, [exit, before]));
        }

        if (exits.Count > 1)
        {
            return new Element(root, ElementKind.Or, [.. exits]);
        }

        var only = elements[^1];
        elements.RemoveAt(elements.Count - 1);
        return only with { Name = root };
    }

    private int AddAfter(int before, string suffix, Rational rate)
    {
        var added = AddEvent(suffix, rate, 1);
        if (before >= 0)
        {
            Add($"seq_{suffix}", ElementKind.Seq, [before, added]);
        }

        return added;
    }

    private int AddEvent(string suffix, Rational rate, Quantity dormancy) =>
        Add(Element.Event(names.Take($"{root}_{suffix}"), new Distribution.Exponential(rate), dormancy));

    private int Add(string suffix, ElementKind kind, ImmutableArray<int> inputs) => Add(new Element(names.Take($"{root}_{suffix}"), kind, inputs));

    private int Add(Element element)
    {
        elements.Add(element);
        return elements.Count - 1;
    }
}
