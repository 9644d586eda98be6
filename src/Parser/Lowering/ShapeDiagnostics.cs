namespace GalileoTools.Parser;

/// <summary>Reports the shapes that have no meaning, and the priority gates whose ties the tools read differently.</summary>
internal static class ShapeDiagnostics
{
    public static void Report(OpenTree open)
    {
        var tree = open.Tree;
        foreach (var fault in StructuralFaults.Find(tree))
        {
            var (code, hint) = fault.Kind switch
            {
                StructuralFaultKind.OverlappingModules =>
                    (Codes.OverlappingModules, "Storm refuses that too; a dependency can fail both without joining them"),
                StructuralFaultKind.SharedPrimary => (Codes.SharedPrimary, "Storm refuses that too; only later inputs can be shared"),
                StructuralFaultKind.FailedPrimary => (Codes.FailedPrimary, "Storm refuses that too"),
                StructuralFaultKind.TieForSpare => (Codes.TieForSpare, tree.SimultaneousDependencies
                    ? "with --fdep storm, dependents fail one at a time, in an open order"
                    : "in Storm the order of the lines decides; with a dependency as the common cause, both orders are analysed"),
                StructuralFaultKind.SelfDefeatingGate => (Codes.SelfDefeatingGate, "with --fdep storm, the dependent fails a step later"),
                _ => (Codes.NegationBelowDynamic, null),
            };
            open.Diagnostics.Error(code, fault.Message, tree[fault.Element].Span, hint);
        }

        Coincidences? coincidences = null;
        foreach (var gate in tree.Elements.Where(element => element.Kind.IsPriorityGate() && (element.IsExclusive || open.IsDftCalc)))
        {
            coincidences ??= new Coincidences(tree, dependentsFailWithTrigger: tree.SimultaneousDependencies || open.IsDftCalc);
            if (coincidences.CanTie(gate))
            {
                var despite = gate.IsExclusive ? "although the gate is exclusive, " : "";
                var message = $"inputs of the priority gate \"{gate.Name}\" may fail from one cause; "
                    + $"{despite}the tie counts as in order, as in Storm{(gate.IsExclusive ? " and unlike at a before gate" : "")}";
                var hint = gate.IsExclusive ? WithoutTies(gate) : "DFTCalc takes them in any order, so it may report a range";
                open.Diagnostics.Warn(Codes.PossibleTie, message, gate.Span, hint);
            }
        }
    }

    private static string WithoutTies(Element gate) => gate.Kind is ElementKind.Por
        ? "to exclude the tie, write before in place of por-excl"
        : "to exclude the tie, write an and over the last input and a before gate for each two neighbours";
}
