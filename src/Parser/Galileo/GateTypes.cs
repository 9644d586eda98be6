using static GalileoTools.Parser.GalileoParser;

namespace GalileoTools.Parser;

/// <summary>What each gate keyword of the grammar stands for.</summary>
internal static class GateTypes
{
    /// <summary>The element, as yet without inputs, or null after an error.</summary>
    public static (Element, Spelling)? Read(string name, Statement statement, Expressions expressions)
    {
        var type = statement.Syntax.asGate.type;
        if ((type.probability is { } expression ? expressions.Evaluate(statement, expression) : Quantity.One) is not { } probability)
        {
            return null;
        }

        var keyword = statement[type.keyword];
        var kind = KindOf(keyword.Type);
        var (threshold, outOf) = keyword.Type switch
        {
            K_OF_N when keyword.Chars.IndexOfAny('o', 'O') is var of => (Count(keyword.Chars[..of]), Count(keyword.Chars[(of + "of".Length)..])),
            VOT_K => (Count(keyword.Chars["vot".Length..]), null),
            _ => (0, (int?)null),
        };
        var element = new Element(name, kind, [])
        {
            Span = statement.Tokens[0].Span,
            Threshold = threshold,
            IsExclusive = keyword.Type is PAND_EXCLUSIVE or POR_EXCLUSIVE,
            Probability = probability,
            Details = kind is ElementKind.Maintenance ? new ElementDetails { Keyword = keyword.Text.ToLowerInvariant() } : ElementDetails.None,
        };
        var word = keyword.Type;
        return (element, new Spelling { IsSequential = word == SAND, SaysCold = word == CSP, SaysHot = word == HSP, OutOf = outOf });
    }

    private static ElementKind KindOf(int keyword) => keyword switch
    {
        AND or SAND => ElementKind.And,
        OR => ElementKind.Or,
        K_OF_N or VOT_K => ElementKind.Vote,
        NOT => ElementKind.Not,
        NAND => ElementKind.Nand,
        NOR => ElementKind.Nor,
        XOR => ElementKind.Xor,
        IFF => ElementKind.Iff,
        INHIBIT => ElementKind.Inhibit,
        PAND or PAND_EXCLUSIVE => ElementKind.Pand,
        POR or POR_EXCLUSIVE => ElementKind.Por,
        BEFORE => ElementKind.Before,
        SIMULT => ElementKind.Simult,
        WSP or CSP or HSP or SPARE => ElementKind.Spare,
        FDEP or PDEP => ElementKind.Dependency,
        SEQ => ElementKind.Seq,
        MUTEX => ElementKind.Mutex,
        INSPECTION or REPLACEMENT or REPAIR_UNIT => ElementKind.Maintenance,
        _ => throw new ArgumentOutOfRangeException(nameof(keyword)),
    };

    /// <summary>A count too large for an int fits no gate, so the largest int serves.</summary>
    private static int Count(ReadOnlySpan<char> digits) =>
        int.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out var count) ? count : int.MaxValue;
}
