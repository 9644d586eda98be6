using GalileoTools.Analysis.Cuts;
using GalileoTools.Analysis.Static;
using GalileoTools.Diagrams;

namespace GalileoTools.Analysis.Importance;

/// <summary>For each event, the exact probability that one of the minimal cut sets which hold it has occurred.</summary>
/// <remarks>
/// A cut set with an event is one of the event's module, and the rest of a cut set with that module. The two parts are independent, so
/// the probabilities multiply from the top down. Under negations a module also occurs as working, and the two cases exclude each other.
/// </remarks>
internal sealed class CutSetUnions
{
    /// <summary>Every event takes a diagram of its own, where the other measures share one pass. So these get only a part of the budget.</summary>
    private const int BudgetShare = 40;

    private readonly DiagramBudget _budget;
    private readonly Chance[] _chances;
    private long _steps;

    private CutSetUnions(DiagramBudget budget, Chance[] chances) => (_budget, _chances) = (budget, chances);

    /// <summary>By the events' names. Not a number where the budget did not reach, and missing for an event that has failed for sure.</summary>
    public static Dictionary<string, double> Of(FaultTree tree, StaticRegion region, Chance[] leaves, Budget budget)
    {
        var constants = region.Leaves.Select(leaf => tree[leaf].IsBasicEvent ? SetCuts.ConstantOf(tree[leaf]) : null).ToList();
        var diagram = region.Diagram;
        var limits = new DiagramBudget(budget with { MaxStates = budget.MaxStates / BudgetShare }, tree.TopEvent);
        double[] rests;
        try
        {
            if (constants.Exists(constant => constant is not null))
            {
                var (circuit, _) = TreeCircuit.Of(tree, tree.Top, region.Leaves.ToHashSet().Contains);
                circuit = CircuitCopy.Substitute(circuit, (target, leaf) => constants[leaf] ?? target.Input(leaf));
                diagram = new ModularDiagram(circuit, leaves.Length, diagram.Budget);
            }

            rests = new CutSetUnions(limits, diagram.Evaluate(leaves)).Rests(diagram);
        }
        catch (BudgetExceededException)
        {
            rests = [.. Enumerable.Repeat(double.NaN, 2 * leaves.Length)];
        }

        return region.Leaves.Index()
            .Where(leaf => tree[leaf.Item].IsBasicEvent && constants[leaf.Index] != Circuit.True)
            .ToDictionary(leaf => tree[leaf.Item].Name, leaf => leaves[leaf.Index].Failure * rests[2 * leaf.Index]);
    }

    /// <summary>For each literal over the signals, the probability that all the rest of some cut set with that literal holds.</summary>
    private double[] Rests(ModularDiagram diagram)
    {
        var rests = new double[2 * diagram.SignalCount];
        rests[^2] = 1;
        for (var literal = rests.Length - 1; literal >= 2 * diagram.LeafCount; literal--)
        {
            if (rests[literal] != 0)
            {
                var module = diagram.Modules[(literal >> 1) - diagram.LeafCount];
                foreach (var (inner, rest) in RestsOrUnknown(module, isNegated: (literal & 1) == 1).Index())
                {
                    rests[MinimalCuts.Signal(module, inner)] += rests[literal] * rest;
                }
            }
        }

        return rests;
    }

    private double[] RestsOrUnknown(LogicModule module, bool isNegated)
    {
        try
        {
            var function = isNegated ? module.Diagram.Not : module.Diagram;
            var sets = MinimalCuts.Implicants(function, module.Inputs.Length, module.IsMonotone && !isNegated, _budget);
            Chance[] variables = [.. module.Inputs.Select(input => _chances[input])];
            return OfOneGate(sets, variables) ?? _budget.Guard(() => ByDiagrams(sets, variables));
        }
        catch (BudgetExceededException)
        {
            return [.. Enumerable.Repeat(double.NaN, 2 * module.Inputs.Length)];
        }
    }

    /// <summary>An OR or an AND, however wide, takes linear time. Null for any other family.</summary>
    private static double[]? OfOneGate(FrozenZdd sets, Chance[] variables)
    {
        var nodes = sets.Nodes[1..];
        var isOr = Array.TrueForAll(nodes, node => node.High == Zdd.Unit);
        if (!isOr && !Array.TrueForAll(nodes, node => node.Low == Zdd.Empty))
        {
            return null;
        }

        var rests = new double[2 * variables.Length];
        var factors = Array.ConvertAll(nodes, node => isOr ? 1 : variables[node.Variable >> 1].Signed(node.Variable).Failure);
        var (earlier, later) = (1.0, 1.0);
        for (var place = 0; place < nodes.Length; earlier *= factors[place++])
        {
            rests[nodes[place].Variable] = earlier;
        }

        for (var place = nodes.Length - 1; place >= 0; later *= factors[place--])
        {
            rests[nodes[place].Variable] *= later;
        }

        return rests;
    }

    private double[] ByDiagrams(FrozenZdd sets, Chance[] variables)
    {
        // For each node, the union of its sets; and the union of those that hold one literal, each without it.
        var bdd = _budget.NewBdd();
        var (unions, holding) = (new int[sets.Nodes.Length], new int[sets.Nodes.Length]);
        for (var index = 1; index < unions.Length; index++)
        {
            var node = sets.Nodes[index];
            unions[index] = Join(node.Variable, Union(node.Low), Union(node.High));
        }

        var rests = new double[2 * variables.Length];
        foreach (var literal in sets.Nodes.Skip(1).Select(node => node.Variable).Distinct())
        {
            Spend(sets.Nodes.Length);
            for (var index = 1; index < holding.Length; index++)
            {
                var node = sets.Nodes[index];
                holding[index] = node.Variable.CompareTo(literal) switch
                {
                    < 0 => Join(node.Variable, holding[node.Low >> 1], holding[node.High >> 1]),
                    0 => Union(node.High),
                    > 0 => Bdd.False,
                };
            }

            var diagram = bdd.Freeze(holding[sets.Root >> 1]);
            Spend(diagram.Count);
            var values = new Chance[diagram.Count];
            LogicModule.EvaluateNodes(diagram, variables, values);
            rests[literal] = values[diagram.Root >> 1].Signed(diagram.Root).Failure;
        }

        return rests;

        int Union(int edge) => edge == Zdd.Unit ? Bdd.True : unions[edge >> 1];

        int Join(int literal, int without, int with) => bdd.Or(without, bdd.And(bdd.Variable(literal >> 1) ^ (literal & 1), with));
    }

    /// <summary>Steps that make no node count too, though for far less.</summary>
    private void Spend(int steps)
    {
        _budget.Check();
        if ((_steps += steps) > 16L * _budget.NodeLimit)
        {
            throw _budget.Exceeded();
        }
    }
}
