namespace GalileoTools.Prover;

/// <summary>The one law among some equations, with the others as definitions of its names.</summary>
internal sealed class AlgebraClaim
{
    private const string MarkTheLaw = "to make a line the law, put its left side in brackets";

    private readonly Dictionary<string, AlgebraEquation> _definitions = [];

    public AlgebraClaim(List<AlgebraEquation> equations)
    {
        // A top event that is a basic event has the structure function A = A, which neither defines nor claims anything.
        var laws = equations.Where(equation => !IsIdle(equation) && !TryDefine(equation)).ToList();
        if (laws.Count > 1)
        {
            var hint = "every other equation must define a new name";
            throw new AlgebraTextException(Codes.NoSingleLaw, "this is a second law, and only one is decided at a time", laws[1].Span, hint);
        }

        RefuseCycles();
        Law = laws.FirstOrDefault() ?? equations.Find(equation => !IsIdle(equation)) ?? equations[0];
        IsOnlyADefinition = laws.Count == 0 && _definitions.Remove(Law.Defines!);
        Terms = PostOrder.From([Law.Left, Law.Right], term => PartsOf(term));
        Names = [.. Terms.Where(term => term.Name is not null && PartsOf(term).IsEmpty).Select(term => term.Name!).Distinct()];
        HasNegation = CheckTimes();
    }

    public AlgebraEquation Law { get; }

    /// <summary>Every equation could be a definition, so the first was taken as the law.</summary>
    public bool IsOnlyADefinition { get; }

    /// <summary>All that the two sides are made of, each after its parts.</summary>
    public List<AlgebraTerm> Terms { get; }

    /// <summary>The names without a definition, in the order in which they appear.</summary>
    public List<string> Names { get; }

    /// <summary>Whether a side has no time, and only holds or not at each moment.</summary>
    public bool HasNegation { get; }

    /// <summary>The operands, or for a defined name its definition.</summary>
    public ImmutableArray<AlgebraTerm> PartsOf(AlgebraTerm term) =>
        term.Name is { } name && _definitions.TryGetValue(name, out var definition) ? [definition.Right] : term.Operands;

    private static bool IsIdle(AlgebraEquation equation) => equation.Right.Kind is AlgebraOperator.Name && equation.Right.Name == equation.Defines;

    private bool TryDefine(AlgebraEquation equation) => equation.Defines is { } name
        && PostOrder.From([equation.Right], term => term.Operands).TrueForAll(term => term.Name != name)
        && _definitions.TryAdd(name, equation);

    private void RefuseCycles()
    {
        HashSet<AlgebraTerm> done = [];
        foreach (var term in PostOrder.From(_definitions.Values.Select(definition => definition.Left), part => PartsOf(part)))
        {
            // Only the use of a name can lead back to what is not finished.
            if (!PartsOf(term).All(done.Contains))
            {
                throw new AlgebraTextException(Codes.NoSingleLaw, $"\"{term.Name}\" is defined in terms of itself", term.Span, MarkTheLaw);
            }

            done.Add(term);
        }
    }

    /// <summary>Refuses an operand that lacks what its operator needs, and tells whether there is a negation.</summary>
    private bool CheckTimes()
    {
        HashSet<AlgebraTerm> timeless = [];
        foreach (var term in Terms)
        {
            if (term.Kind is AlgebraOperator.Dormant or AlgebraOperator.Active && !PartsOf(term).IsEmpty)
            {
                var message = $"\"{term.Name}\" is defined as a term, and only a basic event is dormant or active";
                throw new AlgebraTextException(Codes.MeaninglessOperand, message, term.Span);
            }

            if (term.Kind is AlgebraOperator.Not or AlgebraOperator.Xor || PartsOf(term).Any(timeless.Contains))
            {
                timeless.Add(term);
            }

            if (term.Kind >= AlgebraOperator.Before && timeless.Contains(term))
            {
                throw new AlgebraTextException(Codes.MeaninglessOperand, "this compares times, but a term with not or xor has none", term.Span);
            }
        }

        return timeless.Count > 0;
    }
}
