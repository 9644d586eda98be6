namespace GalileoTools.Model;

/// <summary>Edits that keep every element's time to failure, and that several tools need.</summary>
internal static class NeutralEdits
{
    /// <summary>Removes dependencies and restrictions with a single input, which have no effect and which no tool reads.</summary>
    public static void WithoutIdleConstraints(this TreeEditor editor) => editor.Remove(
        editor.Where(element => element is { Kind: ElementKind.Dependency or ElementKind.Seq or ElementKind.Mutex, Inputs.Length: < 2 }));

    /// <summary>AND(a, a) → AND(a). Where a repeated input counts, a gate passes it on: 2of3(a, a, b) → 2of3(a, OR(a), b).</summary>
    public static void WithDistinctInputs(this TreeEditor editor) => editor.Replace(RepeatsInput, gate =>
    {
        HashSet<int> seen = [];
        return gate.Kind is ElementKind.And or ElementKind.Or or ElementKind.Nand or ElementKind.Nor or ElementKind.Spare or ElementKind.Dependency
            ? gate with { Inputs = [.. gate.Inputs.Distinct()] }
            : gate.Renumber(input => seen.Add(input) ? input : editor.AddGate(input, "again", ElementKind.Or, input));
    });

    private static bool RepeatsInput(Element element) =>
        element is { Kind: not ElementKind.Maintenance, Inputs.Length: > 1 } && element.Inputs.Distinct().Count() < element.Inputs.Length;
}
