namespace GalileoTools.Transforms;

/// <summary>AND(PAND(a, b), PAND(b, c)) → PAND(a, b, c).</summary>
/// <proof>Rules/ChainPands.v: link</proof>
internal sealed class ChainPands : IRule
{
    public string Name => "chain-pands";

    public string Summary => "PANDs below an AND, of which one starts where another ends, become one.";

    public Ingredients Needs => Ingredients.Priority;

    public bool TryApply(WorkingGraph graph, Node gate)
    {
        if (gate.Kind is not ElementKind.And || PriorityInputs.Of(gate) is not [_, _, ..] ordering)
        {
            return false;
        }

        // Only where the link is the only one, so that the result does not depend on the order of the inputs.
        var pands = Array.FindAll(ordering, input => Provided(input.Kind is ElementKind.Pand));
        var starting = pands.ToLookup(pand => pand.Inputs[0]);
        var ending = pands.ToLookup(pand => pand.Inputs[^1]);
        bool IsLink(Node joint) => starting[joint].Count() == 1 && ending[joint].Count() == 1;

        var changes = new Dictionary<Node, Node[]>();
        foreach (var head in pands.Where(pand => !IsLink(pand.Inputs[0]) && IsLink(pand.Inputs[^1])))
        {
            List<Node> chain = [head];
            while (IsLink(chain[^1].Inputs[^1]))
            {
                chain.Add(starting[chain[^1].Inputs[^1]].Single());
            }

            var inputs = chain.SelectMany(link => link.Inputs.Skip(1)).Prepend(head.Inputs[0]);
            changes.Fuse(chain, graph.AddGate(gate, "chain", ElementKind.Pand, inputs));
        }

        return graph.TrySubstitute(gate, changes);
    }
}
