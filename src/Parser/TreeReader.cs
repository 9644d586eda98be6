namespace GalileoTools.Parser;

/// <summary>Reads a tree from Galileo, Storm's JSON, Open-PSA XML or a block diagram, whichever the content is.</summary>
public static class TreeReader
{
    /// <summary>The largest file that is read, in bytes.</summary>
    public static int MaxBytes => 256 << 20;

    /// <summary>Reads the bytes of a file. Bad input yields diagnostics, never an exception.</summary>
    public static ReadResult Read(ReadOnlyMemory<byte> content, ReadOptions? options = null)
    {
        var (text, remark) = TextDecoder.Decode(content.Span);
        if (remark is { Severity: Severity.Error })
        {
            return new ReadResult(null, [remark], text);
        }

        var result = Parse(text, options);
        return remark is null ? result : new ReadResult(result.Tree, [remark, .. result.Diagnostics], result.Text);
    }

    /// <summary>Reads decoded text. Bad input yields diagnostics, never an exception.</summary>
    public static ReadResult Parse(string text, ReadOptions? options = null)
    {
        text = TextDecoder.Tidy(text);
        options ??= new ReadOptions();
        return FormatOf(text) switch
        {
            TreeFormat.Json => JsonTreeReader.Read(text, options with { Dialect = Dialect.Storm }),
            TreeFormat.OpenPsa => OpenPsaReader.Read(text, options with { Dialect = Dialect.Storm }),
            TreeFormat.DiagramText => DiagramTextReader.Read(text, options),
            TreeFormat.DiagramJson => DiagramJsonReader.Read(text, options),
            _ => GalileoReader.Read(text, options),
        };
    }

    internal static TreeFormat FormatOf(string text) => PastComments(text) switch
    {
        ['{', ..] when DiagramFormats.IsJson(text) => TreeFormat.DiagramJson,
        ['{' or '[', ..] => TreeFormat.Json,
        ['<', ..] => TreeFormat.OpenPsa,
        _ when DiagramFormats.IsText(text) => TreeFormat.DiagramText,
        _ => TreeFormat.Galileo,
    };

    private static ReadOnlySpan<char> PastComments(ReadOnlySpan<char> text)
    {
        while ((text = text.TrimStart()) is ['/', '/' or '*', ..])
        {
            var closer = text[1] == '/' ? "\n" : "*/";
            text = text[2..].IndexOf(closer) is var end and >= 0 ? text[(2 + end + closer.Length)..] : [];
        }

        return text;
    }
}

internal enum TreeFormat
{
    Galileo,
    Json,
    OpenPsa,
    DiagramText,
    DiagramJson,
}
