using GalileoTools.Analysis.Static;
using GalileoTools.Diagrams;

namespace GalileoTools.Analysis.Importance;

/// <summary>A module's diagram with the chance of each node, and the chance of arriving at it from the root.</summary>
internal sealed class WeightedDiagram
{
    /// <summary>A difference that is at least this share of its terms keeps about ten digits.</summary>
    public const double WellConditioned = 1e-5;

    private readonly FrozenBdd _diagram;
    private readonly Chance[] _variables;
    private readonly Chance[] _values;
    private readonly double[] _arrivals;
    private readonly DiagramBudget _budget;
    private readonly Dictionary<(int, int, int, int), double> _differences = [];

    public WeightedDiagram(LogicModule module, Chance[] signals, DiagramBudget budget)
    {
        _diagram = module.Diagram;
        _variables = Array.ConvertAll(module.Inputs, input => signals[input]);
        _budget = budget;
        _values = new Chance[_diagram.Count];
        _arrivals = new double[2 * _diagram.Count];
        LogicModule.EvaluateNodes(_diagram, _variables, _values);
        _arrivals[_diagram.Root] = 1;
        for (var edge = _arrivals.Length - 1; !Bdd.IsConstant(edge); edge--)
        {
            var variable = VariableOf(edge);
            var (low, high) = _diagram.Branches(edge, variable);
            _arrivals[low] += _arrivals[edge] * _variables[variable].Survival;
            _arrivals[high] += _arrivals[edge] * _variables[variable].Failure;
        }
    }

    public FrozenBdd Diagram => _diagram;

    public Chance[] Variables => _variables;

    public DiagramBudget Budget => _budget;

    /// <summary>The edges to nodes at which a path from the root can arrive, with the chance that it does.</summary>
    public IEnumerable<(int Edge, double Arrival)> Arrivals
    {
        get
        {
            for (var edge = Bdd.True + 1; edge < _arrivals.Length; edge++)
            {
                if (_arrivals[edge] > 0)
                {
                    yield return (edge, _arrivals[edge]);
                }
            }
        }
    }

    public Chance this[int edge] => _values[edge >> 1].Signed(edge);

    /// <summary>The edge's variable; for a constant, the number of variables.</summary>
    public int VariableOf(int edge) => Math.Min(_diagram.Nodes[edge >> 1].Variable, _variables.Length);

    /// <summary>P(a) - P(b) - P(c) + P(d) by plain subtraction of failures or of survivals, and the size of the terms that it took.</summary>
    public (double Value, double Scale) Subtract(int a, int b, int c = Bdd.False, int d = Bdd.False)
    {
        var (third, fourth) = c == d ? default : (this[c], this[d]);
        var (failures, survivals) = this[a] + this[b] + third + fourth;
        return failures <= survivals
            ? (this[a].Failure - this[b].Failure - (third.Failure - fourth.Failure), failures)
            : (this[b].Survival - this[a].Survival - (fourth.Survival - third.Survival), survivals);
    }

    /// <summary>P(a) - P(b) - P(c) + P(d) in relative precision. Recurses once for each variable.</summary>
    /// <remarks>Where subtraction would cancel, the functions are expanded side by side, and what they have in common drops out as equal nodes.</remarks>
    public double Difference(int a, int b, int c = Bdd.False, int d = Bdd.False)
    {
        (a, b, c, d) = c == d ? (a, b, 0, 0) : a == b ? (d, c, 0, 0) : a == c ? (d, b, 0, 0) : b == d ? (a, c, 0, 0) : (a, b, c, d);
        var (value, scale) = Subtract(a, b, c, d);
        if (a == b || Math.Abs(value) >= WellConditioned * scale)
        {
            return value;
        }

        var variable = Math.Min(Math.Min(VariableOf(a), VariableOf(b)), Math.Min(VariableOf(c), VariableOf(d)));
        if (variable == _variables.Length)
        {
            return value;
        }

        if (!_differences.TryGetValue((a, b, c, d), out value))
        {
            _budget.Tick();
            var (first, second, third, fourth) =
                (_diagram.Branches(a, variable), _diagram.Branches(b, variable), _diagram.Branches(c, variable), _diagram.Branches(d, variable));
            value = (_variables[variable].Failure * Difference(first.High, second.High, third.High, fourth.High))
                + (_variables[variable].Survival * Difference(first.Low, second.Low, third.Low, fourth.Low));
            _differences[(a, b, c, d)] = _differences.Count < _budget.NodeLimit / 2 ? value : throw _budget.Exceeded();
        }

        return value;
    }
}
