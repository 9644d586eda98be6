using static GalileoTools.Parser.GalileoLexer;

namespace GalileoTools.Parser;

/// <summary>Names the likely cause when a statement does not fit the grammar.</summary>
internal static class SyntaxErrors
{
    /// <param name="tokens">The statement.</param>
    /// <param name="offender">The index of the first token that does not fit.</param>
    public static Diagnostic Explain(List<Token> tokens, int offender)
    {
        var token = tokens[offender];
        if (tokens.Find(each => each.Type == WORD && (each.Chars.StartsWith("```") || each.Chars.ContainsAnyInRange('\0', '\x1F'))) is { } debris)
        {
            var what = debris.Chars.StartsWith("```") ? "a Markdown code fence" : "a control character, such as a terminal's colour code";
            return Error(Codes.Syntax, $"the file holds {what}", debris, "remove it");
        }

        if (tokens.Find(each => each.Type is UNCLOSED_QUOTE or QUOTED_JOINED) is { } quote)
        {
            return quote.Type == UNCLOSED_QUOTE
                ? Error(Codes.Unclosed, "a quote is missing or too many on this line", quote, "a name ends on the line where it begins")
                : Error(Codes.StrayQuote, $"{quote.Excerpt} has two readings: Storm takes only the first name, DFTCalc all", quote, "put a blank between the names");
        }

        for (var index = 1; index < tokens.Count; index++)
        {
            if ((index == 1 || tokens[index].Chars is "observations" || tokens[index - 1].Type != EQUALS && tokens.ElementAtOrDefault(index + 1)?.Type == EQUALS)
                && tokens[index].Type == WORD && ForeignKeywords.Refusal(tokens[index], tokens[0]) is { } refusal)
            {
                return refusal;
            }
        }

        return tokens switch
        {
            [{ Type: TOPLEVEL }, ..] => Error(Codes.Syntax, "toplevel takes exactly one name", token, "a name with blanks needs quotes"),
            [{ Type: PARAM }, ..] => Error(Codes.Syntax, "param takes exactly one name", token),
            [{ IsBare: true, Chars: "page" or "phase" } legacy, ..] =>
                Error(Codes.ForeignFeature, $"the {legacy.Text} statement of the original Galileo tool is not supported", legacy),
            _ when offender == 0 => Error(Codes.Syntax, $"a statement cannot begin with {token.Excerpt}", token),
            [_, { Type: WORD } key, { Type: EQUALS }, _, { IsQuoted: true }, ..] => UnknownGate(tokens[0], key),
            [_, { Type: WORD } keyword, { Type: not EQUALS }, ..] => UnknownGate(tokens[0], keyword),
            [_, { Type: PDEP }, { Type: not EQUALS }, ..] => Error(Codes.Syntax, "pdep needs a probability, as in pdep=0.5", tokens[1]),
            [_, { Type: CNST }, ..] => Error(Codes.Syntax, "cnst takes true or false, and nothing else", token),
            _ when offender == 1 => Error(Codes.Syntax, $"{Subject(tokens[0])} is followed by neither a gate type nor an attribute", token, AfterLoneName(tokens)),
            _ => WithinDefinition(tokens, offender),
        };
    }

    private static Diagnostic WithinDefinition(List<Token> tokens, int offender)
    {
        var before = tokens[offender - 1];
        var token = tokens[offender];
        var key = tokens.FindLastIndex(offender - 1, each => each.Type == EQUALS) is var equals and > 0 ? tokens[equals - 1] : null;
        return (before, token) switch
        {
            ({ Type: EQUALS }, { IsQuoted: true }) => Error(Codes.BadNumber, $"the value of {key!.Excerpt} must not be in quotes", token),
            ({ Type: EQUALS }, _) => Error(Codes.BadNumber, $"{key!.Excerpt} has no value", before),
            ({ IsBare: true }, { Type: EQUALS }) when before.Chars.Contains(',') =>
                Error(Codes.DecimalComma, "a comma cannot separate attributes", before, "separate them by blanks"),
            ({ IsBare: true }, { Type: EQUALS }) when key is not null && tokens[offender - 2].Type == EQUALS =>
                Error(Codes.BadNumber, $"{key.Excerpt} has no value", tokens[offender - 2]),
            (_, { IsQuoted: true }) when key?.Type == REPAIR =>
                Error(Codes.ForeignFeature, "Virtual Satellite's named repair actions (repair=r \"label\") are not supported", token),
            ({ IsAttributeKeyword: true }, _) when !tokens[1].IsGateKeyword => Error(Codes.Syntax, $"{before.Text} needs = and a value", before),
            _ when key is not null && tokens[1].Type != PDEP && (token.IsBare || before.IsBare) && !token.IsQuoted =>
                Error(Codes.BadNumber, $"the value of {key.Excerpt} is no number or expression: {Unexpected(token)}", token, "a value has no unit and no blank between digits"),
            _ => Error(Codes.Syntax, $"in the definition of {Subject(tokens[0])}, {Unexpected(token)}", token, tokens[1].IsGateKeyword && token.Type == EQUALS
                ? "a gate has no attributes; is a semicolon missing before this?"
                : token.IsQuoted ? "is a semicolon missing before this?" : null),
        };
    }

    private static Diagnostic UnknownGate(Token name, Token keyword)
    {
        var hint = Suggestion.Nearest(keyword.Text, Keywords.Gates, word => word) is { } nearest ? $"did you mean {nearest}?"
            : name.IsQuoted ? $"the types are {string.Join(", ", Keywords.Gates)}"
            : "a name with blanks needs quotes, and a comment begins with //";
        return Error(Codes.UnknownGate, $"{Subject(name)} has the unknown gate type {keyword.Excerpt}", keyword, hint);
    }

    private static string? AfterLoneName(List<Token> tokens) =>
        tokens[1].Type == EQUALS || tokens[0].IsGateKeyword ? "a definition begins with its name"
        : tokens[1].IsBare ? "a name with blanks needs quotes"
        : "if this is an input of the gate before, remove that gate's semicolon";

    private static string Unexpected(Token token) => token.Type == SEMICOLON ? "the statement ends too early" : $"{token.Excerpt} is unexpected";

    private static string Subject(Token name) => name.IsQuoted ? name.Excerpt : $"\"{name.Excerpt}\"";

    private static Diagnostic Error(string code, string message, Token token, string? hint = null) => new(Severity.Error, code, message, token.Span, hint);
}
