using GalileoTools.Parser;
using static GalileoTools.Parser.GalileoLexer;

namespace GalileoTools.Storm;

/// <summary>Storm reads a line at a time, drops its last semicolon and splits it at blanks. Finds the layouts that this breaks.</summary>
internal sealed class StormLayout(StormFindings findings)
{
    private Token _lastEnd;
    private bool _endsInQuotedName;

    public void Check(Statement statement)
    {
        var tokens = statement.Tokens;
        var first = tokens[0];
        var end = tokens[^1];
        var sharesLine = _lastEnd.Line == first.Line;

        // Storm drops what sticks to a closing quote, so it overlooks a further semicolon there.
        var isOverlooked = sharesLine && _endsInQuotedName && (statement.IsStray || (statement.IsEmpty && _lastEnd.Touches(first)));
        if (!isOverlooked && (sharesLine || statement.IsEmpty))
        {
            findings.RefusesLayout(statement.IsEmpty || statement.IsStray ? "a stray semicolon" : "a second statement on a line", first.Span);
        }

        if (end.Type == LINE_END)
        {
            findings.RefusesLayout("a line without a final semicolon", end.Span);
        }
        else if (first.Line != end.Line)
        {
            findings.RefusesLayout("a statement over several lines", first.Span);
        }

        for (var index = 1; index < tokens.Count; index++)
        {
            if (FaultOfGapBefore(statement, index) is { } fault)
            {
                findings.RefusesLayout(fault, tokens[index].Span);
            }
        }

        _lastEnd = end;
        _endsInQuotedName = statement.IsEmpty ? isOverlooked : tokens[^2].IsQuoted && tokens[^2].Touches(end);
    }

    private static string? FaultOfGapBefore(Statement statement, int index)
    {
        var before = statement.Tokens[index - 1];
        var token = statement.Tokens[index];
        var gap = token.Source.AsSpan(before.End..token.Start);
        var hasComment = gap.Contains('/');
        var isAtFirstEquals = (index == 2 && token.Type == EQUALS) || (index == 3 && before.Type == EQUALS && statement.Syntax.asGate is not null);
        var isAtOperator = before.IsOperator || before.Type == OPEN || token.IsOperator || token.Type == CLOSE;
        return gap switch
        {
            [] => index == 1 && !token.EndsStatement ? "two words with no blank between" : null,
            _ when !hasComment && gap.ContainsAnyExcept(" \t\r\n,") => "an unusual blank, such as a no-break space",
            [not ',', ..] when !hasComment && gap.Contains(',') => "a comma between blanks",
            _ when isAtFirstEquals => "a blank beside the first = of a line",
            _ when isAtOperator && before.Type != EQUALS => "a blank within a value",
            _ => null,
        };
    }
}
