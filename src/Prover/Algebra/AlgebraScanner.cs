namespace GalileoTools.Prover;

internal enum AlgebraSymbol
{
    Word,
    QuotedName,
    Plus,
    Times,
    Before,
    BeforeOrWith,
    Simult,
    Open,
    Close,
    Comma,
    EqualsSign,
    Semicolon,
    End,
}

/// <summary>A symbol with its text, which for a quoted name is the name.</summary>
internal readonly record struct AlgebraToken(AlgebraSymbol Symbol, string Text, SourceSpan Span);

/// <summary>Splits the text of a law into tokens, one at a time.</summary>
internal sealed class AlgebraScanner(string text)
{
    private const string BeforeOrWith = "before-or-with";

    private int _at;
    private int _line = 1;
    private int _lineStart;
    private SourceSpan _last = new(1, 1, 0);

    public AlgebraToken Next()
    {
        SkipBlanks();
        if (_at == text.Length)
        {
            return new AlgebraToken(AlgebraSymbol.End, "", new SourceSpan(_last.Line, _last.Column + _last.Length, 1));
        }

        var start = _at;
        var (symbol, content) = text[_at] switch
        {
            '"' => (AlgebraSymbol.QuotedName, Quoted()),
            var first when IsInWord(first) => Word(),
            _ => (Sign(), text[start.._at]),
        };
        _last = SpanOf(start, _at - start);
        return new AlgebraToken(symbol, content, _last);
    }

    private static bool IsInWord(char c) => c == '_' || (char.IsLetterOrDigit(c) && c != 'Δ');

    private bool IsInWordAt(int place) => place >= 0 && place < text.Length && IsInWord(text[place]);

    private SourceSpan SpanOf(int start, int length) => new(_line, start - _lineStart + 1, length);

    private AlgebraTextException Error(string message, int start, string? hint = null) => new(Codes.BadLaw, message, SpanOf(start, 1), hint);

    private void SkipBlanks()
    {
        for (var inComment = false; _at < text.Length && (inComment || text[_at] == '#' || char.IsWhiteSpace(text[_at])); _at++)
        {
            inComment = text[_at] == '#' || (inComment && text[_at] is not ('\n' or '\r'));
            if (text[_at] == '\n')
            {
                _line++;
                _lineStart = _at + 1;
            }
        }
    }

    private (AlgebraSymbol, string) Word()
    {
        var start = _at;
        if (text.AsSpan(start).StartsWith(BeforeOrWith) && !IsInWordAt(start + BeforeOrWith.Length))
        {
            _at += BeforeOrWith.Length;
            return (AlgebraSymbol.BeforeOrWith, BeforeOrWith);
        }

        while (IsInWordAt(_at))
        {
            _at++;
        }

        var word = text[start.._at];
        return (word switch { "before" => AlgebraSymbol.Before, "simult" => AlgebraSymbol.Simult, _ => AlgebraSymbol.Word }, word);
    }

    private AlgebraSymbol Sign()
    {
        var start = _at++;
        return text[start] switch
        {
            '.' when IsInWordAt(start - 1) && IsInWordAt(_at) && char.IsDigit(text[_at]) =>
                throw Error("a dot before a digit may be a product or part of a name", start, "write * for a product, or put the name in quotes"),
            '+' => AlgebraSymbol.Plus,
            '*' or '·' or '⋅' or '.' => AlgebraSymbol.Times,
            '◁' or '⊲' => AlgebraSymbol.Before,
            '⊴' => AlgebraSymbol.BeforeOrWith,
            'Δ' or '∆' => AlgebraSymbol.Simult,
            '(' => AlgebraSymbol.Open,
            ')' => AlgebraSymbol.Close,
            ',' => AlgebraSymbol.Comma,
            '=' => AlgebraSymbol.EqualsSign,
            ';' => AlgebraSymbol.Semicolon,
            var other => throw Error($"'{other}' is no operator of the algebra", start, "if it is part of a name, put the name in quotes"),
        };
    }

    private string Quoted()
    {
        var start = _at++;
        var name = new StringBuilder();
        while (_at < text.Length && text[_at] is not ('"' or '\n'))
        {
            name.Append(text[_at] == '\\' ? Escaped() : text[_at++]);
        }

        return _at < text.Length && text[_at++] == '"' ? name.ToString() : throw Error("this quote is not closed on its line", start);
    }

    private char Escaped()
    {
        var rest = text.AsSpan(_at + 1);
        if (rest is ['"' or '\\', ..])
        {
            _at += 2;
            return rest[0];
        }

        if (rest is ['u', _, _, _, _, ..] && ushort.TryParse(rest[1..5], NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out var code))
        {
            _at += 6;
            return (char)code;
        }

        throw Error("""a backslash in a name must begin \\, \" or \uXXXX""", _at);
    }
}
