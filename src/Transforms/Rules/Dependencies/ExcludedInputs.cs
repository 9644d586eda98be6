namespace GalileoTools.Transforms;

/// <summary>AND(a, b) with MUTEX(a, b) → NEVER, and likewise for PAND.</summary>
internal sealed class ExcludedInputs : IRule
{
    public string Name => "excluded-inputs";

    public string Summary => "A gate that needs two inputs of one MUTEX never fails.";

    public Ingredients Needs => Ingredients.Restriction;

    public bool TryApply(WorkingGraph graph, Node gate)
    {
        if (gate.Kind is not (ElementKind.And or ElementKind.Pand) || !gate.HasInput(input => input.Restrictions > 0))
        {
            return false;
        }

        HashSet<Node> mutexes = [];
        var uses = gate.Inputs.Distinct().Where(input => input.UseCount <= graph.SearchLimit).SelectMany(input => input.Uses);
        return uses.Any(use => use.User.Kind.IsRestriction() && Provided(use.User.Kind is ElementKind.Mutex) && !mutexes.Add(use.User))
            && graph.TryMakeConstant(gate, hasFailed: false);
    }
}
