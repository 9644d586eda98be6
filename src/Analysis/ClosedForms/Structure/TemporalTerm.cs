namespace GalileoTools.Analysis.ClosedForms;

/// <summary>The operators of the temporal algebra, in which every term is a time of failure.</summary>
internal enum TemporalOperator
{
    /// <summary>The time at which a basic event fails by itself.</summary>
    Event,

    /// <summary>The same if it is dormant then, and otherwise never.</summary>
    DormantEvent,

    /// <summary>The same if it is active then, and otherwise never.</summary>
    ActiveEvent,

    /// <summary>Its one operand, by the name of a gate or by a number.</summary>
    Named,

    /// <summary>The earliest operand. With none, never.</summary>
    Or,

    /// <summary>The latest operand. With none, always.</summary>
    And,

    /// <summary>The first operand if it is earlier than the second, and otherwise never.</summary>
    Before,

    /// <summary>The first operand if it is no later than the second, and otherwise never.</summary>
    BeforeOrWith,
    AtLeast,

    /// <summary>Holds while the operand has not occurred. Like <see cref="Xor"/>, it has no time of its own.</summary>
    Not,
    Xor,
}

/// <summary>A term of the temporal algebra. Whatever is large or shared is named, so it may be walked by recursion down to the names.</summary>
internal sealed class TemporalTerm(TemporalOperator kind, params ImmutableArray<TemporalTerm> operands)
{
    public static TemporalTerm Never { get; } = new(TemporalOperator.Or);

    public static TemporalTerm Always { get; } = new(TemporalOperator.And);

    public TemporalOperator Kind => kind;

    public ImmutableArray<TemporalTerm> Operands => operands;

    public string? Name { get; init; }

    public int Threshold { get; init; }

    public int Size { get; } = kind <= TemporalOperator.Named ? 1 : operands.Sum(operand => operand.Size);

    /// <summary>A basic event, or one state of a spare.</summary>
    public bool IsEvent => kind < TemporalOperator.Named;

    public bool IsComparison => kind is TemporalOperator.Before or TemporalOperator.BeforeOrWith;

    /// <summary>What a name stands for, and any other term itself.</summary>
    public TemporalTerm Unnamed => kind is TemporalOperator.Named ? operands[0].Unnamed : this;

    public static TemporalTerm Or(params IEnumerable<TemporalTerm> operands) => Gather(Never, Always, operands);

    public static TemporalTerm And(params IEnumerable<TemporalTerm> operands) => Gather(Always, Never, operands);

    public static TemporalTerm Not(TemporalTerm operand) => operand switch
    {
        _ when operand == Never => Always,
        _ when operand == Always => Never,
        _ => new(TemporalOperator.Not, operand),
    };

    public static TemporalTerm Before(TemporalTerm first, TemporalTerm second, bool mayTie) =>
        first == Never || second == Never ? first : new(mayTie ? TemporalOperator.BeforeOrWith : TemporalOperator.Before, first, second);

    /// <summary>This term, by a name if it is large, or if it is shared and more than one symbol.</summary>
    public TemporalTerm Abbreviated(string? name, bool isShared) =>
        Size > (isShared ? 1 : 16) ? new TemporalTerm(TemporalOperator.Named, this) { Name = name } : this;

    /// <summary>This term and all that it is made of, each after its operands.</summary>
    public List<TemporalTerm> BottomUp() => StateFold.Order([this], term => term.Operands);

    private static TemporalTerm Gather(TemporalTerm neutral, TemporalTerm dominant, IEnumerable<TemporalTerm> operands) =>
        operands.SelectMany(operand => operand.Kind == neutral.Kind ? operand.Operands : [operand]).Distinct().ToImmutableArray() switch
        {
            [] => neutral,
            [var only] => only,
            var several => several.Contains(dominant) ? dominant : new TemporalTerm(neutral.Kind, several),
        };
}
