using System.Runtime.InteropServices;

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
            foreach (var term in copy.Uses[node] > 0 && circuit[node].Kind is Connective.And ? circuit[node].Operands : [])
            {
                foreach (var factor in FactorsOf(term, circuit, copy))
                {
                    hasFactor[node] |= lastSeenIn[factor] == node;
                    lastSeenIn[factor] = node;
                }
            }
        }

        return hasFactor.Contains(true) ? copy.Run(node => hasFactor[node] ? Factor(circuit, copy, circuit[node].Operands) : copy.Unchanged(node)) : circuit;
    }

    private static int[] FactorsOf(int term, Circuit circuit, CircuitCopy copy) =>
        (term & 1) == 1 && copy.Uses[term >> 1] == 1 && circuit[term >> 1].Kind is Connective.And ? circuit[term >> 1].Operands : [];

    /// <summary>The factor that most terms have in common goes first.</summary>
    private static int Factor(Circuit circuit, CircuitCopy copy, int[] operands)
    {
        var termsWith = new Dictionary<int, List<int>>();
        foreach (var term in operands)
        {
            foreach (var factor in FactorsOf(term, circuit, copy))
            {
                if (copy.Uses[factor >> 1] > 1)
                {
                    (CollectionsMarshal.GetValueRefOrAddDefault(termsWith, factor, out _) ??= []).Add(term);
                }
            }
        }

        var target = copy.Target;
        var taken = new HashSet<int>();
        var result = new List<int>();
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
