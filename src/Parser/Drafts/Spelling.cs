namespace GalileoTools.Parser;

/// <summary>What a Galileo definition says beyond its <see cref="Element"/>. It is lowered or warned of once the whole file is known.</summary>
internal readonly record struct Spelling
{
    /// <summary>A basic event with a rate but no <c>dorm</c>.</summary>
    public bool OmitsDormancy { get; init; }

    /// <summary>An AND spelled <c>sand</c>.</summary>
    public bool IsSequential { get; init; }

    /// <summary>A spare gate spelled <c>csp</c>.</summary>
    public bool SaysCold { get; init; }

    /// <summary>A spare gate spelled <c>hsp</c>.</summary>
    public bool SaysHot { get; init; }

    /// <summary>The k of <c>repl=k</c>, or 0.</summary>
    public int Copies { get; init; }

    /// <summary>The N of <c>KofN</c>.</summary>
    public int? OutOf { get; init; }

    /// <summary>DFTCalc's <c>prob</c>: the chance that the event's delay runs at all.</summary>
    public Quantity? Chance { get; init; }
}
