namespace GalileoTools.Analysis.ClosedForms;

/// <summary>A dynamic module's failure probability for a reader, in as few integrals as can be found.</summary>
internal static class FewestIntegrals
{
    public static Formula Of(FailureGraph graph, Func<int, EventTerms> terms, FormulaEffort effort)
    {
        var byOrders = new OrderIntegrals(graph, terms, effort).Failure();
        var untimed = graph.Events().All(index => terms(index).Rate is null) ? UntimedEvents.Find(graph, effort) : null;
        var bySightings = untimed is null ? byOrders : new OrderIntegrals(graph, terms, effort, untimed).Failure();
        Formula[] candidates = [byOrders, bySightings, Merged(bySightings)];
        return candidates.MinBy(DefinitionOrder.Length)!;
    }

    /// <summary>a(t) ∫ f g du + b(t) ∫ f h du → ∫ f (a(t) g + b(t) h) du.</summary>
    private static Formula Merged(Formula formula)
    {
        List<Formula> integrands = [], others = [];
        foreach (var term in formula.Summands())
        {
            if (term.Multiplicands().OfType<Formula.Reference>().FirstOrDefault(call => call.Target.Leak is { IsZero: true }) is { } integral)
            {
                var outer = term.Multiplicands().Remove(integral).Select(factor => factor is Formula.Number ? factor : new Formula.AtEnd(factor, 0));
                integrands.AddRange(integral.Target.Body.Summands().Select(inner => Formula.Multiply([inner, .. outer])));
            }
            else
            {
                others.Add(term);
            }
        }

        if (integrands.Count == 0)
        {
            return formula;
        }

        var merged = new Definition(Factored(integrands)) { Leak = Quantity.Zero, Ends = 1 };
        return Formula.Add([.. others, new Formula.Reference(merged, [Formula.Now])]);
    }

    /// <summary>The sum, with the factors that all of its terms have in front.</summary>
    private static Formula Factored(List<Formula> terms)
    {
        var rests = terms.ConvertAll(term => term.Multiplicands().ToList());
        List<Formula> common = [];
        foreach (var factor in terms[0].Multiplicands())
        {
            var places = rests.ConvertAll(rest => rest.FindIndex(other => AreSame(factor, other)));
            if (!places.Contains(-1))
            {
                common.Add(factor);
                foreach (var (rest, place) in rests.Zip(places))
                {
                    rest.RemoveAt(place);
                }
            }
        }

        return Formula.Multiply([.. common, Formula.Add(rests.Select(rest => Formula.Multiply(rest)))]);
    }

    private static bool AreSame(Formula first, Formula second) => first is Formula.Activated a && second is Formula.Activated b
        ? (a.Event, a.Aspect, a.End, a.AtStart) == (b.Event, b.Aspect, b.End, b.AtStart)
        : first == second;
}
