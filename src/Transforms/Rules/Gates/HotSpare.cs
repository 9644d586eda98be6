namespace GalileoTools.Transforms;

/// <summary>SPARE(a, b) → AND(a, b).</summary>
/// <remarks>The first input may have any dormancy, since it is active whenever the gate is. The AND joins the modules of its inputs to its own.</remarks>
internal sealed class HotSpare : IRule
{
    public string Name => "hot-spare";

    public string Summary => "A spare gate whose spares are all hot and its own is an AND.";

    public Ingredients Needs => Ingredients.Spare;

    public bool TryApply(WorkingGraph graph, Node gate)
    {
        if (gate.Kind is not ElementKind.Spare)
        {
            return false;
        }

        var zone = gate.Zone;
        if (!Provided(gate.Inputs.All(input => input.Claims == 1))
            || !Provided(gate.Inputs.Skip(1).All(spare => spare.Zone.IsMain || spare.Zone.SensitiveMembers == 0))
            || !Provided(gate.HasParentsInItsZoneOnly)
            || !Provided(zone.IsMain || !gate.HasInput(input => input.Zone.IsMain))
            || !Provided(!zone.IsDormant || gate.CanBeBypassed)
            || !Provided(!zone.IsPrimary || !gate.HasInput(input => input.Zone.HasCertainEvent)))
        {
            return false;
        }

        zone.SensitiveMembers--;
        foreach (var input in gate.Inputs)
        {
            zone.Absorb(input.Zone);
        }

        graph.Redefine(gate, ElementKind.And, gate.Inputs);
        return true;
    }
}
