namespace GalileoTools.Parser.Tests;

/// <summary>Short texts for what the reader made of a file.</summary>
internal static class Outline
{
    public static ReadOptions DftCalc { get; } = new() { Dialect = Dialect.DftCalc };

    /// <summary>Reads text in which <c>'</c> stands for a double quote and <c>|</c> for the end of a line.</summary>
    public static ReadResult Read(string source, ReadOptions? options = null) => TreeReader.Parse(Expand(source), options);

    public static string Expand(string source) => source.Replace('\'', '"').Replace('|', '\n');

    /// <summary>Such as <c>T=And(A,B) A=1 B=2~0.5</c>, where the dormancy follows the tilde unless it is 1. Errors take the tree's place.</summary>
    public static string Of(ReadResult result) => result.Tree is { } tree
        ? string.Join(' ', tree.Elements.Select(element => $"{element.Name}={Of(tree, element)}"))
        : string.Join('\n', result.Diagnostics.Select(diagnostic => diagnostic.Message));

    /// <summary>The numbers of the codes, such as <c>0105 0401</c>.</summary>
    public static string Codes(ReadResult result) => string.Join(' ', result.Diagnostics.Select(diagnostic => diagnostic.Code["GAL".Length..]));

    private static string Of(FaultTree tree, Element element)
    {
        if (!element.IsBasicEvent)
        {
            var detail = element.Kind is ElementKind.Vote ? $"{element.Threshold}" : element.IsExclusive ? "!" : element.Probability.IsOne ? element.Details.Keyword : $"{element.Probability}";
            return $"{element.Kind}{detail}({string.Join(',', element.Inputs.Select(input => tree[input].Name))})";
        }

        return element.Distribution switch
        {
            Distribution.Exponential(var rate) => $"{rate}",
            Distribution.Erlang(var rate, var phases) => $"erlang({rate},{phases})",
            Distribution.Probability(var chance) => $"prob({chance})",
            Distribution.Weibull(var scale, var shape) => $"weibull({scale},{shape})",
            Distribution.LogNormal(var mean, var deviation) => $"lognormal({mean},{deviation})",
            _ => throw new ArgumentOutOfRangeException(nameof(element)),
        }
        + (element.Dormancy.IsOne ? "" : $"~{element.Dormancy}")
        + (element.Details.RepairRate is { } repair ? $"[repair={repair}]" : "")
        + string.Concat(element.Details.Attributes.Select(attribute => $"[{attribute.Key}={attribute.Value}]"));
    }
}
