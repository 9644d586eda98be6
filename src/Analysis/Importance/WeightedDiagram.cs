using GalileoTools.Analysis.Static;
using GalileoTools.Diagrams;

namespace GalileoTools.Analysis.Importance;

/// <summary>A module's diagram with the chance of each node, and the chance of arriving at it from the root.</summary>
internal sealed class WeightedDiagram
{
    /// <summary>A difference that is at least this share of its terms keeps about ten digits.</summary>
    public const double WellConditioned = 1e-5;

    private readonly Chance[] _values;
    private readonly double[] _arrivals;
    private readonly Dictionary<(int, int, int, int), double> _differences = [];

    public WeightedDiagram(LogicModule module, Chance[] signals, DiagramBudget budget)
    {
        Diagram = module.Diagram;
        Variables = Array.ConvertAll(module.Inputs, input => signals[input]);
        Budget = budget;
        _values = new Chance[Diagram.Count];
        _arrivals = new double[2 * Diagram.Count];
        LogicModule.EvaluateNodes(Diagram, Variables, _values);
        _arrivals[Diagram.Root] = 1;
        for (var edge = _arrivals.Length - 1; !Bdd.IsConstant(edge); edge--)
        {
            var variable = VariableOf(edge);
            var (low, high) = Diagram.Branches(edge, variable);
            _arrivals[low] += _arrivals[edge] * Variables[variable].Survival;
            _arrivals[high] += _arrivals[edge] * Variables[variable].Failure;
        }
    }

    public FrozenBdd Diagram { get; }

    public Chance[] Variables { get; }

    public DiagramBudget Budget { get; }

    public Chance this[int edge] => _values[edge >> 1].Signed(edge);

    /// <summary>The edges to nodes at which a path from the root can arrive, with the chance that it does.</summary>
    public IEnumerable<(int Edge, double Arrival)> Arrivals()
    {
        for (var edge = Bdd.True + 1; edge < _arrivals.Length; edge++)
        {
            if (_arrivals[edge] > 0)
            {
                yield return (edge, _arrivals[edge]);
            }
        }
    }

    /// <summary>The edge's variable; for a constant, the number of variables.</summary>
    public int VariableOf(int edge) => Math.Min(Diagram.Nodes[edge >> 1].Variable, Variables.Length);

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
    /// <remarks>Where subtraction would cancel, the functions are expanded side by side, and what they share drops out as equal nodes.</remarks>
    public double Difference(int a, int b, int c = Bdd.False, int d = Bdd.False)
    {
        (a, b, c, d) = (a, b, c, d) switch
        {
            _ when c == d => (a, b, 0, 0),
            _ when a == b => (d, c, 0, 0),
            _ when a == c => (d, b, 0, 0),
            _ when b == d => (a, c, 0, 0),
            var distinct => distinct,
        };
        var (value, scale) = Subtract(a, b, c, d);
        var variable = Math.Min(Math.Min(VariableOf(a), VariableOf(b)), Math.Min(VariableOf(c), VariableOf(d)));
        if (a == b || Math.Abs(value) >= WellConditioned * scale || variable == Variables.Length)
        {
            return value;
        }

        if (!_differences.TryGetValue((a, b, c, d), out value))
        {
            Budget.Tick();
            var (first, second, third, fourth) =
                (Diagram.Branches(a, variable), Diagram.Branches(b, variable), Diagram.Branches(c, variable), Diagram.Branches(d, variable));
            value = (Variables[variable].Failure * Difference(first.High, second.High, third.High, fourth.High))
                + (Variables[variable].Survival * Difference(first.Low, second.Low, third.Low, fourth.Low));
            _differences[(a, b, c, d)] = _differences.Count < Budget.NodeLimit / 2 ? value : throw Budget.Exceeded();
        }

        return value;
    }
}
