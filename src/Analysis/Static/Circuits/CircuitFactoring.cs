namespace GalileoTools.Analysis.Static;

/// <summary>OR(AND(a, x), AND(a, y), z) → OR(AND(a, OR(x, y)), z), and its dual, where nothing else uses the inner gates.</summary>
internal static class CircuitFactoring
{
    public static Circuit Apply(Circuit circuit)
    {
        var copy = new CircuitCopy(circuit);
        var hasFactor = new bool[circuit.Count];
        var lastSeenIn = new int[2 * circuit.Count];
        for (var node = 1; node < circuit.Count; node++)
        {
            foreach (var term in copy.Conjuncts(node))
            {
                foreach (var factor in FactorsOf(term, copy))
                {
                    hasFactor[node] |= lastSeenIn[factor] == node;
                    lastSeenIn[factor] = node;
                }
            }
        }

        return copy.Run(hasFactor, node => Factor(copy, copy.Conjuncts(node)));
    }

    private static int[] FactorsOf(int term, CircuitCopy copy) => (term & 1) == 1 && copy.Uses[term >> 1] == 1 ? copy.Conjuncts(term >> 1) : [];

    /// <summary>The factor that most terms have in common goes first.</summary>
    private static int Factor(CircuitCopy copy, int[] operands)
    {
        var termsWith = operands.SelectMany(term => FactorsOf(term, copy), (term, factor) => (Term: term, Factor: factor))
            .Where(use => copy.Uses[use.Factor >> 1] > 1).GroupBy(use => use.Factor, use => use.Term).Where(terms => terms.Count() > 1);
        var target = copy.Target;
        var taken = new HashSet<int>();
        var result = new List<int>();
        foreach (var candidates in termsWith.OrderByDescending(terms => terms.Count()).ThenBy(terms => terms.Key))
        {
            var terms = candidates.Where(term => !taken.Contains(term)).ToList();
            if (terms.Count < 2)
            {
                continue;
            }

            taken.UnionWith(terms);
            var common = FactorsOf(terms[0], copy).ToHashSet();
            terms.ForEach(term => common.IntersectWith(FactorsOf(term, copy)));
            var rests = terms.ConvertAll(term => target.And(copy.Of(Array.FindAll(FactorsOf(term, copy), factor => !common.Contains(factor)))));
            result.Add(target.And([.. copy.Of([.. common]), target.Or([.. rests])]) ^ 1);
        }

        return target.And([.. result, .. copy.Of(Array.FindAll(operands, operand => !taken.Contains(operand)))]);
    }
}
