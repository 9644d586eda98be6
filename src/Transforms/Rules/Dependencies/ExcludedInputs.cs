namespace GalileoTools.Transforms;

/// <summary>AND(a, b) with MUTEX(a, b) → NEVER, and likewise for PAND.</summary>
internal sealed class ExcludedInputs : IRule
{
    public string Name => "excluded-inputs";

    public string Summary => "A gate that needs two inputs of one MUTEX never fails.";

    public Ingredients Needs => Ingredients.Restriction;

    public bool TryApply(WorkingGraph graph, Node gate) =>
        gate.Kind is ElementKind.And or ElementKind.Pand
        && gate.HasInput(input => input.Restrictions > 0)
        && HasRivalInputs(graph, gate)
        && graph.TryMakeConstant(gate, hasFailed: false);

    private static bool HasRivalInputs(WorkingGraph graph, Node gate)
    {
        HashSet<Node> mutexes = [];
        var users = gate.Inputs.Distinct().Where(input => input.UseCount <= graph.SearchLimit).SelectMany(input => input.Users);
        return users.Any(user => user.Kind.IsRestriction() && Provided(user.Kind is ElementKind.Mutex) && !mutexes.Add(user));
    }
}
