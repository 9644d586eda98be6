namespace GalileoTools.Prover;

/// <summary>Reads equations of the algebra. One ends at a semicolon, or at the end of a line where no operator carries it on.</summary>
internal sealed class AlgebraReader
{
    private const int MaxDepth = 200;
    private const int Many = int.MaxValue;

    private static readonly Dictionary<string, (AlgebraOperator Kind, int Least, int Most)> Functions = new(StringComparer.OrdinalIgnoreCase)
    {
        ["dormant"] = (AlgebraOperator.Dormant, 1, 1),
        ["active"] = (AlgebraOperator.Active, 1, 1),
        ["atleast"] = (AlgebraOperator.AtLeast, 1, Many),
        ["not"] = (AlgebraOperator.Not, 1, 1),
        ["xor"] = (AlgebraOperator.Xor, 1, Many),
        ["AND"] = (AlgebraOperator.And, 1, Many),
        ["OR"] = (AlgebraOperator.Or, 1, Many),
        ["PAND"] = (AlgebraOperator.Pand, 1, Many),
        ["POR"] = (AlgebraOperator.BeforeOrWith, 1, Many),
        ["BEFORE"] = (AlgebraOperator.Before, 1, Many),
        ["SIMULT"] = (AlgebraOperator.Simult, 1, Many),
        ["FDEP"] = (AlgebraOperator.Or, 2, 2),
        ["CSP"] = (AlgebraOperator.ColdSpare, 2, 2),
        ["HSP"] = (AlgebraOperator.And, 2, 2),
        ["WSP"] = (AlgebraOperator.WarmSpare, 3, 3),
        ["shared_spare"] = (AlgebraOperator.SharedSpare, 4, 4),
    };

    private readonly AlgebraScanner _scanner;
    private readonly Action<long> _spend;
    private AlgebraToken _next;
    private AlgebraToken _previous;
    private int _depth;

    private AlgebraReader(string text, Action<long> spend)
    {
        _scanner = new AlgebraScanner(text);
        _spend = spend;
        _next = _scanner.Next();
    }

    private bool IsOnSameLine => _next.Span.Line == _previous.Span.Line;

    /// <summary>The equations of the text, of which there is at least one.</summary>
    public static List<AlgebraEquation> Read(string text, Action<long> spend)
    {
        var reader = new AlgebraReader(text, spend);
        List<AlgebraEquation> equations = [];
        do
        {
            equations.Add(reader.Equation());
        }
        while (reader._next.Symbol is not AlgebraSymbol.End);
        return equations;
    }

    private static AlgebraOperator? TightOperator(AlgebraToken token) => token.Symbol switch
    {
        AlgebraSymbol.Times => AlgebraOperator.And,
        AlgebraSymbol.Before => AlgebraOperator.Before,
        AlgebraSymbol.BeforeOrWith => AlgebraOperator.BeforeOrWith,
        AlgebraSymbol.Simult => AlgebraOperator.Simult,
        _ => null,
    };

    private static AlgebraTextException Error(string message, SourceSpan span, string? hint = null) => new(Codes.BadLaw, message, span, hint);

    private AlgebraEquation Equation()
    {
        var isBracketed = _next.Symbol is AlgebraSymbol.Open;
        var left = Sum();
        var sign = Expect(AlgebraSymbol.EqualsSign, "an operator or '='");
        var right = Sum();
        if (!Accept(AlgebraSymbol.Semicolon) && IsOnSameLine && _next.Symbol is not AlgebraSymbol.End)
        {
            throw Expected("an operator or the end of the line");
        }

        return new AlgebraEquation(left, right, sign.Span, left.Kind is AlgebraOperator.Name && !isBracketed ? left.Name : null);
    }

    private AlgebraTerm Sum()
    {
        if (_depth++ > MaxDepth)
        {
            throw Error($"brackets nest deeper than the limit of {MaxDepth}", _previous.Span, "name a part on a line of its own");
        }

        List<AlgebraTerm> terms = [Product()];
        var span = _next.Span;
        while (Accept(AlgebraSymbol.Plus))
        {
            terms.Add(Product());
        }

        _depth--;
        return terms is [var only] ? only : new AlgebraTerm(AlgebraOperator.Or, span, [.. terms]);
    }

