namespace GalileoTools.Model;

/// <summary>Shortens the two rates of each stage POR(exit, onward) of a collapsed module, keeping their sum exact.</summary>
/// <remarks>The smaller rate is rounded and the larger takes the rest, so both stay right to 17 significant digits.</remarks>
internal static class StageRounding
{
    public static FaultTree Apply(FaultTree tree)
    {
        var editor = new TreeEditor(tree);
        foreach (var stage in tree.Elements)
        {
            if (stage is not { Kind: ElementKind.Por, Inputs: [var first, var onward] })
            {
                continue;
            }

            var exit = tree[first] is { Kind: ElementKind.And, Inputs: [.., var last] } ? last : first;
            if (ComputedRate(tree[exit]) is not { } exitRate || ComputedRate(tree[onward]) is not { } onwardRate
                || (DecimalText.IsShort(exitRate) && DecimalText.IsShort(onwardRate)))
            {
                continue;
            }

            var (smaller, larger) = exitRate < onwardRate ? (exit, onward) : (onward, exit);
            var rounded = DecimalText.Round(smaller == exit ? exitRate : onwardRate, DecimalText.DigitsOfDouble);
            editor[smaller] = tree[smaller] with { Distribution = new Distribution.Exponential(rounded) };
            editor[larger] = tree[larger] with { Distribution = new Distribution.Exponential(exitRate + onwardRate - rounded) };
        }

        return editor.Tree;
    }

    private static Rational? ComputedRate(Element element) =>
        element is { IsBasicEvent: true, Span.Line: 0, Distribution: Distribution.Exponential({ IsConstant: true } rate) } ? rate.Value : null;
}
