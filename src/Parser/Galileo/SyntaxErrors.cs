using static GalileoTools.Parser.GalileoLexer;

namespace GalileoTools.Parser;

/// <summary>Names the likely cause when a statement does not fit the grammar.</summary>
internal static class SyntaxErrors
{
    /// <param name="tokens">The statement.</param>
    /// <param name="offender">The index of the first token that does not fit.</param>
    public static Diagnostic Explain(List<Token> tokens, int offender) =>
        tokens.Select(Debris).Concat(tokens.Select(BadQuote)).Concat(ForeignWords(tokens)).FirstOrDefault(cause => cause is not null)
        ?? ByBeginning(tokens, offender)
        ?? WithinDefinition(tokens, offender);

    private static Diagnostic? Debris(Token token) => token.Type switch
    {
        WORD when token.Chars.StartsWith("```") => Error(Codes.Syntax, "the file holds a Markdown code fence", token, "remove it"),
        WORD when token.Chars.ContainsAnyInRange('\0', '\x1F') =>
            Error(Codes.Syntax, "the file holds a control character, such as a terminal's colour code", token, "remove it"),
        _ => null,
    };

    private static Diagnostic? BadQuote(Token token) => token.Type switch
    {
        UNCLOSED_QUOTE => Error(Codes.Unclosed, "a quote is missing or too many on this line", token, "a name ends on the line where it begins"),
        QUOTED_JOINED => Error(
            Codes.StrayQuote,
            $"{token.Excerpt} has two readings: Storm takes only the first name, DFTCalc all",
            token,
            "put a blank between the names"),
        _ => null,
    };

    private static IEnumerable<Diagnostic?> ForeignWords(List<Token> tokens)
    {
        for (var index = 1; index < tokens.Count - 1; index++)
        {
            var isKey = tokens[index - 1].Type != EQUALS && tokens[index + 1].Type == EQUALS;
            if (tokens[index].Type == WORD && (index == 1 || isKey || tokens[index].Chars is "observations"))
            {
                yield return ForeignKeywords.Refusal(tokens[index], tokens[0]);
            }
        }
    }

    private static Diagnostic? ByBeginning(List<Token> tokens, int offender)
    {
        var token = tokens[offender];
        return tokens switch
        {
            [{ Type: TOPLEVEL }, ..] => Error(Codes.Syntax, "toplevel takes exactly one name", token, "a name with blanks needs quotes"),
            [{ Type: PARAM }, ..] => Error(Codes.Syntax, "param takes exactly one name", token),
            [{ IsUnquoted: true, Chars: "page" or "phase" } legacy, ..] =>
                Error(Codes.ForeignFeature, $"the {legacy.Text} statement of the original Galileo tool is not supported", legacy),
            _ when offender == 0 => Error(Codes.Syntax, $"a statement cannot begin with {token.Excerpt}", token),
            [_, { Type: WORD } key, { Type: EQUALS }, _, { IsQuoted: true }, ..] => UnknownGate(tokens[0], key),
            [_, { Type: WORD } keyword, { Type: not EQUALS }, ..] => UnknownGate(tokens[0], keyword),
            [_, { Type: PDEP }, { Type: not EQUALS }, ..] => Error(Codes.Syntax, "pdep needs a probability, as in pdep=0.5", tokens[1]),
            [_, { Type: CNST }, ..] => Error(Codes.Syntax, "cnst takes true or false, and nothing else", token),
            _ when offender == 1 => LoneName(tokens[0], token),
            _ => null,
        };
    }

    private static Diagnostic WithinDefinition(List<Token> tokens, int offender)
    {
        var before = tokens[offender - 1];
        var token = tokens[offender];
        var equals = tokens.FindLastIndex(offender - 1, each => each.Type == EQUALS);
        var key = equals > 0 ? tokens[equals - 1] : (Token?)null;
        var isGate = tokens[1].IsGateKeyword;
        var unexpected = token.EndsStatement ? "the statement ends too early" : $"{token.Excerpt} is unexpected";
        var inDefinition = $"in the definition of {Subject(tokens[0])}, {unexpected}";
        return (before, token) switch
        {
            ({ Type: EQUALS }, { IsQuoted: true }) => Error(Codes.BadNumber, $"the value of {key?.Excerpt} must not be in quotes", token),
            ({ Type: EQUALS }, _) => Error(Codes.BadNumber, $"{key?.Excerpt} has no value", before),
            ({ IsUnquoted: true }, { Type: EQUALS }) when before.Chars.Contains(',') =>
                Error(Codes.DecimalComma, "a comma cannot separate attributes", before, "separate them by blanks"),
            ({ IsUnquoted: true }, { Type: EQUALS }) when key is not null && equals == offender - 2 =>
                Error(Codes.BadNumber, $"{key?.Excerpt} has no value", tokens[equals]),
            (_, { IsQuoted: true }) when key?.Type == REPAIR =>
                Error(Codes.ForeignFeature, "Virtual Satellite's named repair actions (repair=r \"label\") are not supported", token),
            ({ IsAttributeKeyword: true }, _) when !isGate => Error(Codes.Syntax, $"{before.Text} needs = and a value", before),
            (_, { IsQuoted: true }) => Error(Codes.Syntax, inDefinition, token, "is a semicolon missing before this?"),
            _ when key is not null && tokens[1].Type != PDEP && (token.IsUnquoted || before.IsUnquoted) => Error(
                Codes.BadNumber,
                $"the value of {key?.Excerpt} is no number or expression: {unexpected}",
                token,
                "a value has no unit and no blank between digits"),
            (_, { Type: EQUALS }) when isGate =>
                Error(Codes.Syntax, inDefinition, token, "a gate has no attributes; is a semicolon missing before this?"),
            _ => Error(Codes.Syntax, inDefinition, token),
        };
    }

    private static Diagnostic UnknownGate(Token name, Token keyword)
    {
        var hint = Suggestion.Nearest(keyword.Text, Keywords.Gates, word => word) switch
        {
            { } nearest => $"did you mean {nearest}?",
            _ when name.IsQuoted => $"the types are {string.Join(", ", Keywords.Gates)}",
            _ => "a name with blanks needs quotes, and a comment begins with //",
        };
        return Error(Codes.UnknownGate, $"{Subject(name)} has the unknown gate type {keyword.Excerpt}", keyword, hint);
    }

    private static Diagnostic LoneName(Token name, Token next)
    {
        var hint = (name, next) switch
        {
            ({ IsGateKeyword: true }, _) or (_, { Type: EQUALS }) => "a definition begins with its name",
            (_, { IsUnquoted: true }) => "a name with blanks needs quotes",
            _ => "if this is an input of the gate before, remove that gate's semicolon",
        };
        return Error(Codes.Syntax, $"{Subject(name)} is followed by neither a gate type nor an attribute", next, hint);
    }

    private static string Subject(Token name) => name.IsQuoted ? name.Excerpt : $"\"{name.Excerpt}\"";

    private static Diagnostic Error(string code, string message, Token token, string? hint = null) =>
        new(Severity.Error, code, message, token.Span, hint);
}
