using GalileoTools.Diagrams;

namespace GalileoTools.Prover;

/// <summary>Variables on which a function depends only through one function of theirs.</summary>
/// <param name="Variables">The variables.</param>
/// <param name="Kind">Series or parallel, if they are independent events and their function is their OR or AND.</param>
/// <param name="FailedOutside">With just these other variables true, the whole function is theirs.</param>
internal sealed record FunctionModule(List<int> Variables, LawKind? Kind, List<int> FailedOutside);

/// <summary>Finds disjoint modules of a monotone function that depends on all of its variables, keeping tied variables together.</summary>
/// <remarks>
/// Let P be the function's probability, a polynomial. Variables form a module exactly if a change to any other variable scales all of their
/// partial derivatives alike. That is tested at a random point modulo a prime to find candidates, and the diagram then proves each one.
/// </remarks>
internal sealed class FunctionModules(Bdd bdd, int function, int[] ties, Action poll)
{
    private const ulong Prime = (1UL << 61) - 1;
    private const long MostSteps = 50_000_000;
    private const int MostPivots = 8;

    private readonly DiagramNode[] _nodes = Listed(bdd, [Bdd.False, Bdd.True, .. bdd.BottomUp(function)]);

    private List<int> All => [.. Enumerable.Range(0, ties.Length)];

    public List<FunctionModule> Find() =>
        Candidates().Select(sets => sets.Select(Prove).OfType<FunctionModule>().ToList()).FirstOrDefault(modules => modules.Count > 0, []);

    /// <summary>The nodes of these functions, with places in the list as their edges.</summary>
    private static DiagramNode[] Listed(Bdd bdd, List<int> functions) => [.. functions.Select(f =>
        Bdd.IsConstant(f) ? default : new DiagramNode(bdd.VariableOf(f), functions.BinarySearch(bdd.Low(f)), functions.BinarySearch(bdd.High(f))))];

    private static ulong Times(ulong a, ulong b)
    {
        var high = Math.BigMul(a, b, out var low);
        return Plus((high << 3) | (low >> 61), low & Prime);
    }

    private static ulong Plus(ulong a, ulong b) => a + b >= Prime ? a + b - Prime : a + b;

    private static ulong Minus(ulong a, ulong b) => a >= b ? a - b : a + Prime - b;

    private static ulong Inverse(ulong a)
    {
        var power = 1UL;
        for (var exponent = Prime - 2; exponent > 0; exponent >>= 1, a = Times(a, a))
        {
            power = (exponent & 1) == 1 ? Times(power, a) : power;
        }

        return power;
    }

    /// <summary>Partitions of some of the variables, the cheapest to find first.</summary>
    private IEnumerable<IEnumerable<List<int>>> Candidates()
    {
        var point = All.Select(variable => LabelledGraph.Mix((ulong)variable + 1) % Prime).ToArray();
        var (value, slopes) = Gradient(point);
        var free = All.FindAll(variable => ties[variable] < 0);

        // Inputs of one OR have the same effect when true, and those of one AND when false. The exits of a collapsed module are all tied.
        yield return Proper(free.GroupBy(variable => Times(Minus(1, point[variable]), slopes[variable])))
            .Concat(Proper(free.GroupBy(variable => Times(point[variable], slopes[variable]))))
            .Concat(Proper(All.Except(free).GroupBy(variable => ties[variable])));
        if ((long)ties.Length * (_nodes.Length + (20L * ties.Length)) > MostSteps || (free.Count == 0 && ties.Distinct().Count() == 1))
        {
            yield break;
        }

        var inverses = Array.ConvertAll(slopes, Inverse);
        var values = new ulong[ties.Length];
        var scales = new ulong[ties.Length][];
        foreach (var changed in All)
        {
            (values[changed], var moved) = Gradient([.. point[..changed], Plus(point[changed], 1), .. point[(changed + 1)..]]);
            scales[changed] = [.. moved.Select((slope, variable) =>
                ties[changed] >= 0 && ties[changed] == ties[variable] ? Prime + (ulong)variable : Times(slope, inverses[variable]))];
        }

        // The factors of 1 - P and of P, which a change elsewhere scales as it does the whole.
        yield return Factors(scales, [.. values.Select(each => Times(Minus(1, each), Inverse(Minus(1, value))))]);
        yield return Factors(scales, [.. values.Select(each => Times(each, Inverse(value)))]);
        List<int> pivots = [.. All.DistinctBy(variable => ties[variable] < 0 ? ~variable : ties[variable])];
        for (var place = 0; place < pivots.Count; place += 1 + (pivots.Count / MostPivots))
        {
            yield return LargestWithout(pivots[place], scales);
        }
    }

