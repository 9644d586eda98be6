using GalileoTools.Model;

namespace GalileoTools.Transforms;

/// <summary>Applies rules until none fires. It knows none of them.</summary>
/// <remarks>
/// The local rules work in passes. A pass surveys the tree once, in linear time, and then revisits only what a rewrite touched.
/// The last pass changes nothing, so the result is a fixed point whatever the survey of an earlier pass had missed.
/// </remarks>
internal sealed class Driver(FaultTree tree, RuleSelection rules, RuleContext context)
{
    private const int VisitsBetweenChecks = 1 << 12;

    private readonly Lineage _lineage = new();
    private readonly Journal? _journal = context.Options.RecordSteps ? new Journal() : null;
    private FaultTree _tree = tree;

    public Reduction Run()
    {
        do
        {
            while (rules.Preparing.Any(Apply) | Pass())
            {
                context.Budget.Check(_tree.TopEvent);
            }

            if (_tree.SimultaneousDependencies && _tree.Elements.All(element => element.Kind is not ElementKind.Dependency))
            {
                _tree = new FaultTree(_tree.Elements, _tree.Top, _tree.Parameters);
            }
        }
        while (rules.WholeTree.Any(Apply));

        return new Reduction(_tree, [.. _journal?.Steps ?? []], _lineage.OriginsIn(_tree));
    }

    private bool Apply(ITreeRule rule)
    {
        context.Budget.Check(_tree.TopEvent);
        if (rule.TryApply(_tree, context) is not { } result)
        {
            return false;
        }

        _tree = result.Tree;
        _lineage.Follow(result.Origins);
        _journal?.Steps.AddRange(result.Steps);
        return true;
    }

    /// <summary>Lets each rule in turn catch up with the worklist. That keeps identical subtrees in step, and visits a wide gate once for many changes.</summary>
    private bool Pass()
    {
        if (rules.Local.IsEmpty)
        {
            return false;
        }

        var graph = new WorkingGraph(_tree, context, _lineage, _journal);
        var cursors = new int[rules.Local.Length];
        var (visits, rewrites) = (0, 0);
        for (var before = -1; before < rewrites;)
        {
            before = rewrites;
            foreach (var (index, rule) in rules.Local.Index())
            {
                while (graph.Worklist.Next(ref cursors[index]) is { } node)
                {
                    if (++visits % VisitsBetweenChecks == 0)
                    {
                        context.Budget.Check(_tree.TopEvent);
                    }

                    if (rule.TryApply(graph, node))
                    {
                        graph.Settle();
                        _journal?.EndStep(rule.Name);
                        rewrites++;
                    }
                }
            }
        }

        _tree = rewrites > 0 ? graph.ToTree() : _tree;
        return rewrites > 0;
    }
}
