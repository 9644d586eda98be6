namespace GalileoTools.Markov;

internal enum PartKind : byte
{
    Event,

    /// <summary>An independent module that runs through its own lumped chain.</summary>
    Chain,
    StaticGate,
    Pand,
    Por,
    Before,
    Simult,
    Spare,

    /// <summary>Fails one dependent in a step of its own. Inputs: the dependent, then the trigger, unless it is pending from the start.</summary>
    Dependency,

    /// <summary>Fails one dependent in the same step as the trigger. Inputs as for a dependency.</summary>
    Link,

    /// <summary>Two neighbours in a SEQ. Inputs: the earlier, then the later.</summary>
    Order,
    Mutex,

    /// <summary>Whether a spare module is active. Inputs: its root, then its basic events and spare gates.</summary>
    Module,
}

/// <summary>One piece of a <see cref="Mechanism"/>. All indices are of parts, except for <see cref="Element"/>.</summary>
internal sealed class Part(PartKind kind, int element, int[] inputs)
{
    public PartKind Kind { get; } = kind;

    /// <summary>The element of the tree that this part stands for or serves.</summary>
    public int Element { get; } = element;

    public int[] Inputs { get; } = inputs;

    public ElementKind Gate { get; init; }

    /// <summary>How many failed inputs decide a static gate that counts them.</summary>
    public int Threshold { get; init; }

    /// <summary>The greatest value of the part's counter. A chain starts there, and everything else at zero.</summary>
    public int CounterLimit { get; init; }

    /// <summary>The active rate of an event, or the probability of a dependency. Null for an event that is not exponential or Erlang.</summary>
    public Quantity? Weight { get; init; }

    public Quantity? DormantRate { get; init; }

    /// <summary>An event that only a dependency can fail.</summary>
    public bool IsPassive => Weight is { IsZero: true };

    /// <summary>The hidden event that a PDEP fails in order to toss one coin for all of its dependents.</summary>
    public bool IsCoin { get; init; }

    public bool IsTransient { get; init; }

    /// <summary>A negating gate or a gate above one, which can count as failed while it is undecided.</summary>
    public bool IsVolatile { get; init; }

    /// <summary>The spare module that holds this event or spare gate, or -1.</summary>
    public int Module { get; set; } = -1;

    /// <summary>The spare module of which this part is the root, or -1.</summary>
    public int OwnModule { get; set; } = -1;

    /// <summary>The parts to look at again when this one is decided.</summary>
    public int[] Users { get; set; } = [];

    /// <summary>The dependencies and links that can fail this event.</summary>
    public int[] Causes { get; set; } = [];

    /// <summary>The restrictions that can forbid this part's failure, and the users through which one can.</summary>
    public int[] Guards { get; set; } = [];

    /// <summary>The spare gates that list this part.</summary>
    public int[] Claimants { get; set; } = [];

    public bool IsGate => Kind is >= PartKind.StaticGate and <= PartKind.Spare;
}
