namespace GalileoTools.Transforms;

/// <summary>AND(AND(a, b), c) → AND(a, b, c), and likewise for OR.</summary>
/// <remarks>Inputs that form a module only together stay below a gate of their own. Without it Storm would not fold identical modules.</remarks>
/// <proof>Rules/Flatten.v: and_in_and, or_in_or, whole_gate</proof>
internal sealed class Flatten : IRule
{
    public string Name => "flatten";

    public string Summary => "An AND takes over the inputs of an AND below it, and likewise an OR.";

    public bool HoldsUnderRepair => true;

    public bool OnlyTidies => true;

    public bool TryApply(WorkingGraph graph, Node gate)
    {
        if (gate.Kind is not (ElementKind.And or ElementKind.Or) || !gate.HasInput(input => Yields(input, gate)))
        {
            return false;
        }

        // Flattening a chain from below would move each input once for every level.
        if (gate.UseCount == 1 && Yields(gate, gate.Uses[0].User))
        {
            return false;
        }

        List<Node> inputs = [];
        var pending = new Stack<Node>(Enumerable.Reverse(gate.Inputs));
        while (pending.TryPop(out var input))
        {
            if (!Yields(input, gate))
            {
                inputs.Add(input);
                continue;
            }

            if (Array.FindAll(input.Inputs, each => Stays(each, input)) is [_, ..] staying)
            {
                inputs.Add(graph.AddGate(input, "rest", input.Kind, staying));
                inputs[^1].Traits |= input.Traits & (Traits.Module | Traits.Twin);
            }

            for (var place = input.Inputs.Length - 1; place >= 0; place--)
            {
                if (!Stays(input.Inputs[place], input))
                {
                    pending.Push(input.Inputs[place]);
                }
            }
        }

        graph.SetInputs(gate, inputs);
        return true;
    }

    private static bool Yields(Node input, Node gate) =>
        input.Kind == gate.Kind && Provided(input.IsPrivate) && !Array.TrueForAll(input.Inputs, each => Stays(each, input));

    private static bool Stays(Node input, Node gate) =>
        !Provided(!gate.Is(Traits.Module | Traits.Twin) || !input.Is(Traits.Entangled)) || !Provided(!gate.Is(Traits.Twin) || !input.IsTied);
}
