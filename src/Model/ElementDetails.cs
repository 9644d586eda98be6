namespace GalileoTools.Model;

/// <summary>What few elements have, kept apart so that an ordinary element stays small.</summary>
internal sealed record ElementDetails
{
    public static ElementDetails None { get; } = new();

    /// <summary>The repair rate of a basic event; null where it is never repaired.</summary>
    public Quantity? RepairRate { get; init; }

    /// <summary>Storm's <c>transient</c>: a failure is discarded unless it fails the top event at once.</summary>
    public bool IsTransient { get; init; }

    /// <summary>Storm's <c>relevant</c>: the element must stay observable.</summary>
    public bool IsRelevant { get; init; }

    /// <summary>The keyword of a <see cref="ElementKind.Maintenance"/> element, as written.</summary>
    public string? Keyword { get; init; }

    /// <summary>Attributes that do not bear on the time to failure here and are only carried through, such as <c>cov</c>.</summary>
    public ImmutableArray<KeyValuePair<string, string>> Attributes { get; init; } = [];

    /// <summary>The place on an editor's canvas.</summary>
    public (double X, double Y)? Position { get; init; }

    /// <summary>A remark that writers put above the element, such as the module that a collapsed gadget stands for.</summary>
    public string? Comment { get; init; }
}
