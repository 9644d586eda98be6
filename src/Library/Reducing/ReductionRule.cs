using GalileoTools.Transforms;

namespace GalileoTools.Library;

/// <summary>A rule that <see cref="ReduceOptions.Rules"/> and <see cref="ReduceOptions.Skip"/> can name.</summary>
public sealed class ReductionRule
{
    private readonly IRewrite _rule;

    private ReductionRule(IRewrite rule) => _rule = rule;

    /// <summary>Every rule.</summary>
    public static ImmutableArray<ReductionRule> All => [.. RuleCatalogue.All.Select(rule => new ReductionRule(rule))];

    /// <summary>The word that stands, in <see cref="ReduceOptions.Rules"/>, for all rules that apply when none is named.</summary>
    public static string Usual => RuleSelection.Default;

    /// <summary>Its name.</summary>
    public string Name => _rule.Name;

    /// <summary>Its effect, in one line.</summary>
    public string Summary => _rule.Summary;

    /// <summary>The lowest level at which it applies, or null if it applies only where it is named.</summary>
    public ReduceLevel? Level => _rule.IsOnRequest ? null : _rule.Level;

    /// <summary>Refuses, as a reduction would, a name that no rule has and a named rule that the level does not allow.</summary>
    public static void Validate(ReduceOptions options) => RuleSelection.For(options, isRepairable: false);
}
