namespace GalileoTools.Prover;

/// <summary>Why two equivalent trees agree: by their structure, or only by their rates. Of neither is anything claimed without a proof.</summary>
internal sealed record Grounds
{
    private Grounds()
    {
    }

    public static Grounds Structure { get; } = new() { IsStructure = true };

    public static Grounds Undetermined { get; } = new();

    /// <summary>Like-named events fail both trees in the same way, whatever their distributions.</summary>
    public bool IsStructure { get; private init; }

    /// <summary>An order of failures that fails just one tree, which shows that they agree only by their rates.</summary>
    public FailureOrder? Order { get; private init; }

    /// <summary>An event of <see cref="Order"/> that only one tree has.</summary>
    public (string Name, bool IsInFirst)? UnsharedEvent { get; private init; }

    /// <summary>The kept element of which <see cref="Order"/> speaks; null for the top event.</summary>
    public string? Element { get; init; }

    public static Grounds Rates(FailureOrder order, FaultTree first, FaultTree second) => new()
    {
        Order = order,
        UnsharedEvent = order.Events.FirstOrDefault(name => HasEvent(first, name) != HasEvent(second, name)) is { } unshared
            ? (unshared, HasEvent(first, unshared))
            : null,
    };

    /// <summary>The grounds for several elements at once.</summary>
    public static Grounds OfAll(List<Grounds> each) =>
        each.Find(grounds => grounds.Order is not null) ?? each.Find(grounds => !grounds.IsStructure) ?? Structure;

    public override string ToString()
    {
        var byRates = $"{(Element is null ? "" : $"for \"{Element}\" ")}the trees agree only by their rates";
        return this switch
        {
            { IsStructure: true } => "like-named events fail both trees in the same way, whatever their distributions",
            { UnsharedEvent: var (name, isInFirst) } =>
                $"{byRates}: they do not have the same events, and only the {(isInFirst ? "first" : "second")} has \"{name}\"",
            { Order: not null } => $"{byRates}: {Order}",
            _ => "whether the trees agree only by their rates was not determined",
        };
    }

    private static bool HasEvent(FaultTree tree, string name) => tree.IndexOf(name) is var index and >= 0 && tree[index].IsBasicEvent;
}
