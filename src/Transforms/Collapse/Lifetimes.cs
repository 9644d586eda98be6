using GalileoTools.Markov;
using GalileoTools.Storm;

namespace GalileoTools.Transforms;

/// <summary>Finds the lifetimes of modules within a budget that counts work and not time, so that the result never depends on the machine.</summary>
internal sealed class Lifetimes(int maxStages, Budget budget)
{
    private const int MaxDepth = 64;
    private const int MaxVoteWork = 400;
    private const int MaxChainStates = 20_000;
    private const int StatesSearchedForChoices = 2_000;
    private const int MaxPhases = 200;
    private const long MaxChainWork = 4_000_000;

    // The rates of a gadget are long, and each stage multiplies their length. These hold for the exact and the rounded rates alike.
    private const int MaxEventsWithLongRates = 80;
    private const long MaxChainWorkWithLongRates = 5_000;
    private static readonly BigInteger LongRate = BigInteger.Pow(10, 14);

    private readonly Dictionary<string, Lifetime?> _known = new(StringComparer.Ordinal);
    private long _statesLeft = 20 * MaxChainStates;

    /// <summary>The lifetime of a gate that works while <paramref name="needed"/> of these do, or null if it has too many stages.</summary>
    public Lifetime? Combine(int needed, IEnumerable<Lifetime> inputs)
    {
        ImmutableArray<Lifetime> sorted = [.. inputs.OrderBy(input => input.Key)];
        if (sorted is [var only])
        {
            return only;
        }

        if ((long)needed * (sorted.Length - needed) > (needed == 1 ? int.MaxValue : MaxVoteWork) || sorted.Any(input => input.Depth >= MaxDepth))
        {
            return null;
        }

        var rank = sorted.Aggregate((ulong)needed, (hash, input) => LabelledGraph.Mix(hash + input.Key.Rank));
        var description = string.Create(CultureInfo.InvariantCulture, $"{needed} of {string.Join(',', sorted.Select(input => input.Key.Number))}");
        return Remember(description, number =>
            new Lifetime((rank, number), needed, sorted, maxStages) is var lifetime && lifetime.Rates.States <= maxStages ? lifetime : null);
    }

    /// <summary>The lifetime of a module from its Markov chain, or null if it has none that a gadget can show, or is too large.</summary>
    public Lifetime? Solve(FaultTree module)
    {
        // A gadget would hide the ties of a BEFORE or SIMULT, for which a tree is refused and never respelled.
        if (module.Elements.Any(element => element.Kind.IsTieGate()))
        {
            return null;
        }

        var hasLongRates = module.Elements.Any(HasLongRate);
        var isTooLong = hasLongRates && module.Elements.Count(element => element.IsBasicEvent) > MaxEventsWithLongRates;
        if (!Provided(module.Elements.All(HasConstantRates)) || _statesLeft < 0 || (isTooLong && !StaticModule.Is(module)))
        {
            return null;
        }

        var form = CanonicalForm.Of(module).Key;
        var rank = form.Aggregate(0UL, (hash, letter) => LabelledGraph.Mix(hash + letter));
        var maxWork = hasLongRates ? MaxChainWorkWithLongRates : MaxChainWork;
        return Remember(form, number => Reduced() is { FitsDoubles: true } coxian ? Weigh((rank, number), module, coxian) : null);

        Coxian? Reduced() => StaticModule.Reduce(module, maxStages) ?? (isTooLong ? null : ByChain(module, maxWork));
    }

    private static bool HasLongRate(Element element) =>
        element.Distribution is Distribution.Exponential { Rate: { IsConstant: true } rate } && rate.Value.Numerator > LongRate;

    /// <summary>Whether the element can be part of a chain that starts in one working state and fails for good.</summary>
    private static bool HasConstantRates(Element element) =>
        !element.Kind.IsNegating() && !element.Details.IsTransient && element.Probability.IsConstant && element.Dormancy.IsConstant
        && element.Distribution is Distribution.Exponential { Rate.IsConstant: true } or Distribution.Probability { Chance.IsZero: true }
            or Distribution.Erlang { Rate.IsConstant: true, Phases: <= MaxPhases };

    private Lifetime? Remember(string description, Func<int, Lifetime?> find) =>
        _known.TryGetValue(description, out var lifetime) ? lifetime : _known[description] = find(_known.Count);

    private Coxian? ByChain(FaultTree module, long maxWork)
    {
        // Each exit rate takes a stage, so the first states of a large chain often show that it has too many.
        var lumping = new Lumping();
        var chain = Build(module, (int)Math.Min(MaxChainStates, 2L * maxStages), lumping)
            ?? (lumping.CountExitRates() > maxStages ? null : Build(module, MaxChainStates));

        // The coin of a simultaneous PDEP is tossed at the start, and a row of stages has only one first state.
        return chain is not { HasRace: false } || !Provided(chain.KindOf(chain.Start) is StateKind.Timed)
            ? null
            : new ChainReduction(chain).Reduce(Math.Min(maxStages, maxWork / Math.Max(1, chain.TransitionCount)));
    }

    private MarkovChain? Build(FaultTree module, int mostStates, Lumping? lumping = null)
    {
        var chain = BoundedChain.Of(module, mostStates, budget, lumping);
        _statesLeft -= chain is null ? mostStates : chain.Count + module.Count;
        return chain;
    }

    private Lifetime Weigh((ulong, int) key, FaultTree module, Coxian coxian)
    {
        var lifetime = new Lifetime(key, coxian);
        var gadget = StormStates.Of(Gadget.Alone(lifetime.Coxian!), int.MaxValue, budget)!.Value.Count;
        var hasDependencies = module.Elements.Any(element => element.Kind is ElementKind.Dependency);
        var now = StormStates.Of(module, hasDependencies ? Math.Max(gadget, StatesSearchedForChoices) : gadget, budget);
        lifetime.ChainShrinks = !(now?.Count <= gadget);
        lifetime.SeemsToRace = now is { HasChoices: true };
        return lifetime;
    }
}
