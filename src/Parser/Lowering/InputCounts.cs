namespace GalileoTools.Parser;

/// <summary>Checks that each element has as many inputs as its kind and its threshold need.</summary>
internal static class InputCounts
{
    public static void Check(OpenTree tree)
    {
        for (var index = 0; index < tree.Count; index++)
        {
            var element = tree[index];
            if (Need(element, tree.IsDftCalc) is { } need)
            {
                tree.Diagnostics.Error(Codes.InputCount, $"{element.Title()} has {Inputs(element)}, but needs {need}", element.Span);
            }
            else if (element.Kind is ElementKind.Vote)
            {
                CheckThreshold(tree, element, tree.SpellingOf(index).OutOf);
            }
        }
    }

    private static string? Need(Element element, bool isDftCalc) => (element.Kind, element.Inputs.Length) switch
    {
        (ElementKind.BasicEvent, _) => null,
        (ElementKind.Not, not 1) => "exactly one",
        (ElementKind.Dependency, < 2) => "a trigger and at least one dependent",
        (ElementKind.Inhibit, < 2) => "an input and a condition",
        (ElementKind.Seq, 1) when isDftCalc => null,
        (ElementKind.Seq or ElementKind.Mutex, < 2) => "at least two",
        (_, 0) => "at least one",
        _ => null,
    };

    private static void CheckThreshold(OpenTree tree, Element gate, int? outOf)
    {
        if (gate.Threshold < 1 || gate.Threshold > gate.Inputs.Length)
        {
            var message = $"the threshold {gate.Threshold} of gate \"{gate.Name}\" does not fit its {Inputs(gate)}";
            tree.Diagnostics.Error(Codes.Threshold, message, gate.Span, $"it must be between 1 and {gate.Inputs.Length}");
        }
        else if (outOf is { } total && total != gate.Inputs.Length)
        {
            var message = $"gate \"{gate.Name}\" is {gate.Threshold}of{total}, but has {Inputs(gate)}";
            var hint = tree.IsDftCalc ? $"as in DFTCalc, it is read as {gate.Threshold}of{gate.Inputs.Length}"
                : "Storm refuses that; with --dialect dftcalc only the threshold counts";
            tree.Diagnostics.Add(new Diagnostic(tree.IsDftCalc ? Severity.Warning : Severity.Error, Codes.Threshold, message, gate.Span, hint));
        }
    }

    private static string Inputs(Element element) =>
        element.Inputs.Length switch { 0 => "no inputs", 1 => "1 input", var count => $"{count} inputs" };
}