    private IEnumerable<List<int>> Proper(IEnumerable<IEnumerable<int>> sets) =>
        sets.Select(set => set.ToList()).Where(set => set.Count > 1 || ties[set[0]] >= 0);

    private IEnumerable<List<int>> Factors(ulong[][] scales, ulong[] whole)
    {
        var factors = new List<List<int>>();
        for (var rest = All; rest.Count > 0;)
        {
            List<int> factor = [rest[0]];
            rest.RemoveAt(0);
            for (var next = 0; next < factor.Count; next++)
            {
                var member = factor[next];
                factor.AddRange(rest.FindAll(other => scales[member][other] != whole[member]));
                rest.RemoveAll(other => scales[member][other] != whole[member]);
            }

            factors.Add(factor);
        }

        return Proper(factors);
    }

    /// <summary>Splits the other variables until none outside a set tells two of its members apart.</summary>
    private IEnumerable<List<int>> LargestWithout(int pivot, ulong[][] scales)
    {
        var stable = new List<List<int>>();
        var pending = new Stack<List<int>>([All.FindAll(variable => variable != pivot)]);
        while (pending.TryPop(out var set))
        {
            poll();
            var splitter = set.Count == 1
                ? -1
                : All.Except(set).FirstOrDefault(outer => set.Exists(member => scales[outer][member] != scales[outer][set[0]]), -1);
            if (splitter < 0)
            {
                stable.Add(set);
                continue;
            }

            pending.PushAll(set.GroupBy(member => scales[splitter][member]).Select(part => part.ToList()));
        }

        return Proper(stable);
    }

    private (ulong Value, ulong[] Slopes) Gradient(ulong[] point)
    {
        poll();
        var values = new ulong[_nodes.Length];
        var weights = new ulong[_nodes.Length];
        var slopes = new ulong[point.Length];
        values[Bdd.True] = weights[^1] = 1;
        for (var node = 2; node < _nodes.Length; node++)
        {
            var (variable, low, high) = _nodes[node];
            values[node] = Plus(values[low], Times(point[variable], Minus(values[high], values[low])));
        }

        for (var node = _nodes.Length - 1; node >= 2; node--)
        {
            var (variable, low, high) = _nodes[node];
            var upwards = Times(weights[node], point[variable]);
            slopes[variable] = Plus(slopes[variable], Times(weights[node], Minus(values[high], values[low])));
            (weights[low], weights[high]) = (Plus(weights[low], Minus(weights[node], upwards)), Plus(weights[high], upwards));
        }

        return (values[^1], slopes);
    }

    private FunctionModule? Prove(List<int> variables)
    {
        var inside = variables.ToHashSet();
        var ownTies = variables.Select(variable => ties[variable]).Where(tie => tie >= 0).ToHashSet();
        if (All.Exists(variable => ownTies.Contains(ties[variable]) && !inside.Contains(variable)))
        {
            return null;
        }

        var high = Restrict(variable => inside.Contains(variable) ? true : null);
        var low = Restrict(variable => inside.Contains(variable) ? false : null);
        var failed = bdd.TrueOnPath(bdd.And(high, Bdd.Not(low)), critical => bdd.Low(critical) == Bdd.False);
        var own = Restrict(variable => inside.Contains(variable) ? null : failed.BinarySearch(variable) >= 0);
        var kind = ProductKind([.. variables.Select(bdd.Variable)]);
        var isModule = !Bdd.IsConstant(own) && bdd.Ite(own, high, low) == function;
        return isModule && (kind is not null || variables.Count < ties.Length) ? new(variables, kind, failed) : null;

        LawKind? ProductKind(int[] literals) => ownTies.Count switch
        {
            0 when own == bdd.Or(literals) => LawKind.Series,
            0 when own == bdd.And(literals) => LawKind.Parallel,
            _ => null,
        };
    }

    private int Restrict(Func<int, bool?> valueOf)
    {
        poll();
        var functions = new int[_nodes.Length];
        functions[Bdd.True] = Bdd.True;
        for (var node = 2; node < _nodes.Length; node++)
        {
            var (variable, low, high) = _nodes[node];
            functions[node] = valueOf(variable) is { } value ? functions[value ? high : low] : bdd.Decide(variable, functions[low], functions[high]);
        }

        return functions[^1];
    }
}
