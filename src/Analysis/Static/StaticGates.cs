using GalileoTools.Diagrams;

namespace GalileoTools.Analysis.Static;

internal static class StaticGates
{
    /// <summary>The function of a static gate, given the functions of its inputs, one for each listing.</summary>
    public static int Gate(this Bdd bdd, Element gate, ReadOnlySpan<int> inputs) => gate.Kind switch
    {
        ElementKind.And or ElementKind.Inhibit => bdd.And(inputs),
        ElementKind.Or => bdd.Or(inputs),
        ElementKind.Vote => bdd.AtLeast(gate.Threshold, inputs),
        ElementKind.Nand => Bdd.Not(bdd.And(inputs)),
        ElementKind.Not or ElementKind.Nor => Bdd.Not(bdd.Or(inputs)),
        ElementKind.Xor => bdd.Xor(inputs),
        ElementKind.Iff => bdd.Or(bdd.And(inputs), Bdd.Not(bdd.Or(inputs))),
        _ => throw new ArgumentException($"\"{gate.Name}\" is not a static gate", nameof(gate)),
    };
}
