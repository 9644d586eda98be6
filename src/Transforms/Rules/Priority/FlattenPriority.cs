namespace GalileoTools.Transforms;

/// <summary>PAND(PAND(a, b), c) → PAND(a, b, c); POR(POR(a, b), c) → POR(a, b, c).</summary>
/// <remarks>Only the first input: PAND(a, PAND(b, c)) does not put a before b.</remarks>
/// <proof>Rules/FlattenPriority.v: pand_in_pand, por_in_por</proof>
internal sealed class FlattenPriority : IRule
{
    public string Name => "flatten-priority";

    public string Summary => "A PAND takes over the inputs of a PAND that is its first input, and likewise a POR.";

    public Ingredients Needs => Ingredients.Priority;

    public bool TryApply(WorkingGraph graph, Node gate)
    {
        if (!gate.Kind.IsPriorityGate() || !Yields(gate.Inputs[0], gate) || (gate.Uses is [{ Place: 0 } use] && Yields(gate, use.User)))
        {
            return false;
        }

        var chain = new Stack<Node>([gate]);
        while (Yields(chain.Peek().Inputs[0], gate))
        {
            chain.Push(chain.Peek().Inputs[0]);
        }

        graph.SetInputs(gate, chain.SelectMany(link => link.Inputs.Skip(1)).Prepend(chain.Peek().Inputs[0]));
        return true;
    }

    private static bool Yields(Node first, Node gate) => first.Kind == gate.Kind && Provided(first.IsPrivate);
}
