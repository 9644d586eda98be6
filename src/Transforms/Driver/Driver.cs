namespace GalileoTools.Transforms;

/// <summary>Applies rules until none fires. It knows none of them.</summary>
/// <remarks>
/// The local rules work in passes. A pass surveys the tree once, in linear time, and then revisits only what a rewrite touched.
/// The last pass changes nothing, so the result is a fixed point whatever the survey of an earlier pass had missed.
/// </remarks>
internal sealed class Driver(FaultTree tree, RuleContext context)
{
    private const int VisitsBetweenChecks = 1 << 12;
    private const int LargeTree = 30_000;
    private const int HugeTree = 200_000;

    private readonly Lineage _lineage = new();
    private readonly Journal? _journal = context.Options.RecordSteps ? new Journal() : null;

    public FaultTree Tree { get; private set; } = tree;

    /// <summary>The rules that have changed something.</summary>
    public HashSet<IRewrite> Fired { get; } = [];

    public Reduction Result() => new(Tree, [.. _journal?.Steps ?? []], _lineage.OriginsIn(Tree));

    public Driver Run(RuleSelection rules)
    {
        for (var isChanged = true; isChanged;)
        {
            isChanged = rules.Preparing.Any(Apply) | Pass(rules.AllowedOn(Tree).Local);
            if (Tree.SimultaneousDependencies && Tree.Elements.All(element => element.Kind is not ElementKind.Dependency))
            {
                Tree = new FaultTree(Tree.Elements, Tree.Top, Tree.Parameters);
                isChanged = true;
            }

            // Each success of a whole-tree rule costs another pass, and a large tree is beyond Storm whatever they find.
            isChanged = isChanged || (Tree.Count <= LargeTree && rules.AllowedOn(Tree).WholeTree.Any(Apply));
        }

        return this;
    }

    private bool Apply(ITreeRule rule)
    {
        context.Budget.Check(Tree.TopEvent);
        if (rule.TryApply(Tree, context) is not { } result)
        {
            return false;
        }

        Tree = result.Tree;
        Fired.Add(rule);
        _lineage.Follow(result.Origins);
        _journal?.Steps.AddRange(result.Steps);
        return true;
    }

    /// <summary>Lets each rule in turn catch up with the worklist.</summary>
    /// <remarks>That keeps identical subtrees in step, and visits a wide gate once for many changes.</remarks>
    private bool Pass(ImmutableArray<IRule> rules)
    {
        if (rules.IsEmpty)
        {
            return false;
        }

        // What the stage before has built is old by now, and the collector would leave it until memory had doubled.
        if (Tree.Count > HugeTree)
        {
            GC.Collect();
        }

        context.Budget.Check(Tree.TopEvent);
        var graph = new WorkingGraph(Tree, context, _lineage, _journal);
        var cursors = new int[rules.Length];
        var (visits, rewrites) = (0, 0);
        for (var before = -1; before < rewrites || graph.Worklist.AddWaitingUsers();)
        {
            before = rewrites;
            foreach (var (index, rule) in rules.Index())
            {
                while ((rule.Needs & graph.Ingredients) != 0 && graph.Worklist.Next(ref cursors[index]) is { } node)
                {
                    if (++visits % VisitsBetweenChecks == 0)
                    {
                        context.Budget.Check(Tree.TopEvent);
                    }

                    if (rule.TryApply(graph, node))
                    {
                        graph.Settle();
                        _journal?.EndStep(rule.Name);
                        Fired.Add(rule);
                        rewrites++;
                    }
                }
            }
        }

        Tree = rewrites > 0 ? graph.ToTree() : Tree;
        return rewrites > 0;
    }
}
