namespace GalileoTools.Parser;

internal static class ElementTitles
{
    // One element may be named in a message for each of its inputs.
    private const int LongestName = 500;

    /// <summary>How a message calls the element, such as <c>gate "Cooling"</c>.</summary>
    public static string Title(this Element element) => element.Kind switch
    {
        ElementKind.BasicEvent => "basic event",
        ElementKind.Dependency => "dependency",
        ElementKind.Seq or ElementKind.Mutex => "restriction",
        ElementKind.Maintenance => "maintenance element",
        _ => "gate",
    } + (element.Name.Length <= LongestName ? $" \"{element.Name}\"" : $" \"{element.Name.AsSpan(0, LongestName)}...\"");
}
