namespace GalileoTools.Cli;

internal static class Csv
{
    /// <summary>A cell that stays text: quoted where needed, and with an apostrophe in front where a spreadsheet would see a formula.</summary>
    public static string Text(string text)
    {
        text = VisibleText.Of(text);
        text = text.TrimStart() is ['=' or '+' or '-' or '@', _, ..] ? $"'{text}" : text;
        return text.AsSpan().ContainsAny(",;\"") ? $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\"" : text;
    }
}
