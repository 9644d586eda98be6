namespace GalileoTools.Cli;

internal static class Csv
{
    /// <summary>A value that is missing or undefined leaves its cell empty.</summary>
    public static string Number(double? value) => value is null or double.NaN ? "" : value.Value.ToString(CultureInfo.InvariantCulture);

    /// <summary>A cell that stays text: quoted where needed, and with an apostrophe in front where a spreadsheet would see a formula.</summary>
    public static string Text(string text)
    {
        text = VisibleText.Of(text);
        text = text.TrimStart() is ['=' or '+' or '-' or '@', _, ..] ? $"'{text}" : text;
        return text.AsSpan().ContainsAny(",;\"") ? $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\"" : text;
    }
}
