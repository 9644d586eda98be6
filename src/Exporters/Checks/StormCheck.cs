using GalileoTools.Parser;
using GalileoTools.Storm;

namespace GalileoTools.Exporters;

/// <summary>The findings of <see cref="FileCheck"/>, and what no writer can make Storm analyse.</summary>
internal static class StormCheck
{
    public static List<Diagnostic> Find(ReadOnlySpan<byte> content, string text, FaultTree tree, ReadOptions options)
    {
        var found = FileCheck.Find(content, text, tree, options);
        try
        {
            var lowering = TreeReader.FormatOf(text) is TreeFormat.Json ? StormJsonWriter.Lower(tree) : StormWriter.Lower(tree, []);
            found.AddRange(lowering.Warnings.Where(warning => warning.Code == Codes.StaticOnlyDistribution));
        }
        catch (RefusalException refusal)
        {
            found.Add(new Diagnostic(Severity.Error, Codes.NoStormEquivalent, refusal.Message, refusal.Span));
        }

        return found;
    }
}
