namespace GalileoTools.Transforms;

/// <summary>Every rule, in the order in which the driver tries them.</summary>
internal static class RuleCatalogue
{
    /// <summary>Tried before each pass of the local rules.</summary>
    public static ImmutableArray<ITreeRule> Preparing { get; } = [new RemoveUnused(), new NoTies()];

    public static ImmutableArray<IRule> Local { get; } =
    [
        new SplitSeq(),
        new PlainGates(),
        new NeverFailing(),
        new AlreadyFailed(),
        new IdleConstraint(),
        new ConstantNegations(),
        new DeMorgan(),
        new SingleInput(),
        new RepeatedInputs(),
        new HotSpare(),
        new EqualGates(),
        new Absorb(),
        new ImpliedDependency(),
        new SkipRelay(),
        new Flatten(),
        new DependencyToGate(),
        new MergeEvents(),
        new MergePdeps(),
        new CommonCause(),
        new Factor(),
        new ExcludedInputs(),
        new ConflictingOrders(),
        new ImpliedOrder(),
        new EitherOrder(),
        new ChainPands(),
        new FactorPriority(),
        new JoinPors(),
        new UnnestPand(),
        new FlattenPriority(),
        new Shannon(),
        new Distribute(),
        new SplitPand(),
    ];

    /// <summary>Tried when the others have nothing left to do.</summary>
    public static ImmutableArray<ITreeRule> WholeTree { get; } =
    [
        new UseContext(),
        new DropIrrelevant(),
        new OpenSpare(),
        new CollapseModules(),
    ];

    public static IEnumerable<IRewrite> All => [.. Preparing, .. Local, .. WholeTree];
}
