namespace GalileoTools.Exporters;

internal static class GalileoKeywords
{
    /// <summary>The keyword of anything but a basic event, without the probability of a PDEP.</summary>
    public static string Of(Element element) => element.Kind switch
    {
        ElementKind.And => "and",
        ElementKind.Or => "or",
        ElementKind.Vote => FormattableString.Invariant($"{element.Threshold}of{element.Inputs.Length}"),
        ElementKind.Inhibit => "inhibit",
        ElementKind.Not => "not",
        ElementKind.Nand => "nand",
        ElementKind.Nor => "nor",
        ElementKind.Xor => "xor",
        ElementKind.Iff => "iff",
        ElementKind.Pand => element.IsExclusive ? "pand-excl" : "pand",
        ElementKind.Por => element.IsExclusive ? "por-excl" : "por",
        ElementKind.Before => "before",
        ElementKind.Simult => "simult",
        ElementKind.Spare => "wsp",
        ElementKind.Dependency => element.Probability.IsOne ? "fdep" : "pdep",
        ElementKind.Seq => "seq",
        ElementKind.Mutex => "mutex",
        _ => element.Details.Keyword ?? throw new ArgumentException($"\"{element.Name}\" has no keyword", nameof(element)),
    };
}
