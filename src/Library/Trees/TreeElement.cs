namespace GalileoTools.Library;

/// <summary>A basic event, gate, dependency or restriction, which refers to its inputs by their names.</summary>
public sealed class TreeElement
{
    private TreeElement(Element definition, IEnumerable<string> inputs) => (Definition, Inputs) = (definition, [.. inputs]);

    /// <summary>Unique within its tree.</summary>
    public string Name => Definition.Name;

    /// <summary>What it is.</summary>
    public ElementType Type => Enum.Parse<ElementType>(Definition.Kind.ToString());

    /// <summary>The names of its inputs, from left to right.</summary>
    public ImmutableArray<string> Inputs { get; }

    /// <summary>How many inputs fail a voting gate; null for other elements.</summary>
    public int? Threshold => Definition.Kind is ElementKind.Vote ? Definition.Threshold : null;

    /// <summary>The chance that a dependency fires; null for other elements.</summary>
    public Amount? Probability => Definition.Kind is ElementKind.Dependency ? new Amount(Definition.Probability) : null;

    /// <summary>When a basic event fails by itself; null for other elements.</summary>
    public FailureDistribution? Failure => Definition.IsBasicEvent ? FailureDistribution.Of(Definition.Distribution) : null;

    /// <summary>How fast a basic event ages as an unused spare, from 0 (cold) to 1 (hot); null for other elements.</summary>
    public Amount? Dormancy => Definition.IsBasicEvent ? new Amount(Definition.Dormancy) : null;

    /// <summary>Null unless it is a basic event that is repaired.</summary>
    public Amount? RepairRate => Definition.Details.RepairRate is { } rate ? new Amount(rate) : null;

    /// <summary>Storm's <c>transient</c>: the event's failure is discarded unless it fails the top event at once.</summary>
    public bool IsTransient => Definition.Details.IsTransient;

    /// <summary>Where a file defines it; the default if none does.</summary>
    public SourceSpan Span => Definition.Span;

    /// <summary>All but its inputs, so that an element which is copied to another tree loses nothing.</summary>
    internal Element Definition { get; }

    /// <summary>A basic event. Without a dormancy it is hot, and without a repair rate it is never repaired.</summary>
    public static TreeElement Event(string name, FailureDistribution failure, Amount? dormancy = null, Amount? repairRate = null)
    {
        var details = repairRate is { Quantity.IsZero: false } ? new ElementDetails { RepairRate = repairRate.Quantity } : ElementDetails.None;
        return new TreeElement(Element.Event(name, failure.Inner, dormancy?.Quantity) with { Details = details }, []);
    }

    /// <summary>An element that has nothing but inputs: any gate but a vote, a SEQ, a MUTEX or an FDEP.</summary>
    public static TreeElement Gate(string name, ElementType type, params IEnumerable<string> inputs) =>
        Enum.IsDefined(type) && type is not (ElementType.BasicEvent or ElementType.Vote or ElementType.Maintenance)
            ? new TreeElement(new Element(name, Enum.Parse<ElementKind>(type.ToString()), []), inputs)
            : throw new ArgumentException($"an element of the type {type} needs more than inputs", nameof(type));

    /// <summary>A gate that fails when <paramref name="threshold"/> of its inputs have.</summary>
    public static TreeElement Vote(string name, int threshold, params IEnumerable<string> inputs) =>
        new(new Element(name, ElementKind.Vote, []) { Threshold = threshold }, inputs);

    /// <summary>A PDEP: with this probability, the failure of the trigger fails all of the dependents.</summary>
    public static TreeElement Dependency(string name, Amount probability, string trigger, params IEnumerable<string> dependents) =>
        new(new Element(name, ElementKind.Dependency, []) { Probability = probability.Quantity }, dependents.Prepend(trigger));

    /// <summary>The same element with other inputs.</summary>
    public TreeElement WithInputs(params IEnumerable<string> inputs) =>
        Definition.IsBasicEvent ? throw new InvalidOperationException($"the basic event \"{Name}\" takes no inputs") : new(Definition, inputs);

    internal static TreeElement Of(FaultTree tree, Element element) =>
        new(element with { Inputs = [] }, element.Inputs.Select(input => tree[input].Name));
}
