namespace GalileoTools.Analysis.ClosedForms;

/// <summary>An element that has failed in a term of the top event, or that has not.</summary>
internal readonly record struct TermMember(string Name, bool IsNegated);

/// <summary>The top event's probability as the alternating sum over all intersections of its terms, the single terms first.</summary>
/// <remarks>An intersection is a product only over independent parts. Within one part it has a formula of its own, so each is exact.</remarks>
internal static class InclusionExclusion
{
    public static (ImmutableArray<ImmutableArray<TermMember>> Terms, Formula Failure) Of(PartFormulas formulas)
    {
        var joint = new JointFailures(formulas);
        var terms = new TopTerms(formulas, joint).Find();
        List<PartLiteral> literals = [.. terms.SelectMany(term => term).Distinct()];
        var places = literals.Index().ToDictionary(literal => literal.Item, literal => literal.Index);
        var sets = terms.ConvertAll(term => term.Aggregate(BigInteger.Zero, (set, literal) => set | (BigInteger.One << places[literal])));
        var summands = new List<Formula>();
        foreach (var (set, count) in Intersections(sets, formulas.Effort).Where(intersection => intersection.Value != 0))
        {
            var bits = set.ToByteArray();
            var members = literals.Where((_, place) => place / 8 < bits.Length && ((bits[place / 8] >> (place % 8)) & 1) == 1);
            var chances = members.GroupBy(literal => literal.Logic).Select(part => joint.Probability(part.Key, [.. part]));
            summands.Add(Formula.Multiply([Formula.Of((Rational)count), .. chances]));
            formulas.Effort.Spend(summands[^1].Size);
        }

        return ([.. terms.Select(term => ImmutableArray.CreateRange(term, literal => literal.Member))], Formula.Add(summands));
    }

    /// <summary>How often each union of the sets counts: once for each odd choice that gives it, less once for each even one.</summary>
    private static OrderedDictionary<BigInteger, long> Intersections(List<BigInteger> sets, FormulaEffort effort)
    {
        var counts = new OrderedDictionary<BigInteger, long>();
        List<(BigInteger Union, int Next)> choices = [(BigInteger.Zero, 0)];
        for (var sign = 1; choices.Count > 0; sign = -sign)
        {
            choices =
            [
                .. from choice in choices
                   from added in Enumerable.Range(choice.Next, sets.Count - choice.Next)
                   select (choice.Union | sets[added], added + 1),
            ];
            foreach (var (union, _) in choices)
            {
                effort.Spend();
                counts[union] = counts.GetValueOrDefault(union) + sign;
            }
        }

        return counts;
    }
}
