using GalileoTools.Diagrams;
using Terms = System.Collections.Generic.Dictionary<System.Numerics.BigInteger, System.Numerics.BigInteger>;

namespace GalileoTools.Transforms;

/// <summary>The Coxian form of coherent static gates over exponential events, some of which exclude each other. No chain is built.</summary>
/// <remarks>
/// The events of one MUTEX are the failure modes of one component, which works with probability x = exp(-Λt) and has failed in mode i with
/// probability (1 - x) λi / Λ. Components are independent, so a decision diagram gives the survival function as a sum of terms c·exp(-rt).
/// Where few distinct rates occur, the terms are far fewer than the states.
/// </remarks>
internal sealed class StaticModule(FaultTree tree)
{
    private const int MaxNodes = 60_000;
    private const long MaxWork = 3_000_000;

    private readonly Bdd _diagram = new(MaxNodes);
    private readonly BigInteger _unit = Whole.Denominator(tree.Elements.Where(element => element.IsBasicEvent).Select(RateOf));

    // For each variable, the first variable of its component and the rates of all of that component's modes, times the unit.
    private readonly List<(int First, BigInteger[] Rates)> _components = [];

    public static bool Is(FaultTree module) => module.Elements.All(IsPlain);

    /// <summary>Null if the module is of another sort, is too large, or has no form over just the rates of its terms.</summary>
    public static Coxian? Reduce(FaultTree module, int maxStages)
    {
        if (!Is(module) || Modes(module) is not { } modes)
        {
            return null;
        }

        try
        {
            var self = new StaticModule(module);
            return self.Survival(self.Function(modes), maxStages) is { } terms ? self.ToCoxian(terms) : null;
        }
        catch (NodeLimitException)
        {
            return null;
        }
    }

    private static bool IsPlain(Element element) => element.IsBasicEvent
        ? element.Distribution is Distribution.Exponential { Rate: { IsConstant: true, IsZero: false } }
        : element.Kind is ElementKind.And or ElementKind.Or or ElementKind.Vote or ElementKind.Mutex;

    private static Rational RateOf(Element basicEvent) => ((Distribution.Exponential)basicEvent.Distribution).Rate.Value;

    /// <summary>For each event of a MUTEX, all events of that MUTEX. Null unless each input is one event, which no other input is.</summary>
    private static Dictionary<int, int[]>? Modes(FaultTree tree)
    {
        var modes = new Dictionary<int, int[]>();
        foreach (var mutex in tree.Elements.Where(element => element.Kind is ElementKind.Mutex))
        {
            int[] events = [.. mutex.Inputs.Select(input => tree[input].Inputs is [var only] ? only : input)];
            if (!events.All(each => Provided(tree[each].IsBasicEvent) && Provided(modes.TryAdd(each, events))))
            {
                return null;
            }
        }

        return modes;
    }

    private static void Add(Terms sum, Terms terms, BigInteger rate, BigInteger factor)
    {
        foreach (var (own, weight) in terms)
        {
            var key = own + rate;
            if ((sum[key] = sum.GetValueOrDefault(key) + (weight * factor)).IsZero)
            {
                sum.Remove(key);
            }
        }
    }

    /// <summary>The top event's function. The modes of one component are neighbours in the order of variables.</summary>
    private int Function(Dictionary<int, int[]> modes)
    {
        var functions = new Dictionary<int, int>();
        foreach (var index in GraphOrder.Below(tree, [tree.Top]).Where(index => !functions.ContainsKey(index)))
        {
            if (!tree[index].IsBasicEvent)
            {
                functions[index] = _diagram.AtLeast(Assumptions.Threshold(tree[index]), [.. tree[index].Inputs.Select(input => functions[input])]);
                continue;
            }

            var events = modes.GetValueOrDefault(index, [index]);
            var component = (_components.Count, Array.ConvertAll(events, each => Whole.Scaled(RateOf(tree[each]), _unit)));
            foreach (var each in events)
            {
                functions[each] = _diagram.Variable(_components.Count);
                _components.Add(component);
            }
        }

        return functions[tree.Top];
    }

    /// <summary>The weight of each rate, times a number that every component's share of a mode divides.</summary>
    private Terms? Survival(int function, int maxTerms)
    {
        var one = _components.Distinct().Aggregate(BigInteger.One, (product, component) => product * Shares(component.Rates).Whole);
        var known = new Dictionary<int, Terms> { [Bdd.False] = new() { [0] = one }, [Bdd.True] = [] };
        var work = 0L;
        var pending = new Stack<int>([function]);
        while (pending.TryPeek(out var node))
        {
            if (known.ContainsKey(node))
            {
                pending.Pop();
                continue;
            }

            var (first, rates) = _components[_diagram.VariableOf(node)];
            int[] cases = [.. Enumerable.Range(-1, rates.Length + 1).Select(mode => Given(node, first, rates.Length, mode))];
            if (Array.FindIndex(cases, each => !known.ContainsKey(each)) is var open and >= 0)
            {
                pending.Push(cases[open]);
                continue;
            }

            known[node] = Mix(rates, Array.ConvertAll(cases, each => known[each]));
            work += cases.Sum(each => known[each].Count + 1);
            if (known[node].Count > maxTerms || work > MaxWork)
            {
                return null;
            }
        }

        return known[function];
    }

    /// <summary>The rates in lowest terms, and their sum.</summary>
    private static (BigInteger[] Parts, BigInteger Whole) Shares(BigInteger[] rates)
    {
        var common = rates.Aggregate(BigInteger.GreatestCommonDivisor);
        var parts = Array.ConvertAll(rates, rate => rate / common);
        return (parts, parts.Aggregate(BigInteger.Add));
    }

    /// <summary>x·working + (1 - x)·failed, of the case without a failure and those of each mode.</summary>
    private static Terms Mix(BigInteger[] rates, Terms[] cases)
    {
        var (parts, whole) = Shares(rates);
        Terms weighted = [];
        foreach (var (mode, part) in parts.Index())
        {
            Add(weighted, cases[mode + 1], 0, part);
        }

        var failed = weighted.ToDictionary(term => term.Key, term => term.Value / whole);
        var total = rates.Aggregate(BigInteger.Add);
        var result = new Terms(failed);
        Add(result, cases[0], total, 1);
        Add(result, failed, total, -1);
        return result;
    }

    /// <summary>The function once a component has failed in this mode, or for -1 in none.</summary>
    private int Given(int function, int first, int modes, int mode)
    {
        for (var each = 0; each < modes; each++)
        {
            var (low, high) = _diagram.Branches(function, first + each);
            function = each == mode ? high : low;
        }

        return function;
    }

    private Coxian? ToCoxian(Terms terms)
    {
        var shapes = terms.Select(term => ((new Rational(term.Key, _unit), 0), term.Value));
        var survival = new SurvivalFunction(shapes, denominator: terms.Values.Aggregate(BigInteger.Add));
        return survival.ToCoxian(survival.Rates);
    }
}
