namespace GalileoTools.Diagrams;

/// <summary>The prime implicants of a function, as sets of literals: twice a variable, plus one for its negation.</summary>
internal static class PrimeImplicants
{
    /// <summary>For a monotone function, whose prime implicants are its minimal solutions.</summary>
    /// <remarks>
    /// The low branch implies the high one. So a minimal solution of the high branch that also solves the low one is minimal there too,
    /// and a plain difference does the work of a search for subsets.
    /// </remarks>
    public static FrozenZdd OfMonotone(FrozenBdd function, int variables, Zdd zdd) => DeepStack.Run(variables, () =>
    {
        // Low edges are plain, so every node is false at rest and, being monotone, is never reached through a complement.
        var families = new int[function.Count];
        for (var index = 1; index < families.Length; index++)
        {
            var node = function.Nodes[index];
            families[index] = zdd.Decide(2 * node.Variable, Family(node.Low), zdd.Difference(Family(node.High), Family(node.Low)));
        }

        return zdd.Freeze(Family(function.Root));

        int Family(int edge) => Bdd.IsConstant(edge) ? edge : families[edge >> 1];
    });

    /// <summary>For any function, after Coudert and Madre: an implicant does without a variable if it implies both of its branches.</summary>
    public static FrozenZdd Of(FrozenBdd function, int variables, Bdd bdd, Zdd zdd) => DeepStack.Run(2 * variables, () =>
    {
        var families = new Dictionary<int, int> { [Bdd.False] = Zdd.Empty, [Bdd.True] = Zdd.Unit };
        return zdd.Freeze(Family(bdd.Thaw(function)));

        int Family(int f)
        {
            if (!families.TryGetValue(f, out var family))
            {
                var variable = bdd.VariableOf(f);
                var either = Family(bdd.And(bdd.Low(f), bdd.High(f)));
                var withoutPlain = zdd.Decide((2 * variable) + 1, either, zdd.Difference(Family(bdd.Low(f)), either));
                families[f] = family = zdd.Decide(2 * variable, withoutPlain, zdd.Difference(Family(bdd.High(f)), either));
            }

            return family;
        }
    });
}
