using GalileoTools.Analysis.Static;
using GalileoTools.Diagrams;

namespace GalileoTools.Analysis.Cuts;

/// <summary>Finds the minimal cut sets up to an order gate by gate, for a monotone circuit whose whole diagram is out of reach.</summary>
/// <remarks>A cut set only grows on its way up, so one that is too large can be dropped at once.</remarks>
internal static class ShortCuts
{
    public static CutFamily Of(Circuit circuit, ImmutableArray<int> elements, int maxOrder, DiagramBudget budget)
    {
        circuit = Simplification.Apply(Flattening.Apply(circuit));
        var order = FamiliarOrder.Of(circuit);
        var sets = budget.Guard(() => DeepStack.Run(order.Length, () => Solve(circuit, order, maxOrder, budget.NewZdd())));
        var family = new CutFamily(budget);
        family.Root = MinimalCuts.Append(family, sets, variable => ~(2 * elements[circuit[order[variable]].Parameter]));
        return family;
    }

    private static FrozenZdd Solve(Circuit circuit, int[] order, int maxOrder, Zdd zdd)
    {
        var families = new int[2 * circuit.Count];
        var isReached = circuit.Reached();
        families[Circuit.True] = Zdd.Unit;
        foreach (var (variable, input) in order.Index())
        {
            families[2 * input] = zdd.Decide(variable, Zdd.Empty, Zdd.Unit);
        }

        for (var literal = Circuit.True + 1; literal <= circuit.Root; literal++)
        {
            if (isReached[literal] && circuit[literal >> 1] is { Kind: not Connective.Input } gate)
            {
                // The negation of "k of n hold" is "n - k + 1 of n do not".
                var sign = literal & 1;
                var count = gate.Operands.Length;
                var needed = gate.Kind is Connective.And ? count : gate.Parameter;
                int[] operands = [.. gate.Operands.Select(operand => families[operand ^ sign]).OrderByDescending(zdd.VariableOf)];
                families[literal] = Threshold.AtLeast(sign == 0 ? needed : count - needed + 1, operands, Zdd.Empty, Zdd.Unit, Choose);
            }
        }

        return zdd.Freeze(families[circuit.Root]);

        int Choose(int operand, int oneFewer, int asMany) =>
            zdd.Union(oneFewer == Zdd.Unit ? operand : zdd.Product(operand, oneFewer, maxOrder), asMany);
    }
}
