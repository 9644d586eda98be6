using GalileoTools.Diagrams;

namespace GalileoTools.Analysis.ClosedForms;

/// <summary>The probability of a Boolean function of independent leaves, with one term for each node of its decision diagram.</summary>
/// <remarks>A node is F = F_x * high + R_x * low, two disjoint cases. A run of nodes that is a plain AND or OR becomes one product.</remarks>
internal sealed class DiagramFormulas(Bdd bdd, Func<int, LifeFormulas> leaf, bool needsDensity, FormulaEffort effort)
{
    /// <summary>A formula this short is clearer than a name for it, even if it is shared.</summary>
    private const int Tiny = 3;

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
            var isInline = node == function || formulas.Size <= Tiny || (formulas.IsSmall && _uses[node] == 1);
            _formulas[node] = isInline ? formulas : formulas.Named(null);
        }

        return _formulas[function];
    }

    private static LifeFormulas Opposite(LifeFormulas life) => life with { Failure = life.Survival, Survival = life.Failure };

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

        return parts switch
        {
            [var only] => only,
            _ when IsOr(first) => Opposite(All(parts.ConvertAll(Opposite))),
            _ => All(parts),
        };
    }

    private LifeFormulas All(List<LifeFormulas> parts)
    {
        var all = Formula.Multiply(parts.Select(part => part.Failure));
        var some = parts.SelectMany(part =>
            part.Survival is Formula.Either { Chances.Length: <= LifeFormulas.InlineSize } either ? either.Chances : [part.Survival]);
        return new LifeFormulas(all, new Formula.Either([.. some], all), needsDensity ? Derivative(parts, 0, parts.Count).Density : null);
    }

    /// <summary>The product rule, by halves, so that a wide gate gives neither a quadratic nor a deep formula.</summary>
    private static (Formula Product, Formula Density) Derivative(List<LifeFormulas> parts, int start, int end)
    {
        if (end - start == 1)
        {
            return (parts[start].Failure, parts[start][Aspect.Density]);
        }

        var left = Derivative(parts, start, (start + end) / 2);
        var right = Derivative(parts, (start + end) / 2, end);
        var density = Formula.Add(Formula.Multiply(left.Density, right.Product), Formula.Multiply(left.Product, right.Density));
        return (new Definition(Formula.Multiply(left.Product, right.Product)).Call(), new Definition(density) { Aspect = Aspect.Density }.Call());
    }

    private LifeFormulas Choice(int node)
    {
        var x = leaf(bdd.VariableOf(node));
        var high = _formulas[bdd.High(node)];
        var low = _formulas[bdd.Low(node)];

        // This is high.Failure - low.Failure, in a form whose rounding error is small where both are near 0 and where both are near 1.
        var decisive = Formula.Subtract(Formula.Multiply(high.Failure, low.Survival), Formula.Multiply(low.Failure, high.Survival));
        var density = needsDensity ? Formula.Add(Cases(Aspect.Density), Formula.Multiply(x[Aspect.Density], decisive)) : null;
        return new LifeFormulas(Cases(Aspect.Failure), Cases(Aspect.Survival), density);

        Formula Cases(Aspect aspect) => Formula.Add(Formula.Multiply(x.Failure, high[aspect]), Formula.Multiply(x.Survival, low[aspect]));
    }
}
