namespace GalileoTools.Analysis.ClosedForms;

/// <summary>The probability that several literals of one part hold together.</summary>
/// <remarks>In a dynamic module they are not independent, so their AND is derived as the top event of that same module.</remarks>
internal sealed class JointFailures(PartFormulas formulas)
{
    private readonly Dictionary<(PartLogic Logic, string Elements), Formula> _derived = [];
    private readonly FreshNames _names = new(formulas.Top.Part.Excerpt.Whole.Elements.Select(element => element.Name));

    /// <summary>Derives all intersections of a dynamic module's terms. False if one has no formula, as where only it shows a race.</summary>
    public bool TryDerive(PartLogic logic, List<ImmutableArray<PartLiteral>> terms)
    {
        List<ImmutableSortedSet<int>> unions = [[]];
        try
        {
            foreach (var term in terms)
            {
                foreach (var union in unions.ConvertAll(earlier => earlier.Union(term.Select(literal => literal.Element))))
                {
                    if (_derived.ContainsKey(Key(logic, union)))
                    {
                        continue;
                    }

                    if (Conjunction(logic, union) is not { } probability)
                    {
                        return false;
                    }

                    _derived[Key(logic, union)] = probability;
                    unions.Add(union);
                }
            }
        }
        catch (RefusalException)
        {
            return false;
        }

        return true;
    }

    public Formula Probability(PartLogic logic, List<PartLiteral> literals)
    {
        if (logic.Graph is null)
        {
            var contradicts = literals.DistinctBy(literal => literal.Element).Count() < literals.Count;
            var chances = literals.Select(literal => Of(literal, formulas.OwnLife(logic.Elements[literal.Element])));
            return contradicts ? Formula.Zero : Formula.Multiply(chances);
        }

        if (literals is [var only] && only.Element == logic.Part.Tree.Top)
        {
            return Of(only, formulas[logic]);
        }

        // Only the module as a whole is ever negated, and each of its terms fails it.
        return literals.Exists(literal => literal.IsNegated) ? Formula.Zero : _derived[Key(logic, literals.Select(literal => literal.Element))];

        static Formula Of(PartLiteral literal, LifeFormulas life) => literal.IsNegated ? life.Survival : life.Failure;
    }

    private static (PartLogic, string) Key(PartLogic logic, IEnumerable<int> elements) => (logic, string.Join(' ', elements.Order()));

    /// <summary>Null if it depends on a module that the top event does not, and that therefore has no formula.</summary>
    private Formula? Conjunction(PartLogic logic, ImmutableSortedSet<int> elements)
    {
        var tree = logic.Part.Tree;
        var name = _names.Take(string.Join("_and_", elements.Select(element => tree[element].Name)) + (elements.Count == 1 ? "_failed" : ""));
        var together = logic.Together(name, elements, formulas.Bdd, formulas.Effort);
        if (together.Events(formulas.Bdd).Any(index => together.Part.Below(index) is { } below && formulas.LogicOf(below) is null))
        {
            return null;
        }

        // F of a basic event's own name is its own law, whereas here a dependency may fail it too.
        return formulas.Life(together, elements is [var only] && !tree[only].IsBasicEvent ? tree[only].Name : name).Failure;
    }
}
