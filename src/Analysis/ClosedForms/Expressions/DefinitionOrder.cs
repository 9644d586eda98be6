namespace GalileoTools.Analysis.ClosedForms;

/// <summary>The definitions that formulas rest on, each after those that it uses.</summary>
internal static class DefinitionOrder
{
    /// <summary>Those that a reader needs, who knows that R = 1 - F and f = F'.</summary>
    public static List<Definition> Written(params IEnumerable<Formula> roots) => Find(roots, asWritten: true);

    /// <summary>Those that a computation in floating point needs, which subtracts nothing from 1.</summary>
    public static List<Definition> Computed(params IEnumerable<Formula> roots) => Find(roots, asWritten: false);

    /// <summary>The symbols of a formula: all but its sums and products.</summary>
    public static IEnumerable<Formula> Symbols(Formula formula, bool asWritten) => formula switch
    {
        Formula.Sum sum => sum.Terms.SelectMany(term => Symbols(term, asWritten)),
        Formula.Product product => product.Factors.SelectMany(factor => Symbols(factor, asWritten)),
        Formula.Either either => asWritten ? Symbols(either.None, asWritten) : either.Chances.SelectMany(chance => Symbols(chance, asWritten)),
        _ => [formula],
    };

    private static List<Definition> Find(IEnumerable<Formula> roots, bool asWritten)
    {
        return StateFold.Order(roots.SelectMany(Used), definition => Used(definition.Body).Reverse());

        IEnumerable<Definition> Used(Formula formula) =>
            Symbols(formula, asWritten).OfType<Formula.Reference>().Select(call => asWritten ? call.Target.FollowsFrom ?? call.Target : call.Target);
    }
}
