namespace GalileoTools.Prover;

/// <summary>The events of two trees that have a chance. They fail at time 0 or never, so no order may have one after a delay.</summary>
internal sealed class StartEvents(FaultTree first, FaultTree second)
{
    private readonly HashSet<string> _names = [.. first.Elements.Concat(second.Elements).Where(HasChance).Select(element => element.Name)];

    public bool IsDelayed(string name) => !_names.Contains(name);

    public bool CanHappen(FailureOrder order) => order.Events.SkipWhile(_names.Contains).All(IsDelayed);

    /// <summary>For trees to which only the set of failed events matters.</summary>
    public FailureOrder PutFirst(FailureOrder order) => order with { Events = [.. order.Events.OrderBy(IsDelayed)] };

    private static bool HasChance(Element element) => element.Distribution is Distribution.Probability { Chance.IsZero: false };
}
