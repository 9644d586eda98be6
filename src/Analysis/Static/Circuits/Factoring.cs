namespace GalileoTools.Analysis;

/// <summary>OR(AND(a, x), AND(a, y), z) → OR(AND(a, OR(x, y)), z), and its dual, where nothing else uses the inner gates.</summary>
internal static class Factoring
{
    public static Circuit Apply(Circuit circuit)
    {
        var copy = new CircuitCopy(circuit);
        return copy.Run(node => circuit[node].Kind is Connective.And ? Factor(circuit, copy, circuit[node].Operands) : copy.Unchanged(node));
    }

    private static int Factor(Circuit circuit, CircuitCopy copy, int[] operands)
    {
        var termsWith = new Dictionary<int, List<int>>();
        foreach (var term in operands)
        {
            if ((term & 1) == 1 && copy.Uses[term >> 1] == 1 && circuit[term >> 1].Kind is Connective.And)
            {
                foreach (var factor in circuit[term >> 1].Operands)
                {
                    if (copy.Uses[factor >> 1] > 1 && !termsWith.TryAdd(factor, [term]))
                    {
                        termsWith[factor].Add(term);
                    }
                }
            }
        }

        var (target, taken, result) = (copy.Target, new HashSet<int>(), new List<int>());
        foreach (var (_, candidates) in termsWith.Where(pair => pair.Value.Count > 1).OrderByDescending(pair => pair.Value.Count).ThenBy(pair => pair.Key))
        {
            var terms = candidates.FindAll(term => !taken.Contains(term));
            if (terms.Count < 2)
            {
                continue;
            }

            taken.UnionWith(terms);
            var common = circuit[terms[0] >> 1].Operands.ToHashSet();
            terms.ForEach(term => common.IntersectWith(circuit[term >> 1].Operands));
            var rests = terms.ConvertAll(term => target.And(copy.Of(Array.FindAll(circuit[term >> 1].Operands, factor => !common.Contains(factor)))));
            result.Add(target.And([.. copy.Of([.. common]), target.Or([.. rests])]) ^ 1);
        }

        return target.And([.. result, .. copy.Of(Array.FindAll(operands, operand => !taken.Contains(operand)))]);
    }
}
