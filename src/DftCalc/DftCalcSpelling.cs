namespace GalileoTools.DftCalc;

/// <summary>The names, numbers and order of lines that DFTCalc reads.</summary>
internal static class DftCalcSpelling
{
    public static string Name(Element element) => NameSpelling.Without(element.Name, rune => NameSpelling.IsQuote(rune) || rune.Value == '\\');

    /// <summary>A decimal with digits on both sides of its point, also before an exponent.</summary>
    public static string Decimal(Rational value) =>
        DecimalText.Exact(value) is [var digit, 'e', .. var exponent] ? $"{digit}.0e{exponent}" : DecimalText.Exact(value);

    /// <summary>FDEPs come first. In place of each, DFTCalc activates the element defined before it, which does no harm to an FDEP.</summary>
    public static IEnumerable<List<int>> Sections(FaultTree tree) =>
        LineOrder.Sections(tree).OrderByDescending(section => section.Exists(index => tree[index].Kind is ElementKind.Dependency));
}
