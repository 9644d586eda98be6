using System.Text.Json;

namespace GalileoTools.Parser;

/// <summary>A JSON value that knows its place in the file, which <see cref="JsonDocument"/> does not.</summary>
/// <param name="Kind">The value's first token.</param>
/// <param name="Key">Its key, if it is a member of an object.</param>
/// <param name="Text">A string without its quotes, or a number or literal as written.</param>
/// <param name="Span">Its first token's place.</param>
/// <param name="Parts">The items of an array, or the members of an object.</param>
internal sealed record JsonValue(JsonTokenType Kind, string Key, string Text, SourceSpan Span, IReadOnlyList<JsonValue> Parts)
{
    public bool IsScalar => Kind is JsonTokenType.String or JsonTokenType.Number;

    /// <summary>The member with this key. One that is <c>null</c> counts as absent.</summary>
    public JsonValue? this[string key]
    {
        get
        {
            for (var place = 0; place < Parts.Count; place++)
            {
                if (Parts[place].Key == key && Parts[place].Kind is not JsonTokenType.Null)
                {
                    return Parts[place];
                }
            }

            return null;
        }
    }
}
