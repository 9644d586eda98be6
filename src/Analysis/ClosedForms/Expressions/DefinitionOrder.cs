namespace GalileoTools.Analysis.ClosedForms;

/// <summary>The definitions that formulas rest on, each after those that it uses.</summary>
internal static class DefinitionOrder
{
    /// <summary>What an integral, and a name for anything else, cost a reader, in symbols.</summary>
    private const int IntegralLength = 6, NameLength = 2;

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
        Formula.AtEnd later => Symbols(later.Inner, asWritten),
        _ => [formula],
    };

    /// <summary>How many symbols the formula takes to write, with its intermediate results but without the modules that it names.</summary>
    public static int Length(Formula formula)
    {
        var results = StateFold.Order(Unnamed(formula), definition => Unnamed(definition.Body));
        return formula.Size + results.Sum(result => result.Body.Size + (result.IsIntegral ? IntegralLength : NameLength));

        static IEnumerable<Definition> Unnamed(Formula user) => Used(user, asWritten: true).Where(definition => definition.Gate is null);
    }

    private static List<Definition> Find(IEnumerable<Formula> roots, bool asWritten) =>
        StateFold.Order(roots.SelectMany(root => Used(root, asWritten)), definition => Used(definition.Body, asWritten).Reverse());

    private static IEnumerable<Definition> Used(Formula formula, bool asWritten) =>
        Symbols(formula, asWritten).OfType<Formula.Reference>().Select(call => asWritten ? call.Target.FollowsFrom ?? call.Target : call.Target);
}
