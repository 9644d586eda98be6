namespace GalileoTools.DftCalc;

/// <summary>What bears on the time at which an element fails, leaving aside dormancy and restrictions.</summary>
internal static class Causes
{
    /// <summary>A gate's inputs, or the triggers of a basic event.</summary>
    public static IEnumerable<int> Immediate(FaultTree tree, int element) =>
        tree[element].IsBasicEvent ? tree.TriggersOf(element) : tree[element].Inputs;

    /// <summary>Marks these elements and all that bears on them: inputs, triggers, and rivals for a spare.</summary>
    public static bool[] Of(FaultTree tree, IEnumerable<int> elements)
    {
        HashSet<int> contested = [];
        return Reachable.From(tree, elements, element => Immediate(tree, element).Concat(NewRivals(tree[element])));

        IEnumerable<int> NewRivals(Element gate) =>
            gate.Kind is ElementKind.Spare ? gate.Inputs.Where(contested.Add).SelectMany(tree.ClaimantsOf) : [];
    }
}
