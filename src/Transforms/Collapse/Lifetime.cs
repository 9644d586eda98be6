namespace GalileoTools.Transforms;

/// <summary>The time to failure of an independent module. Identical modules share one, so they collapse once and alike.</summary>
internal sealed class Lifetime
{
    /// <summary>The most stages of a cold spare gate that counts as readable.</summary>
    public const int MaxDelays = 32;

    private readonly Lazy<SurvivalFunction> _survival;
    private readonly Lazy<Coxian?> _coxian;

    /// <summary>Of a module whose Coxian form is known from its Markov chain. The form may still have stages that cancel.</summary>
    public Lifetime((ulong, int) key, Coxian coxian)
    {
        Key = key;
        Inputs = [];
        _survival = new(() => SurvivalFunction.Of(coxian));
        _coxian = new(Survival.Rates.States < coxian.Stages.Length ? Survival.ToCoxian(Survival.Rates) ?? coxian : coxian);
        Rates = Coxian!.Rates;
    }

    /// <summary>Of a gate that works while at least <paramref name="needed"/> of its independent inputs do.</summary>
    public Lifetime((ulong, int) key, int needed, ImmutableArray<Lifetime> inputs, int maxStages)
    {
        Key = key;
        Needed = needed;
        Inputs = inputs;
        Depth = inputs.Max(input => input.Depth) + 1;
        Rates = Survivals.AtLeast(needed, [.. inputs.Select(input => input.Rates.Within(maxStages))]);
        _survival = new(() => Survivals.AtLeast(needed, [.. inputs.Select(input => input.Survival)]));
        _coxian = new(() => Survival.ToCoxian(Survival.Rates) ?? Survival.ToCoxian(Rates));
    }

    /// <summary>A hash of the structure, which orders lifetimes alike in every file, and a number that no other lifetime has.</summary>
    public (ulong Rank, int Number) Key { get; }

    public int Needed { get; }

    /// <summary>In the order of their keys. Empty for a module that was solved as one chain.</summary>
    public ImmutableArray<Lifetime> Inputs { get; }

    public int Depth { get; }

    /// <summary>The stages that suffice, known without computing them.</summary>
    public StageExits Rates { get; }

    /// <summary>For a module that was solved as one chain: whether Storm builds more states for it than for its gadget.</summary>
    public bool ChainShrinks { get; set; }

    /// <summary>For such a module: whether Storm solves a Markov automaton for it, although no order of dependencies matters.</summary>
    public bool SeemsToRace { get; set; }

    public Coxian? Coxian => _coxian.Value;

    /// <summary>Whether its gadget is readable: a cold spare gate, or one event.</summary>
    public bool IsShortSumOfDelays => Rates.States <= MaxDelays && Coxian is { IsSumOfDelays: true };

    private SurvivalFunction Survival => _survival.Value;
}
