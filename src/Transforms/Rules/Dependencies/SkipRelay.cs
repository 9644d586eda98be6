namespace GalileoTools.Transforms;

/// <summary>FDEP(t, r), FDEP(r, a) → FDEP(t, a), where r never fails by itself and only triggers. The second may be a PDEP.</summary>
/// <remarks>Whoever resolves a race can fail r first of all, which does nothing but make a due. So the possible orders stay the same.</remarks>
internal sealed class SkipRelay : IRule
{
    public string Name => "skip-relay";

    public string Summary => "An event that only passes one trigger on to other dependencies gives way to that trigger.";

    public Ingredients Needs => Ingredients.Dependency;

    public bool TryApply(WorkingGraph graph, Node relay)
    {
        if (!relay.IsEvent || relay.Triggerings == 0 || relay.Forcings == 0 || !OnlyRelays(relay))
        {
            return false;
        }

        var feed = relay.Forcers.First();
        var trigger = feed.Inputs[0];
        var isTriggerApart = relay.Uses.All(use => use.IsForcing || !use.User.Inputs.Contains(trigger));
        if (!Provided(feed.IsFdep) || !Provided(isTriggerApart))
        {
            return false;
        }

        graph.Redirect(relay, trigger, use => !use.IsForcing);
        return graph.TryDropDependents(feed, dependent => dependent == relay);
    }

    /// <summary>Whether the event fails by one dependency alone, and does nothing but trigger others.</summary>
    private static bool OnlyRelays(Node relay) =>
        Provided(relay.Element.Distribution.NeverFails && !relay.IsRestricted)
        && Provided(relay.Forcings == 1)
        && Provided(relay.UseCount == relay.Triggerings + relay.Forcings && !relay.IsObserved);
}
