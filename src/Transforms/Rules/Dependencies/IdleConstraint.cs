namespace GalileoTools.Transforms;

/// <summary>FDEP(NEVER, a) → nothing; FDEP(t, ALWAYS, a) → FDEP(t, a); MUTEX(NEVER, a) → nothing; SEQ(a, NEVER) → nothing.</summary>
/// <remarks>A prob=1 event is due from time 0 on, so no trigger can make it due any earlier.</remarks>
internal sealed class IdleConstraint : IRule
{
    public string Name => "idle-constraint";

    public string Summary => "A dependency or restriction loses what is constant in it.";

    public Ingredients Needs => Ingredients.Dependency | Ingredients.Restriction;

    public bool TryApply(WorkingGraph graph, Node node)
    {
        if (node.Kind is ElementKind.Dependency)
        {
            var neverFires = node.Inputs[0].IsNever || node.Element.Probability.IsZero;
            return graph.TryDropDependents(node, dependent => neverFires || IsDueAnyway(graph, dependent));
        }

        var inputs = node.Kind switch
        {
            ElementKind.Mutex => Array.FindAll(node.Inputs, input => !input.IsNever),
            ElementKind.Seq => node.Inputs[..(Array.FindLastIndex(node.Inputs, input => !input.IsNever) + 1)],
            _ => node.Inputs,
        };
        if (inputs.Length >= 2 || !node.Kind.IsRestriction())
        {
            return graph.TryShorten(node, inputs);
        }

        graph.Remove(node);
        return true;
    }

    private static bool IsDueAnyway(WorkingGraph graph, Node dependent) =>
        dependent.Element.IsCertain && Provided(!graph.HasSimultaneousDependencies || !dependent.OrderMatters);
}
