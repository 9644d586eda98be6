using GalileoTools.Diagrams;

namespace GalileoTools.Analysis.Static;

/// <summary>A function of independent signals, each a leaf or an earlier module of a <see cref="ModularDiagram"/>.</summary>
internal sealed class LogicModule(int[] inputs, bool isMonotone, Lazy<FrozenBdd> lazyDiagram, Circuit? vote)
{
    private const int WideVote = 64;
    private const int SmallDiagram = 1024;

    /// <summary>The signal for each variable of the diagram.</summary>
    public int[] Inputs => inputs;

    /// <summary>True if the gates show that it is. A module with negations may be monotone all the same.</summary>
    public bool IsMonotone => isMonotone;

    public FrozenBdd Diagram => lazyDiagram.Value;

    public bool IsConstant => vote is null && Bdd.IsConstant(Diagram.Root);

    /// <summary>The module of a circuit without unused nodes. Its <see cref="Inputs"/> are the circuit's input numbers.</summary>
    public static LogicModule Of(Circuit circuit, DiagramBudget budget)
    {
        // The diagram of a vote has k(n - k + 1) nodes, which its probability does not need.
        if (circuit[circuit.Root >> 1] is { Kind: Connective.AtLeast, Operands: { Length: > WideVote } operands }
            && operands.Index().All(each => each.Item >> 1 == each.Index + 1 && circuit[each.Index + 1].Kind is Connective.Input))
        {
            var inputs = Array.ConvertAll(operands, operand => circuit[operand >> 1].Parameter);
            return new LogicModule(inputs, circuit.IsMonotone(), new(() => OrderedDiagram.Of(circuit, budget).Diagram), circuit);
        }

        var (diagram, order) = OrderedDiagram.Of(circuit, budget);
        return new LogicModule(order, circuit.IsMonotone(), new(diagram), null);
    }

    /// <summary>The chance of each node of a diagram, given that of each variable.</summary>
    public static void EvaluateNodes(FrozenBdd diagram, ReadOnlySpan<Chance> variables, Span<Chance> values)
    {
        values[0] = Chance.Never;
        for (var index = 1; index < diagram.Count; index++)
        {
            // A low edge is never complemented.
            var node = diagram.Nodes[index];
            values[index] = variables[node.Variable].Select(values[node.High >> 1].Signed(node.High), values[node.Low >> 1]);
        }
    }

    /// <summary>The same function with each input number replaced by the signal at that place.</summary>
    public LogicModule Over(int[] signals) => new(Array.ConvertAll(inputs, input => signals[input]), isMonotone, lazyDiagram, vote);

    /// <summary>The module's chance, given that of each variable.</summary>
    public Chance Evaluate(ReadOnlySpan<Chance> variables, DiagramBudget budget)
    {
        if (vote is not null)
        {
            return Tally(vote, variables.ToArray(), budget);
        }

        var diagram = Diagram;
        var count = diagram.Count;
        Span<Chance> values = count <= SmallDiagram ? stackalloc Chance[count] : GC.AllocateUninitializedArray<Chance>(count);
        EvaluateNodes(diagram, variables, values);
        return values[diagram.Root >> 1].Signed(diagram.Root);
    }

    private static Chance Tally(Circuit vote, Chance[] variables, DiagramBudget budget)
    {
        var gate = vote[vote.Root >> 1];
        Chance[] operands = [.. variables.Zip(gate.Operands, (chance, operand) => chance.Signed(operand))];
        return Threshold.AtLeast(gate.Parameter, operands, Chance.Never, Chance.Certain, Choose).Signed(vote.Root);

        Chance Choose(Chance operand, Chance oneFewer, Chance asMany)
        {
            budget.Tick();
            return operand.Select(oneFewer, asMany);
        }
    }
}
