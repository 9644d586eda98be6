namespace GalileoTools.Cli;

/// <summary>The members that several commands write.</summary>
internal static class JsonMembers
{
    /// <summary>One object on one line, which names its file first.</summary>
    public static void WriteJsonLine(this TextWriter output, string file, Action<Utf8JsonWriter> members) => new JsonText(output).Line(json =>
    {
        json.WriteString("file", file);
        members(json);
    });

    public static void WriteObject(this Utf8JsonWriter json, string key, Action members)
    {
        json.WriteStartObject(key);
        members();
        json.WriteEndObject();
    }

    /// <summary>An array with an object for each item.</summary>
    public static void WriteObjects<T>(this Utf8JsonWriter json, string key, IEnumerable<T> items, Action<T> members)
    {
        json.WriteStartArray(key);
        foreach (var item in items)
        {
            json.WriteStartObject();
            members(item);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }

    /// <summary>A computed number: the string "Infinity" if it is infinite, and null if it is undefined.</summary>
    public static void WriteMeasure(this Utf8JsonWriter json, string key, double value)
    {
        if (double.IsFinite(value))
        {
            json.WriteNumber(key, value);
        }
        else
        {
            json.WriteString(key, double.IsNaN(value) ? null : value.ToString(CultureInfo.InvariantCulture));
        }
    }

    public static void WriteRenamings(this Utf8JsonWriter json, IEnumerable<NameChange> changes) => json.WriteObjects("renamings", changes, change =>
    {
        json.WriteString("kind", change.IsParameter ? "parameter" : "element");
        json.WriteString("from", change.From);
        json.WriteString("to", change.To);
    });
}
