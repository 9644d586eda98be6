namespace GalileoTools.Transforms;

/// <summary>SPARE(a, b) → AND(a, b).</summary>
/// <remarks>The first input may have any dormancy, since it is active whenever the gate is.</remarks>
/// <proof>Rules/HotSpare.v: without_rival</proof>
internal sealed class HotSpare : IRule
{
    public string Name => "hot-spare";

    public string Summary => "A spare gate whose spares are all hot and its own is an AND.";

    public Ingredients Needs => Ingredients.Spare;

    public bool TryApply(WorkingGraph graph, Node gate)
    {
        if (gate.Kind is not ElementKind.Spare || !Provided(gate.HasNoRival) || !Provided(HasOnlyHotSpares(gate)) || !CanJoinItsModules(gate))
        {
            return false;
        }

        gate.Zone.SensitiveMembers--;
        foreach (var input in gate.Inputs)
        {
            gate.Zone.Absorb(input.Zone);
        }

        graph.Redefine(gate, ElementKind.And, gate.Inputs);
        return true;
    }

    private static bool HasOnlyHotSpares(Node gate) => gate.Inputs.Skip(1).All(spare => spare.Zone.IsMain || spare.Zone.SensitiveMembers == 0);

    /// <summary>An AND makes one spare module of its parents', its own and those of its inputs.</summary>
    private static bool CanJoinItsModules(Node gate)
    {
        var wouldWake = !gate.Zone.IsMain && gate.HasInput(input => input.Zone.IsMain);
        var isWatchedAsleep = gate.Zone.IsDormant && !gate.CanBeBypassed;
        var wouldFailPrimary = gate.Zone.IsPrimary && gate.HasInput(input => input.Zone.HasCertainEvent);
        return Provided(gate.HasParentsInItsZoneOnly) && Provided(!wouldWake) && Provided(!isWatchedAsleep) && Provided(!wouldFailPrimary);
    }
}
