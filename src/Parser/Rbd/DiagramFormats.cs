using System.Text.Json;

namespace GalileoTools.Parser;

/// <summary>Tells block diagrams from the trees that begin alike. Whatever could be read as a tree is one.</summary>
internal static class DiagramFormats
{
    // A title or a mistyped word at the top should get the errors of a diagram.
    private const int LinesTried = 3;

    public static bool IsText(string text)
    {
        var lines = new DiagramLines(text);
        for (var tried = 0; tried < LinesTried && lines.Take() is { } line;)
        {
            if (BlockType.At(line.Words) is not null || DiagramSettings.IsSetting(line.Words))
            {
                return !BeginsAsGalileo(text, Dialect.Storm) && !(text.Contains('\\') && BeginsAsGalileo(text, Dialect.DftCalc));
            }

            tried += DiagramSettings.IsParameter(line.Words) ? 0 : 1;
        }

        return false;
    }

    /// <summary>Whether the text is an object with the key <c>blocks</c> and without the <c>nodes</c> of Storm's JSON.</summary>
    public static bool IsJson(string text)
    {
        if (!text.Contains("\"blocks\"", StringComparison.Ordinal))
        {
            return false;
        }

        var hasBlocks = false;
        var reader = new Utf8JsonReader(Encoding.UTF8.GetBytes(text), JsonSource.Options);
        try
        {
            for (reader.Read(); reader.Read() && reader.TokenType is JsonTokenType.PropertyName; reader.Skip())
            {
                if (reader.ValueTextEquals("nodes"))
                {
                    return false;
                }

                hasBlocks |= reader.ValueTextEquals("blocks");
            }

            return hasBlocks;
        }
        catch (Exception failure) when (failure is JsonException or InvalidOperationException)
        {
            // Either reader says what is wrong with the JSON.
            return hasBlocks;
        }
    }

    /// <summary>Galileo reserves no word, so that <c>series or A B;</c> is a gate.</summary>
    private static bool BeginsAsGalileo(string text, Dialect dialect)
    {
        var statements = new StatementReader(text, dialect, new DiagnosticList());
        while (statements.MoveNext())
        {
            if (statements.Statement is not ({ IsEmpty: true } or { Syntax.asParameter: not null }))
            {
                return statements.Statement is { } first
                    && (first.Syntax.asGate is null || !first.Inputs.IsEmpty || first.Tokens[^1].Type == GalileoLexer.SEMICOLON);
            }
        }

        return false;
    }
}
