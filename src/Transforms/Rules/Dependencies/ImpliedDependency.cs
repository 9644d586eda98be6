namespace GalileoTools.Transforms;

/// <summary>OR(t, AND(a, b)) with FDEP(t, a) → the same without the FDEP.</summary>
/// <remarks>That covers a trigger that fails the top at once, and a dependent that fails before its trigger can or is listed twice.</remarks>
internal sealed class ImpliedDependency : IRule
{
    public string Name => "implied-dependency";

    public string Summary => "A dependency loses a dependent whose failure no longer counts once the trigger has failed.";

    public Ingredients Needs => Ingredients.Dependency;

    public bool TryApply(WorkingGraph graph, Node trigger)
    {
        if (trigger.Triggerings == 0)
        {
            return false;
        }

        var fallout = new Fallout(graph, trigger);
        var isChanged = false;
        HashSet<Node> forced = [];
        foreach (var dependency in fallout.Dependencies.OrderBy(each => !each.IsFdep))
        {
            var listed = Provided(dependency.IsFdep) ? forced : [];
            isChanged |= graph.TryDropDependents(dependency, dependent =>
                forced.Contains(dependent) || !listed.Add(dependent) || fallout.EndsTheStory || fallout.DiesOut(dependent));
        }

        return isChanged;
    }
}
