namespace GalileoTools.Transforms;

/// <summary>FDEP(t, a) → OR(t, a) in place of a; FDEP(t, a, b) with SPARE(a, b) → OR(t, SPARE(a, b)).</summary>
/// <remarks>
/// A dependent can go if each path from it to the top ends in a node that has failed with the trigger, or in one that the dependents
/// are sure to fail in the same instant. The latter gets an OR with the trigger, and then fails a few steps earlier than before.
/// </remarks>
internal sealed class DependencyToGate : IRule
{
    public string Name => "dependency-to-gate";

    public string Summary => "An FDEP becomes OR gates, where nothing can tell that its dependents fail after the trigger.";

    public Ingredients Needs => Ingredients.Dependency;

    public bool TryApply(WorkingGraph graph, Node trigger)
    {
        if (trigger.Triggerings == 0)
        {
            return false;
        }

        var fallout = new Fallout(graph, trigger);
        var certain = fallout.Dependencies.FindAll(dependency => Provided(dependency.IsFdep));
        List<Node> dependents = [.. certain.SelectMany(dependency => dependency.Inputs.Skip(1)).Distinct()];
        var doomed = fallout.With(dependents.FindAll(dependent => Provided(!dependent.IsRestricted)));
        return TryIn(trigger.Zone) || TryAtTop() || (ModuleOf(dependents) is { } module && CanMove(trigger, module) && TryIn(module));

        bool TryIn(Zone zone)
        {
            var places = new OrPlaces(graph, trigger, zone, doomed);
            var replaced = dependents.Where(dependent => places.TryReplace(dependent, fallout)).ToHashSet();
            places.Build();
            certain.ForEach(dependency => graph.TryDropDependents(dependency, replaced.Contains));
            return replaced.Count > 0;
        }

        // Whatever else the dependents set off, the top fails in the same instant.
        bool TryAtTop()
        {
            var places = new OrPlaces(graph, trigger, trigger.Zone, doomed);
            if (!Provided(!graph.HasKeptElements) || !places.TryTake(graph.Top))
            {
                return false;
            }

            places.Build();
            fallout.Dependencies.ForEach(graph.Remove);
            return true;
        }
    }

    /// <summary>The spare module that holds all the dependents, if there is one.</summary>
    private static Zone? ModuleOf(List<Node> dependents) =>
        dependents is [{ Zone: { IsMain: false } zone }, ..] && dependents.TrueForAll(dependent => dependent.Zone == zone) ? zone : null;

    /// <summary>Whether the trigger is an event below no gate that would not notice moving into the module.</summary>
    private static bool CanMove(Node trigger, Zone module) =>
        Provided(trigger.IsEvent && !trigger.Is(Traits.Top) && !trigger.Users.Any(user => user.Kind.IsGate()))
        && Provided(!module.IsDormant || !trigger.Element.IsSensitive)
        && Provided(!module.IsPrimary || !trigger.Element.IsCertain);
}
