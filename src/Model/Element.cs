namespace GalileoTools.Model;

/// <summary>A basic event, gate, dependency or restriction. Inputs are indices into the tree's elements.</summary>
internal sealed record Element(string Name, ElementKind Kind, ImmutableArray<int> Inputs)
{
    /// <summary>How many inputs fail a voting gate. An input listed twice counts twice.</summary>
    public int Threshold { get; init; }

    /// <summary>A priority gate spelled <c>-excl</c>. As in Storm, it is analysed as if it allowed ties.</summary>
    public bool IsExclusive { get; init; }

    /// <summary>The chance that a dependency fires: one coin for all of its dependents.</summary>
    public Quantity Probability { get; init; } = Quantity.One;

    public Distribution Distribution { get; init; } = Distribution.Never;

    /// <summary>The speed at which a basic event ages while dormant, relative to its active speed.</summary>
    public Quantity Dormancy { get; init; } = Quantity.One;

    public ElementDetails Details { get; init; } = ElementDetails.None;

    /// <summary>Where the element's name is defined, or the default for an element that no file holds.</summary>
    public SourceSpan Span { get; init; }

    public bool IsBasicEvent => Kind is ElementKind.BasicEvent;

    /// <summary>Whether it ages faster while dormant, which Storm refuses.</summary>
    public bool HasDormancyAboveOne => Dormancy is { IsConstant: true, IsOne: false, IsZero: false } && Dormancy.Value > 1;

    /// <summary>An event with a repair rate, or a repair unit or inspection.</summary>
    public bool HasRepair => Details.RepairRate is not null || Kind is ElementKind.Maintenance;

    public static Element Event(string name, Distribution distribution, Quantity? dormancy = null) =>
        new(name, ElementKind.BasicEvent, []) { Distribution = distribution, Dormancy = dormancy ?? Quantity.One };

    public Element WithAttribute(string key, string value) =>
        this with { Details = Details with { Attributes = Details.Attributes.Add(new(key, value)) } };

    /// <summary>The same element with each input index changed.</summary>
    public Element Renumber(Func<int, int> change) => Inputs.IsEmpty ? this : this with { Inputs = ImmutableArray.CreateRange(Inputs, change) };
}
