using GalileoTools.Parser;
using static GalileoTools.Parser.GalileoLexer;

namespace GalileoTools.Storm;

/// <summary>Storm reads a line at a time, drops its last semicolon and splits it at blanks. Finds the layouts that this breaks.</summary>
internal sealed class StormLayout(string text, StormFindings findings)
{
    private Token? _lastSemicolon;
    private bool _endsInQuotedName;

    public void Check(GalileoParser.StatementContext statement, List<Token> tokens)
    {
        var first = tokens[0];
        var last = tokens[^1];
        var sharesLine = _lastSemicolon?.Line == first.Line;

        // Storm drops what sticks to a closing quote, so it overlooks a further semicolon there.
        var isOverlooked = sharesLine && _endsInQuotedName && (statement.asStrayInputs is not null || (tokens.Count == 1 && _lastSemicolon!.End == first.StartIndex));
        if (!isOverlooked && (sharesLine || tokens.Count == 1))
        {
            findings.RefusesLayout(tokens.Count == 1 || statement.asStrayInputs is not null ? "a stray semicolon" : "a second statement on a line", first);
        }

        if (last.Chars.IsEmpty)
        {
            findings.RefusesLayout("a line without a final semicolon", last);
        }
        else if (first.Line != last.Line)
        {
            findings.RefusesLayout("a statement over several lines", first);
        }

        for (var index = 1; index < tokens.Count; index++)
        {
            CheckGap(statement, tokens, index);
        }

        _lastSemicolon = last.Copy();
        _endsInQuotedName = tokens.Count == 1 ? isOverlooked : tokens[^2].IsQuoted && tokens[^2].End == last.StartIndex;
    }

    private void CheckGap(GalileoParser.StatementContext statement, List<Token> tokens, int index)
    {
        var before = tokens[index - 1];
        var token = tokens[index];
        var gap = text.AsSpan(before.End, token.StartIndex - before.End);
        var fault = gap.IsEmpty ? (index == 1 && token.Type != SEMICOLON ? "two words with no blank between" : null)
            : !gap.Contains('/') && gap.ContainsAnyExcept(" \t\r\n,") ? "an unusual blank, such as a no-break space"
            : gap is not [',', ..] && gap.Contains(',') && !gap.Contains('/') ? "a comma between blanks"
            : (index == 2 && token.Type == EQUALS) || (index == 3 && before.Type == EQUALS && statement.asGate is not null) ? "a blank beside the first = of a line"
            : (before.IsOperator || before.Type == OPEN || token.IsOperator || token.Type == CLOSE) && before.Type != EQUALS ? "a blank within a value"
            : null;
        if (fault is not null)
        {
            findings.RefusesLayout(fault, token);
        }
    }
}
