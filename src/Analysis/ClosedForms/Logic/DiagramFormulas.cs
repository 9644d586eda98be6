using GalileoTools.Diagrams;

namespace GalileoTools.Analysis.ClosedForms;

/// <summary>The probability of a Boolean function of independent leaves, with one term for each node of its decision diagram.</summary>
/// <remarks>A node is F = F_x * high + R_x * low, two disjoint cases. A run of nodes that is a plain AND or OR becomes one product.</remarks>
internal sealed class DiagramFormulas(Bdd bdd, Func<int, LifeFormulas> leaf, bool needsDensity, FormulaEffort effort)
{
    private readonly LifeLogic _logic = new(needsDensity);
    private readonly Dictionary<int, LifeFormulas> _formulas = new() { [Bdd.False] = LifeFormulas.Never, [Bdd.True] = LifeFormulas.Always };
    private Dictionary<int, int> _uses = [];

    public LifeFormulas Of(int function)
    {
        var nodes = bdd.BottomUp(function);
        effort.Spend((needsDensity ? 3L : 1L) * nodes.Count);
        _uses = nodes.SelectMany(node => (int[])[bdd.Low(node), bdd.High(node)]).CountBy(node => node).ToDictionary();
        var inRun = nodes.Select(NextInRun).ToHashSet();
        foreach (var node in nodes.Where(node => !inRun.Contains(node)))
        {
            var formulas = IsOr(node) || IsAnd(node) ? Run(node) : Choice(node);
            effort.Spend(formulas.Size);
            _formulas[node] = node == function ? formulas : LifeLogic.AsOperand(formulas, _uses[node]);
        }

        return _formulas[function];
    }

    private bool IsOr(int node) => bdd.High(node) == Bdd.True;

    private bool IsAnd(int node) => bdd.Low(node) == Bdd.False;

    /// <summary>What an OR or AND node joins to its variable.</summary>
    private int Rest(int node) => IsOr(node) ? bdd.Low(node) : bdd.High(node);

    /// <summary>The node that continues this one's OR or AND and is used nowhere else, or -1.</summary>
    private int NextInRun(int node)
    {
        var next = Rest(node);
        if (Bdd.IsConstant(next) || _uses[next] > 1)
        {
            return -1;
        }

        var isAlike = IsOr(node) ? IsOr(next) : IsAnd(node) && IsAnd(next);
        return isAlike ? next : -1;
    }

    private LifeFormulas Run(int first)
    {
        var rest = first;
        var parts = new List<LifeFormulas>();
        for (var node = first; node >= 0; node = NextInRun(node))
        {
            parts.Add(leaf(bdd.VariableOf(node)));
            rest = Rest(node);
        }

        if (!Bdd.IsConstant(rest))
        {
            parts.Add(_formulas[rest]);
        }

        return IsOr(first) ? _logic.Any(parts) : _logic.All(parts);
    }

    private LifeFormulas Choice(int node) => _logic.Choice(leaf(bdd.VariableOf(node)), _formulas[bdd.High(node)], _formulas[bdd.Low(node)]);
}
