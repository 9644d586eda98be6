using GalileoTools.Analysis.Static;
using GalileoTools.Diagrams;

namespace GalileoTools.Analysis.Cuts;

/// <summary>Finds the prime implicants of a function module by module. Those of a monotone function are its minimal cut sets.</summary>
/// <remarks>Modules share nothing and are not constant, so a module's literal in a prime implicant expands to its own prime implicants.</remarks>
internal static class MinimalCuts
{
    /// <param name="diagram">The function.</param>
    /// <param name="elements">The element of each leaf.</param>
    public static CutFamily Of(ModularDiagram diagram, ImmutableArray<int> elements)
    {
        // Literals over signals, from the top down, since a module's negation may have far more implicants and is rarely wanted.
        var isWanted = new bool[2 * diagram.SignalCount];
        var found = new List<(int Literal, FrozenZdd Sets)>();
        var known = new Dictionary<FrozenBdd, FrozenZdd>();
        isWanted[^2] = true;
        for (var literal = isWanted.Length - 1; literal >= 2 * diagram.LeafCount; literal--)
        {
            if (isWanted[literal])
            {
                var module = ModuleOf(literal);
                var isNegated = (literal & 1) == 1;
                var function = isNegated ? module.Diagram.Not : module.Diagram;
                var sets = known.TryGetValue(function, out var same)
                    ? same
                    : known[function] = Implicants(function, module.Inputs.Length, module.IsMonotone && !isNegated, diagram.Budget);
                found.Add((literal, sets));
                foreach (var node in sets.Nodes.AsSpan(1))
                {
                    isWanted[Signal(module, node.Variable)] = true;
                }
            }
        }

        var family = new CutFamily(diagram.Budget);
        var factors = new int[isWanted.Length];
        for (var literal = 0; literal < 2 * diagram.LeafCount; literal++)
        {
            factors[literal] = ~((2 * elements[literal >> 1]) + (literal & 1));
        }

        found.Reverse();
        foreach (var (literal, sets) in found)
        {
            family.Root = factors[literal] = Append(family, sets, variable => factors[Signal(ModuleOf(literal), variable)]);
        }

        return family;

        LogicModule ModuleOf(int literal) => diagram.Modules[(literal >> 1) - diagram.LeafCount];
    }

    /// <summary>Copies a diagram into the family, with a factor in place of each variable, and returns its term.</summary>
    public static int Append(CutFamily family, FrozenZdd sets, Func<int, int> factorOf)
    {
        var offset = family.TermCount - 1;
        foreach (var node in sets.Nodes.AsSpan(1))
        {
            family.Add(factorOf(node.Variable), TermOf(node.Low), TermOf(node.High));
        }

        return TermOf(sets.Root);

        int TermOf(int edge) => edge <= Zdd.Unit ? edge : offset + (edge >> 1);
    }

    public static int Signal(LogicModule module, int literal) => (2 * module.Inputs[literal >> 1]) + (literal & 1);

    public static FrozenZdd Implicants(FrozenBdd function, int variables, bool isMonotone, DiagramBudget budget) => budget.Guard(() => isMonotone
        ? PrimeImplicants.OfMonotone(function, variables, budget.NewZdd())
        : PrimeImplicants.Of(function, variables, budget.NewBdd(), budget.NewZdd()));
}
