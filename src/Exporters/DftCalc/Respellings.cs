namespace GalileoTools.Exporters;

/// <summary>Local rewrites with the same meaning, for shapes that DFTCalc wires wrongly.</summary>
internal static class Respellings
{
    /// <summary>SPARE(a, b) beside SPARE(b, c) → SPARE(a). DFTCalc does not count a first input as claimed.</summary>
    /// <remarks>A gate holds its first input until that fails, so no other can ever claim it. That is not so under repair.</remarks>
    public static void WithoutPrimariesAsSpares(this Lowering lowering)
    {
        var tree = lowering.Tree;
        var primaries = tree.Elements.Where(element => element.Kind is ElementKind.Spare).Select(gate => gate.Inputs[0]).ToHashSet();
        var gates = lowering.Where(gate => gate.Kind is ElementKind.Spare && gate.Inputs.Skip(1).Any(primaries.Contains));
        if (gates.Count > 0 && tree.IsRepairable)
        {
            throw DftCalcMeaning.Difference(tree[gates[0]], "would claim a spare that is in use as the first input of a spare gate");
        }

        lowering.Replace(gates, gate => gate with { Inputs = [gate.Inputs[0], .. gate.Inputs.Where(input => !primaries.Contains(input))] });
    }

    /// <summary>POR(a, b) → PAND(a, OR(a, b)), since DFTCalc has a POR only with CADP. A priority gate with one input becomes an OR.</summary>
    /// <remarks>The PAND hears of a before the OR can pass it on, so DFTCalc sees this tie in order.</remarks>
    public static void WithPlainPriorityGates(this Lowering lowering)
    {
        // As in Storm, an exclusive gate is analysed as an inclusive one.
        lowering.Replace(lowering.Where(gate => gate.IsExclusive), gate => gate with { IsExclusive = false });
        lowering.Replace(lowering.Where(gate => gate.Kind.IsPriorityGate() && gate.Inputs.Length == 1), gate => gate with { Kind = ElementKind.Or });
        lowering.Replace(lowering.Tree.IsRepairable ? [] : lowering.Where(gate => gate.Kind is ElementKind.Por), (index, elements) =>
        {
            var gate = elements[index];
            elements.Add(new Element(lowering.FreshName($"{gate.Name}_any"), ElementKind.Or, gate.Inputs));
            return gate with { Kind = ElementKind.Pand, Inputs = [gate.Inputs[0], elements.Count - 1] };
        });
    }

    /// <summary>AND(a, a) → AND(a), and 2of3(a, a, b) → 2of3(a, OR(a), b). DFTCalc tells a gate of a failure at one place only.</summary>
    /// <remarks>A trigger among its own dependents gives two of DFTCalc's rules one name, at which DFTRES stops.</remarks>
    public static void WithoutRepeatedInputs(this Lowering lowering)
    {
        var repeating = lowering.Where(element => element.Kind is not ElementKind.Maintenance && element.Inputs.Distinct().Count() < element.Inputs.Length);
        lowering.Replace(repeating, (index, elements) =>
        {
            var gate = elements[index];
            HashSet<int> seen = [];
            return gate.Kind switch
            {
                ElementKind.And or ElementKind.Or or ElementKind.Spare or ElementKind.Dependency => gate with { Inputs = [.. gate.Inputs.Distinct()] },
                _ => gate.Renumber(input => seen.Add(input) ? input : Again(input)),
            };

            int Again(int input)
            {
                elements.Add(new Element(lowering.FreshName($"{elements[input].Name}_again"), ElementKind.Or, [input]));
                return elements.Count - 1;
            }
        });
        lowering.WithoutIdleConstraints();
    }

    /// <summary>A top event that is a dependent gets an OR above it, which takes its name. DFTCalc's FDEP tells only the gates above a dependent.</summary>
    public static void WithoutDependentTop(this Lowering lowering)
    {
        var tree = lowering.Tree;
        if (tree.Users[tree.Top].Any(user => tree[user].Kind is ElementKind.Dependency && tree[user].Inputs.IndexOf(tree.Top, 1) > 0))
        {
            var elements = tree.Elements.SetItem(tree.Top, tree[tree.Top] with { Name = lowering.FreshName($"{tree.TopEvent}_own") });
            lowering.Tree = tree.With(elements.Add(new Element(tree.TopEvent, ElementKind.Or, [tree.Top])), tree.Count);
        }
    }
}
