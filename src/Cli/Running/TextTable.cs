namespace GalileoTools.Cli;

internal static class TextTable
{
    /// <summary>Writes left-aligned columns, two blanks apart. Cells may hold names from a file.</summary>
    public static void Write(TextWriter output, string[] header, IEnumerable<string[]> rows)
    {
        List<string[]> lines = [.. rows.Prepend(header).Select(row => Array.ConvertAll(row, VisibleText.Of))];
        int[] widths = [.. header.Select((_, column) => lines.Max(line => line[column].Length))];
        foreach (var line in lines)
        {
            output.WriteLine(string.Join("  ", line.Select((cell, column) => cell.PadRight(widths[column]))).TrimEnd());
        }
    }
}
