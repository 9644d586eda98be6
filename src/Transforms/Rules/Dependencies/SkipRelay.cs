namespace GalileoTools.Transforms;

/// <summary>FDEP(t, r), FDEP(r, a) → FDEP(t, a), where r never fails by itself and only triggers. The second may be a PDEP.</summary>
/// <remarks>Whoever resolves a race can fail r first of all, which does nothing but make a due. So every order stays possible, and none is new.</remarks>
internal sealed class SkipRelay : IRule
{
    public string Name => "skip-relay";

    public string Summary => "An event that only passes one trigger on to other dependencies gives way to that trigger.";

    public Ingredients Needs => Ingredients.Dependency;

    public bool TryApply(WorkingGraph graph, Node relay)
    {
        if (!relay.IsEvent || relay.Triggerings == 0 || relay.Forcings == 0
            || !Provided(relay.Element.Distribution.NeverFails && !relay.Is(Traits.Restricted))
            || !Provided(relay.Forcings == 1)
            || !Provided(relay.UseCount == relay.Triggerings + relay.Forcings && !relay.IsObserved))
        {
            return false;
        }

        var feed = relay.Uses.First(use => use.IsForcing).User;
        var trigger = feed.Inputs[0];
        if (!Provided(feed.Element.Probability.IsOne) || !Provided(relay.Uses.All(use => use.IsForcing || use.User.Inputs.LastIndexOf(trigger) < 0)))
        {
            return false;
        }

        graph.Redirect(relay, trigger, use => !use.IsForcing);
        return graph.TryDropDependents(feed, dependent => dependent == relay);
    }
}
