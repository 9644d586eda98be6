namespace GalileoTools.Transforms;

/// <summary>Sorts of element that many trees lack, so that the rules for them need not look.</summary>
[Flags]
internal enum Ingredients
{
    None = 0,

    /// <summary>In every tree.</summary>
    Anything = 1 << 0,

    /// <summary>An event that has failed at time 0, or that never fails by itself.</summary>
    Constant = 1 << 1,

    /// <summary>A voting or inhibit gate.</summary>
    Vote = 1 << 2,
    Negation = 1 << 3,
    Priority = 1 << 4,
    Spare = 1 << 5,
    Dependency = 1 << 6,
    Restriction = 1 << 7,
}

internal static class ElementIngredients
{
    public static Ingredients Ingredient(this Element element) => Ingredients.Anything | element.Kind switch
    {
        ElementKind.BasicEvent when element.Distribution.NeverFails || element.IsCertain => Ingredients.Constant,
        ElementKind.Vote or ElementKind.Inhibit => Ingredients.Vote,
        ElementKind.Spare => Ingredients.Spare,
        ElementKind.Dependency => Ingredients.Dependency,
        var kind when kind.IsNegating() => Ingredients.Negation,
        var kind when kind.IsPriorityGate() => Ingredients.Priority,
        var kind when kind.IsRestriction() => Ingredients.Restriction,
        _ => Ingredients.None,
    };
}
