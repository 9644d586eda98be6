namespace GalileoTools.Transforms;

/// <summary>The rules of the <see cref="RuleCatalogue"/> that apply in one reduction.</summary>
internal sealed record RuleSelection(ImmutableArray<ITreeRule> Preparing, ImmutableArray<IRule> Local, ImmutableArray<ITreeRule> WholeTree)
{
    /// <summary>Stands, among the named rules, for all that apply when none is named.</summary>
    public const string Default = "default";

    /// <summary>Refuses a name that no rule has, and a named rule that the level does not allow.</summary>
    public static RuleSelection For(ReduceOptions options, bool isRepairable)
    {
        var rules = RuleCatalogue.All.ToList();
        if (options.Rules.Remove(Default).Concat(options.Skip).FirstOrDefault(name => !rules.Exists(rule => rule.Name == name)) is { } unknown)
        {
            throw new RefusalException($"there is no rule \"{unknown}\"; galileo reduce --list-rules names them all");
        }

        if (rules.Find(rule => rule.Level > options.Level && options.Rules.Contains(rule.Name)) is { } beyond)
        {
            throw new RefusalException($"the rule \"{beyond.Name}\" needs --level {beyond.Level.ToString().ToLowerInvariant()}");
        }

        var takesDefault = options.Rules.IsEmpty || options.Rules.Contains(Default);
        var chosen = rules.FindAll(rule =>
            (options.Rules.Contains(rule.Name) || (takesDefault && !rule.IsOnRequest && rule.Level <= options.Level))
            && !options.Skip.Contains(rule.Name)
            && Provided(!isRepairable || rule.HoldsUnderRepair));
        var resting = chosen.SelectMany(rule => rule.Opposes).ToList();
        chosen.RemoveAll(rule => resting.Contains(rule.Name));
        return Of(chosen);
    }

    /// <summary>Tools disagree on a priority gate that two spare gates share, once it can no longer fail. A tree with one is only tidied.</summary>
    public RuleSelection AllowedOn(FaultTree tree) => Provided(!HasSharedPriorityGate(tree))
        ? this
        : new(Preparing, Local.RemoveAll(rule => !rule.OnlyTidies), WholeTree.RemoveAll(rule => !rule.OnlyTidies));

    public static RuleSelection Of(ICollection<IRewrite> rules) => new(
        [.. RuleCatalogue.Preparing.Where(rules.Contains)],
        [.. RuleCatalogue.Local.Where(rules.Contains)],
        [.. RuleCatalogue.WholeTree.Where(rules.Contains)]);

    private static bool HasSharedPriorityGate(FaultTree tree) =>
        Enumerable.Range(0, tree.Count).Any(index => tree[index].Kind.IsOrderGate() && tree.Claimants(index).Count() > 1);
}
