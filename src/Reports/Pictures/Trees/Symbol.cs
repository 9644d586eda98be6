namespace GalileoTools.Reports;

/// <summary>The sign under an element's box. Its output is at (0, 0), and y grows downwards.</summary>
/// <param name="HalfWidth">How far it reaches to either side.</param>
/// <param name="Height">How far it reaches down.</param>
/// <param name="Foot">Where the line to its inputs starts.</param>
/// <param name="Drawing">Its SVG elements.</param>
internal sealed record Symbol(double HalfWidth, double Height, double Foot, Markup Drawing)
{
    /// <summary>Where a trigger enters the left side of a dependency.</summary>
    public const double TriggerInlet = 16;

    private static readonly Symbol Circle = new(14, 28, 28, $"""<circle class="symbol" cy="14" r="14"/>""");
    private static readonly Symbol Dependent = new(18, 36, 36, $"""<circle class="ring" cy="18" r="18"/><circle class="symbol" cy="18" r="14"/>""");
    private static readonly Symbol House = new(14, 28, 28, $"""<path class="symbol" d="M0 0L14 11V28H-14V11Z"/>""");

    public static Symbol OfEvent(Element basicEvent, bool isDependent) => basicEvent.Distribution switch
    {
        _ when isDependent => Dependent,
        Distribution.Probability { Chance: { IsZero: true } or { IsOne: true } } => House,
        _ => Circle,
    };

    /// <summary>A transfer triangle with room for a number of that many digits.</summary>
    public static Symbol Triangle(int digits)
    {
        var half = Math.Max(15, 4 + (4 * digits));
        return new(half, 26, 26, $"""<path class="symbol" d="M0 0L{half} 26H{-half}Z"/>""");
    }

    /// <summary>The customary symbols, with the keyword inside. Dynamic ones are shaded.</summary>
    public static Symbol OfGate(ElementKind kind, string keyword)
    {
        var text = TextMetrics.Width(keyword, 9) / 2;
        var w = Math.Ceiling(Math.Max(kind is ElementKind.Xor or ElementKind.Not ? 24 : 20, text + 7));
        var fit = TextFit.Of(keyword, 9, isBold: true);
        var styleClass = kind.IsStaticGate() ? "symbol" : "symbol dynamic";
        return kind switch
        {
            ElementKind.And => Sign(And(0), 36, 26),
            ElementKind.Nand => Sign($"{Bubble()}{And(7)}", 36, 29),
            ElementKind.Pand => Sign($"{And(0)}M{-w} 31H{w}", 36, 25),
            ElementKind.Or or ElementKind.Vote => Sign(Or(0, 36), 30, 23),
            ElementKind.Nor => Sign($"{Bubble()}{Or(7, 39)}", 33, 28, 39),
            ElementKind.Por => Sign($"{Or(0, 36)}M{-w} 32Q0 20 {w} 32Q0 20 {-w} 32", 30, 21),
            ElementKind.Before => Sign($"{Or(0, 44)}M4 26L-4 30L4 34L-4 30", 38, 23, 44),
            ElementKind.Simult => Sign($"{And(0)}M-6 28H6M-6 32H6", 36, 23),
            ElementKind.Xor => Sign($"{Or(0, 39)}{Chevron(0)}", 33, 30, 39),
            ElementKind.Iff => Sign($"{Bubble()}{Or(7, 39)}{Chevron(7)}", 33, 30, 39),
            ElementKind.Not => Sign($"{Bubble()}M0 7L{w} 36H{-w}Z", 36, 33),
            ElementKind.Inhibit => Sign($"M0 0L17 9V27L0 36L-17 27V9Z", 36, 21),
            ElementKind.Spare => Sign($"{Slab()}M{-w} 19H{w}M{-w / 3} 19V32M{w / 3} 19V32", 32, 13, 32),
            ElementKind.Dependency => Sign($"M{-w} 0H{w}V32H{-w}ZM{-w} 10L{6 - w} {TriggerInlet}L{-w} 22", 32, 19, 32, shift: 2),
            ElementKind.Seq => Sign($"{Slab()}M-12 23H12M7 19L12 23L7 27L12 23", 32, 13, 32),
            ElementKind.Mutex => Sign($"{Slab()}M-5 23a5 5 0 0 1 10 0a5 5 0 0 1 -10 0M-3.5 26.5L3.5 19.5", 32, 13, 32),
            _ => Sign(Slab(), 32, 19, 32),
        };

        Markup And(int top) => $"M{-w} 36V{top + 19}A{w} 19 0 0 1 0 {top}A{w} 19 0 0 1 {w} {top + 19}V36Z";
        Markup Or(int top, int bottom) =>
            $"M{-w} {bottom}V{top + 22}Q{-w} {top + 8} 0 {top}Q{w} {top + 8} {w} {top + 22}V{bottom}Q0 {bottom - 12} {-w} {bottom}Z";
        Markup Chevron(int top) => $"M{-w} 39L0 {top}L{w} 39L0 {top}";
        Markup Bubble() => $"M0 0a3.5 3.5 0 0 1 0 7a3.5 3.5 0 0 1 0 -7Z";
        Markup Slab() => $"M{-w} 0H{w}V32H{-w}Z";

        Symbol Sign(Markup path, double foot, double baseline, double height = 36, double shift = 0) => new(
            w, height, foot, $"""<path class="{styleClass}" d="{path}"/><text class="keyword" x="{shift}" y="{baseline}"{fit}>{keyword}</text>""");
    }
}
