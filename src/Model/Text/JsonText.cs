using System.Buffers;
using System.Text.Encodings.Web;
using System.Text.Json;

namespace GalileoTools.Model;

/// <summary>Writes JSON values, each on one line, so that a document of any size needs memory for only one of them.</summary>
internal sealed class JsonText(TextWriter writer)
{
    private static readonly JsonWriterOptions Options = new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    private readonly ArrayBufferWriter<byte> _buffer = new();

    /// <summary>An object with these members, and a line break.</summary>
    public void Line(Action<Utf8JsonWriter> members)
    {
        Object(members);
        writer.Write('\n');
    }

    /// <summary>A document of one object: the members that <paramref name="head"/> writes, then an array of objects, one a line.</summary>
    public void Document<T>(Action<Utf8JsonWriter> head, string key, IEnumerable<T> items, Action<Utf8JsonWriter, T> members)
    {
        Value(json =>
        {
            json.WriteStartObject();
            head(json);
            json.WriteStartArray(key);
        });
        var separator = "\n  ";
        foreach (var item in items)
        {
            writer.Write(separator);
            separator = ",\n  ";
            Object(json => members(json, item));
        }

        writer.Write("\n]}\n");
    }

    private void Object(Action<Utf8JsonWriter> members) => Value(json =>
    {
        json.WriteStartObject();
        members(json);
        json.WriteEndObject();
    });

    private void Value(Action<Utf8JsonWriter> write)
    {
        _buffer.ResetWrittenCount();
        using (var json = new Utf8JsonWriter(_buffer, Options))
        {
            write(json);
        }

        // The encoder lets bidirectional controls pass. Their visible spelling is also a JSON escape.
        writer.Write(VisibleText.Of(Encoding.UTF8.GetString(_buffer.WrittenSpan)));
    }
}

internal static class JsonArrays
{
    public static void WriteStrings(this Utf8JsonWriter json, string key, IEnumerable<string> values)
    {
        json.WriteStartArray(key);
        foreach (var value in values)
        {
            json.WriteStringValue(value);
        }

        json.WriteEndArray();
    }
}
