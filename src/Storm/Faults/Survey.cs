namespace GalileoTools.Storm;

/// <summary>What Storm 1.14 gets wrong on a tree with its default options, if the tree is written in the order of its elements.</summary>
internal sealed class Survey
{
    private const long MostSteps = 20_000_000;

    /// <summary>A tree of this size that <see cref="HasTies"/> is rehearsed even without a suspect, in case a shape is missing.</summary>
    private const int MostElementsWithoutCause = 40;

    private readonly Lazy<Outcome> _outcome;

    private Survey(LoadedTree tree, Budget budget)
    {
        Tree = tree;
        Folding = new Folding(tree, new Effort(MostSteps, budget, tree.Tree.TopEvent));
        Suspects = new Suspects(tree).All();
        Rehearsal = new Rehearsal(tree, Folding.Layout, budget);
        Switches = new StormSwitches { Folds = Folding.Faults.TrueForAll(fault => fault.Kind is not FoldFaultKind.Unsound) };
        _outcome = new(Judge);
    }

    public LoadedTree Tree { get; }

    public Folding Folding { get; }

    public List<Suspect> Suspects { get; }

    public Rehearsal Rehearsal { get; }

    /// <summary>The defaults, less a symmetry reduction that is known to be wrong.</summary>
    public StormSwitches Switches { get; }

    /// <summary>Of Storm's steps and solvers. The faults of <see cref="Folding"/> come on top.</summary>
    public Outcome Outcome => _outcome.Value;

    /// <summary>Null if the tree is too large to follow. It must have no <see cref="Loader.Obstacle"/>.</summary>
    public static Survey? Of(FaultTree written, Budget budget) =>
        Loader.Size(written) > Loader.MostElements ? null : Effort.Within(() => new Survey(new LoadedTree(written), budget));

    private Outcome Judge()
    {
        if (Suspects.Count == 0 && (Tree.Count > MostElementsWithoutCause || !HasTies()))
        {
            return Outcome.Right;
        }

        if (Suspects is [{ Shape: Shape.TopAsSpare }, ..] || Tree.Modules.Overlap is not null)
        {
            return Outcome.Wrong;
        }

        var outcome = Rehearsal.With(Switches);
        return outcome is Outcome.Unknown && Suspects.Count == 0 ? Outcome.Right : outcome;
    }

    /// <summary>Whether there is a dependency, a restriction, or both a spare gate and a priority gate.</summary>
    private bool HasTies() =>
        Tree.Tree.Elements.Any(element => !element.Kind.HasOutput() || (element.Kind.IsPriorityGate() && Tree.SpareGates.Length > 0));
}
