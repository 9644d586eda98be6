using System.Globalization;
using GalileoTools.Analysis.Cuts;
using GalileoTools.Reports;

namespace GalileoTools.Cli;

/// <summary>The results of <c>cuts</c> as text: one cut a line, after its probability if there is a time.</summary>
internal static class CutsText
{
    private const int ProbabilityWidth = 14;

    public static void Write(TextWriter output, string? file, CutsResult result)
    {
        var heading = file is null ? "" : $"{VisibleText.Of(file)}:{(result.Listed is null ? ' ' : '\n')}";
        output.Write(result.Listed is null ? $"{heading}{result.Count}\n" : heading);
        WriteCuts(output, result);
        if (result.Bounds.Count > 0)
        {
            output.WriteLine();
            TextTable.Write(output, ["method", "probability", "is"],
                result.Bounds.Select(bound => (string[])[bound.Method, ShortNumber.Of(bound.Value, 10), Words(bound.Kind)]));
        }
    }

    public static string Words(BoundKind kind) => kind switch
    {
        BoundKind.Exact => "exact",
        BoundKind.Upper => "upper bound",
        BoundKind.Lower => "lower bound",
        _ => "estimate",
    };

    private static void WriteCuts(TextWriter output, CutsResult result)
    {
        using var text = new TextBuffer(output);
        var words = new string?[2 * result.Tree.Count];
        var separator = result.Cuts.Kind is CutKind.Sequences ? " -> " : " ";
        foreach (var (members, probability) in result.Listed ?? [])
        {
            if (result.Time is not null)
            {
                text.Write((probability?.ToString("g6", CultureInfo.InvariantCulture) ?? "undefined").PadRight(ProbabilityWidth));
            }

            var skipped = separator.Length;
            foreach (var member in members.Span)
            {
                text.Write((words[member] ??= $"{separator}{((member & 1) == 1 ? "!" : "")}{Word(result.Tree[member >> 1].Name)}").AsSpan(skipped));
                skipped = 0;
            }

            text.Write(members.IsEmpty ? "{}\n" : "\n");
        }
    }

    /// <summary>A name in quotes, unless it cannot be taken for anything else.</summary>
    private static string Word(string name) => name.Length > 0 && name.All(c => char.IsLetterOrDigit(c) || c is '_' or '-' or '.')
        ? name
        : $"\"{VisibleText.Of(name.Replace("\\", "\\\\", StringComparison.Ordinal).Replace("\"", "\\\"", StringComparison.Ordinal))}\"";
}