    /// <summary>A product or a comparison. No convention says which binds tighter, so neither is guessed.</summary>
    private AlgebraTerm Product()
    {
        List<AlgebraTerm> operands = [Operand()];
        var first = _next;
        while (TightOperator(_next) is { } kind)
        {
            if (operands.Count > 1 && (kind != TightOperator(first) || kind is AlgebraOperator.Before or AlgebraOperator.BeforeOrWith))
            {
                throw Error($"'{_next.Text}' after '{first.Text}' can be read in two ways", _next.Span, "add brackets");
            }

            Take();
            operands.Add(Operand());
        }

        return operands is [var only] ? only : new AlgebraTerm(TightOperator(first)!.Value, first.Span, [.. operands]);
    }

    private AlgebraTerm Operand()
    {
        if (Accept(AlgebraSymbol.Open))
        {
            var inner = Sum();
            Expect(AlgebraSymbol.Close, "an operator or ')'");
            return inner;
        }

        if (_next.Symbol is not (AlgebraSymbol.Word or AlgebraSymbol.QuotedName) && _next.Text is not ("before" or "simult"))
        {
            throw Expected("a name or '('");
        }

        var word = Take();
        return word switch
        {
            { Symbol: not AlgebraSymbol.QuotedName } when IsOnSameLine && Accept(AlgebraSymbol.Open) => Call(word),
            { Symbol: AlgebraSymbol.Before or AlgebraSymbol.Simult } =>
                throw Error($"'{word.Text}' has nothing on its left", word.Span, "if it is a name, put it in quotes"),
            { Symbol: AlgebraSymbol.Word, Text: "NEVER" } => new AlgebraTerm(AlgebraOperator.Or, word.Span),
            { Symbol: AlgebraSymbol.Word, Text: "ALWAYS" } => new AlgebraTerm(AlgebraOperator.And, word.Span),
            { Symbol: AlgebraSymbol.Word } when word.Text.ToUpperInvariant() is ("NEVER" or "ALWAYS") and var constant =>
                throw Error($"'{word.Text}' may be a constant or a name", word.Span, $"write {constant}, or put the name in quotes"),
            _ => new AlgebraTerm(AlgebraOperator.Name, word.Span) { Name = word.Text },
        };
    }

    private AlgebraTerm Call(AlgebraToken name)
    {
        if (!Functions.TryGetValue(name.Text, out var function))
        {
            var hint = $"a product needs *; the functions are {string.Join(", ", Functions.Keys)}";
            throw Error($"there is no function '{name.Text}'", name.Span, hint);
        }

        var threshold = function.Kind is AlgebraOperator.AtLeast ? Threshold() : 0;
        List<AlgebraTerm> operands = [Sum()];
        while (Accept(AlgebraSymbol.Comma))
        {
            operands.Add(Sum());
        }

        Expect(AlgebraSymbol.Close, "an operator, ',' or ')'");
        if (operands.Count < function.Least || operands.Count > function.Most)
        {
            throw Error($"'{name.Text}' takes {function.Least} {(function.Least == 1 ? "operand" : "operands")}, not {operands.Count}", name.Span);
        }

        return (function.Kind, operands[0]) switch
        {
            (not (AlgebraOperator.Dormant or AlgebraOperator.Active), _) => new(function.Kind, name.Span, [.. operands]) { Threshold = threshold },
            (_, { Kind: AlgebraOperator.Name } spare) => new(function.Kind, spare.Span) { Name = spare.Name },
            _ => throw Error($"'{name.Text}' takes the name of a spare", name.Span),
        };
    }

    private int Threshold()
    {
        if (_next.Symbol is not AlgebraSymbol.Word || !int.TryParse(_next.Text, NumberStyles.None, CultureInfo.InvariantCulture, out var count))
        {
            throw Expected("how many operands must occur");
        }

        Take();
        Expect(AlgebraSymbol.Comma, "','");
        return count;
    }

    private AlgebraToken Take()
    {
        _spend(0);
        _previous = _next;
        _next = _scanner.Next();
        return _previous;
    }

    private bool Accept(AlgebraSymbol symbol)
    {
        var isThere = _next.Symbol == symbol;
        if (isThere)
        {
            Take();
        }

        return isThere;
    }

    private AlgebraToken Expect(AlgebraSymbol symbol, string what) => Accept(symbol) ? _previous : throw Expected(what);

    private AlgebraTextException Expected(string what) =>
        Error($"expected {what}, but found {(_next.Symbol is AlgebraSymbol.End ? "the end" : $"'{_next.Text}'")}", _next.Span);
}
