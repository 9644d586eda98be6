using System.Text.Encodings.Web;
using GalileoTools.Analysis.Cuts;

namespace GalileoTools.Exporters;

/// <summary>Writes cuts as they are found. Each name is spelled once, since a list may have millions of lines.</summary>
internal static class CutLines
{
    private const int ProbabilityWidth = 14;

    /// <summary>One cut a line, after its probability if there is a time.</summary>
    public static void WriteText(TextWriter output, FaultTree tree, CutKind kind, IEnumerable<Cut> cuts, bool hasTime)
    {
        using var text = new TextBuffer(output);
        var words = new string?[2 * tree.Count];
        var separator = kind is CutKind.Sequences ? " -> " : " ";
        foreach (var (members, probability) in cuts)
        {
            if (hasTime)
            {
                text.Write((probability?.ToString("g6", CultureInfo.InvariantCulture) ?? "undefined").PadRight(ProbabilityWidth));
            }

            var skipped = separator.Length;
            foreach (var member in members.Span)
            {
                text.Write((words[member] ??= $"{separator}{((member & 1) == 1 ? "!" : "")}{Word(tree[member >> 1].Name)}").AsSpan(skipped));
                skipped = 0;
            }

            text.Write(members.IsEmpty ? "{}\n" : "\n");
        }
    }

    /// <summary>An array with an object for each cut.</summary>
    public static void WriteJson(TextWriter output, FaultTree tree, CutKind kind, IEnumerable<Cut> cuts, bool hasTime)
    {
        using var text = new TextBuffer(output);
        text.Write("[");
        var names = new string?[tree.Count];
        var opening = "{\"events\":[";
        foreach (var (members, probability) in cuts)
        {
            WriteNames(opening, members.Span, 0);
            if (kind is CutKind.PrimeImplicants)
            {
                WriteNames("],\"not\":[", members.Span, 1);
            }

            text.Write(hasTime ? $"],\"probability\":{probability?.ToString(CultureInfo.InvariantCulture) ?? "null"}}}" : "]}");
            opening = ",{\"events\":[";
        }

        text.Write("]");

        void WriteNames(string before, ReadOnlySpan<int> members, int sign)
        {
            text.Write(before);
            var skipped = 1;
            foreach (var member in members)
            {
                if ((member & 1) == sign)
                {
                    var name = names[member >> 1] ??= $",\"{JavaScriptEncoder.UnsafeRelaxedJsonEscaping.Encode(tree[member >> 1].Name)}\"";
                    text.Write(name.AsSpan(skipped));
                    skipped = 0;
                }
            }
        }
    }

    /// <summary>A name in quotes, unless it cannot be taken for anything else.</summary>
    private static string Word(string name) =>
        name.Length > 0 && name.All(c => char.IsLetterOrDigit(c) || c is '_' or '-' or '.') ? name : VisibleText.Quoted(name);
}
