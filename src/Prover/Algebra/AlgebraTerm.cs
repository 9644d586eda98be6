namespace GalileoTools.Prover;

/// <summary>What a law can be written with. docs/prove.md gives the meanings.</summary>
internal enum AlgebraOperator
{
    Name,
    Dormant,
    Active,

    /// <summary>With no operands, NEVER.</summary>
    Or,

    /// <summary>With no operands, ALWAYS.</summary>
    And,
    AtLeast,
    Not,
    Xor,

    // From here on, the order of the operands' times matters.
    Before,
    BeforeOrWith,
    Simult,
    Pand,
    ColdSpare,
    WarmSpare,
    SharedSpare,
}

/// <summary>A term as it was written.</summary>
internal sealed class AlgebraTerm(AlgebraOperator kind, SourceSpan span, params ImmutableArray<AlgebraTerm> operands)
{
    public AlgebraOperator Kind => kind;

    /// <summary>Where its name or its operator stands.</summary>
    public SourceSpan Span => span;

    public ImmutableArray<AlgebraTerm> Operands => operands;

    /// <summary>Set for a name, and for the two states of a spare.</summary>
    public string? Name { get; init; }

    public int Threshold { get; init; }
}

/// <summary>A law or a definition.</summary>
/// <param name="Left">The left side.</param>
/// <param name="Right">The right side.</param>
/// <param name="Span">Where the equals sign stands.</param>
/// <param name="Defines">The left side if that is a name and nothing else, not even brackets.</param>
internal sealed record AlgebraEquation(AlgebraTerm Left, AlgebraTerm Right, SourceSpan Span, string? Defines);
