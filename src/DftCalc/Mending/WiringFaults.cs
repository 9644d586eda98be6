namespace GalileoTools.DftCalc;

/// <summary>Local rewrites with the same meaning, for shapes that DFTCalc wires wrongly.</summary>
internal static class WiringFaults
{
    /// <summary>SPARE(a, b) beside SPARE(b, c) → SPARE(a). DFTCalc does not count a first input as claimed.</summary>
    /// <remarks>A gate holds its first input until that fails, so no other can ever claim it. That is not so under repair.</remarks>
    public static void WithoutPrimariesAsSpares(this TreeEditor editor)
    {
        var tree = editor.Tree;
        var primaries = tree.Elements.Where(element => element.Kind is ElementKind.Spare).Select(gate => gate.Inputs[0]).ToHashSet();
        var gates = editor.Where(gate => gate.Kind is ElementKind.Spare && gate.Inputs.Skip(1).Any(primaries.Contains));
        if (gates.Count > 0 && tree.IsRepairable)
        {
            throw DftCalcMeaning.Difference(tree[gates[0]], "would claim a spare that is in use as the first input of a spare gate");
        }

        editor.Replace(gates, gate => gate with { Inputs = [gate.Inputs[0], .. gate.Inputs.Where(input => !primaries.Contains(input))] });
    }

    /// <summary>POR(a, b) → PAND(a, OR(a, b)), since DFTCalc has a POR only with CADP. A priority gate with one input becomes an OR.</summary>
    /// <remarks>The PAND hears of a before the OR can pass it on, so DFTCalc sees this tie in order.</remarks>
    public static void WithPlainPriorityGates(this TreeEditor editor)
    {
        // As in Storm, an exclusive gate is analysed as an inclusive one.
        editor.Replace(gate => gate.IsExclusive, gate => gate with { IsExclusive = false });
        editor.Replace(gate => gate.Kind.IsPriorityGate() && gate.Inputs.Length == 1, gate => gate with { Kind = ElementKind.Or });
        if (!editor.Tree.IsRepairable)
        {
            editor.Replace(gate => gate.Kind is ElementKind.Por, gate => gate with
            {
                Kind = ElementKind.Pand,
                Inputs = [gate.Inputs[0], editor.Add(new Element($"{gate.Name}_any", ElementKind.Or, gate.Inputs))],
            });
        }
    }

    /// <summary>DFTCalc tells a gate of a failure at one place only.</summary>
    /// <remarks>A trigger among its own dependents gives two of DFTCalc's rules one name, at which DFTRES stops.</remarks>
    public static void WithoutRepeatedInputs(this TreeEditor editor)
    {
        editor.WithDistinctInputs();
        editor.WithoutIdleConstraints();
    }

    /// <summary>Puts an OR above a top event that is a dependent, since DFTCalc's FDEP tells only the gates above a dependent.</summary>
    public static void WithoutDependentTop(this TreeEditor editor)
    {
        var tree = editor.Tree;
        if (tree.Users[tree.Top].Any(user => tree[user].Kind is ElementKind.Dependency && tree[user].Inputs.IndexOf(tree.Top, 1) > 0))
        {
            editor.HandTopTo(editor.AddGate(tree.Top, "own", ElementKind.Or, tree.Top));
        }
    }
}
