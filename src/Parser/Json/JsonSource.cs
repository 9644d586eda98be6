using System.Text.Json;

namespace GalileoTools.Parser;

/// <summary>Walks a file of JSON one node at a time, so that only that node is in memory.</summary>
/// <param name="text">The file.</param>
/// <param name="listKey">The key of the list of nodes.</param>
internal sealed class JsonSource(string text, string listKey = "nodes")
{
    private const int MostValuesInNode = 2 * TreeDraft.MaxElements;

    public static readonly JsonReaderOptions Options = new()
    {
        MaxDepth = MarkupFault.MaxDepth + 1,
        AllowTrailingCommas = true,
        CommentHandling = JsonCommentHandling.Skip,
    };

    private readonly byte[] _bytes = Encoding.UTF8.GetBytes(text);
    private (int Offset, int Line, int Column) _cursor;
    private int _values;

    /// <summary>Passes each node to <paramref name="visit"/>, and returns the file's object with its list of nodes left empty.</summary>
    /// <exception cref="MarkupFault">The file is not JSON, or passes a limit.</exception>
    public JsonValue Walk(Action<JsonValue> visit)
    {
        _cursor = (0, 1, 1);
        _values = 0;
        var reader = new Utf8JsonReader(_bytes, Options);
        try
        {
            reader.Read();
            var root = Read(ref reader, "", visit);
            reader.Read();
            return root;
        }
        catch (JsonException fault)
        {
            var lineStart = 0;
            for (var line = 0; line < fault.LineNumber; line++)
            {
                lineStart = Array.IndexOf(_bytes, (byte)'\n', lineStart) + 1;
            }

            var offset = (int)Math.Min(lineStart + fault.BytePositionInLine ?? 0, _bytes.Length);
            var isAtEnd = _bytes.AsSpan(offset).Trim(" \t\r\n"u8).IsEmpty;
            throw NotJson(isAtEnd ? "it ends too early" : fault.Message.Split(" LineNumber:")[0].TrimEnd('.'), offset);
        }
    }

    private JsonValue Read(ref Utf8JsonReader reader, string key, Action<JsonValue> visit)
    {
        var kind = reader.TokenType;
        var span = SpanAt((int)reader.TokenStartIndex, reader.ValueSpan.Length + (kind is JsonTokenType.String ? 2 : 0));
        if (++_values > MostValuesInNode)
        {
            throw new MarkupFault(Codes.Limit, $"a node is larger than the limit of {MostValuesInNode} values", span);
        }

        if (kind is not (JsonTokenType.StartObject or JsonTokenType.StartArray))
        {
            var written = kind is JsonTokenType.String ? Unescaped(ref reader) : Encoding.UTF8.GetString(reader.ValueSpan);
            return new JsonValue(kind, key, written, span, []);
        }

        MarkupFault.CheckDepth(reader.CurrentDepth, span);
        var holdsNodes = reader.CurrentDepth == 0 ? kind is JsonTokenType.StartArray : reader.CurrentDepth == 1 && key == listKey;
        List<JsonValue> parts = [];
        while (reader.Read() && reader.TokenType is not (JsonTokenType.EndObject or JsonTokenType.EndArray))
        {
            var partKey = "";
            if (reader.TokenType is JsonTokenType.PropertyName)
            {
                partKey = Unescaped(ref reader);
                reader.Read();
            }

            if (holdsNodes)
            {
                _values = 0;
                visit(Read(ref reader, partKey, visit));
            }
            else
            {
                parts.Add(Read(ref reader, partKey, visit));
            }
        }

        return new JsonValue(kind, key, "", span, parts);
    }

    private string Unescaped(ref Utf8JsonReader reader)
    {
        try
        {
            return reader.GetString()!;
        }
        catch (InvalidOperationException)
        {
            throw NotJson("a string holds half of a surrogate pair", (int)reader.TokenStartIndex);
        }
    }

    private MarkupFault NotJson(string cause, int offset)
    {
        _cursor = (0, 1, 1);
        return new MarkupFault(Codes.BadJson, $"the file is not valid JSON: {cause}", SpanAt(offset, 1));
    }

    /// <summary>The place of a stretch of bytes that starts no earlier than the last one.</summary>
    private SourceSpan SpanAt(int offset, int length)
    {
        var passed = _bytes.AsSpan(_cursor.Offset..offset);
        var lastBreak = passed.LastIndexOf((byte)'\n');
        _cursor = lastBreak < 0
            ? (offset, _cursor.Line, _cursor.Column + Encoding.UTF8.GetCharCount(passed))
            : (offset, _cursor.Line + passed.Count((byte)'\n'), 1 + Encoding.UTF8.GetCharCount(passed[(lastBreak + 1)..]));
        var stretch = _bytes.AsSpan(offset, Math.Min(length, _bytes.Length - offset));
        return new SourceSpan(_cursor.Line, _cursor.Column, Encoding.UTF8.GetCharCount(stretch));
    }
}
