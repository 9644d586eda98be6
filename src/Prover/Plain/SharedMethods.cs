using GalileoTools.Markov;

namespace GalileoTools.Prover;

/// <summary>The optimised methods that the prover shares with module collapse. One fault in them could make a wrong gadget and confirm it.</summary>
/// <remarks>So <see cref="ModuleCheck"/> and <see cref="ChainCheck"/> check their answers. Tests put faulty methods in their place.</remarks>
internal sealed record SharedMethods
{
    public static SharedMethods Default { get; } = new();

    public Func<FaultTree, IndependentModules> Modules { get; init; } = tree => tree.Modules;

    /// <summary>Adds the tree's chain to the lumping, and gives its first state.</summary>
    public Func<FaultTree, Lumping, Budget, int> Chain { get; init; } =
        (tree, lumping, budget) => new ChainBuilder(tree, Races.Open, lumping).Start(tree.Top, budget);

    /// <summary>False if the graph alone shows that the order of dependencies never matters.</summary>
    public Func<FaultTree, bool> MayRace { get; init; } = tree =>
    {
        var mechanism = new Mechanism(tree, tree.SpareModules.RootOf, _ => -1);
        return mechanism.Dependencies.Any(new Conflicts(mechanism).MayRace);
    };
}
