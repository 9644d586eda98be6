namespace GalileoTools.Analysis.ClosedForms;

/// <summary>∫ f_a = F_a, and ∫ (f_a F_b + F_a f_b) = F_a F_b: where the order of some failures is free, no integral is needed.</summary>
internal static class ProductRule
{
    /// <summary>The product of failure probabilities whose derivative is the integrand, or null.</summary>
    public static Formula? Antiderivative(Formula integrand)
    {
        var terms = integrand.Summands();
        var differentiated = new HashSet<object>();
        var failures = new List<Formula>();
        HashSet<object>? lives = null;
        foreach (var term in terms)
        {
            var factors = term.Multiplicands();
            var known = factors.Select(Recognise).OfType<LifeFactor>().ToList();
            lives ??= [.. known.Select(factor => factor.Life)];
            var hasEachLife = factors.Length == terms.Length && known.Count == terms.Length && lives.SetEquals(known.Select(factor => factor.Life));
            if (!hasEachLife || known.FindAll(factor => factor.IsDensity) is not [var density] || !differentiated.Add(density.Life))
            {
                return null;
            }

            failures.Add(density.Failure);
        }

        return Formula.Multiply(Enumerable.Reverse(failures));
    }

    private static LifeFactor? Recognise(Formula factor) => factor switch
    {
        Formula.OwnLaw { Aspect: not Aspect.Survival } law => new LifeFactor(
            (law.Event.Name, law.IsDormant), law.Aspect is Aspect.Density, new Formula.OwnLaw(law.Event, Aspect.Failure, law.IsDormant)),
        Formula.Reference { Target: { Gate: not null, Aspect: Aspect.Failure } gate } => new LifeFactor(gate, IsDensity: false, factor),
        Formula.Reference { Target: { FollowsFrom: { } gate, Aspect: Aspect.Density } } => new LifeFactor(gate, IsDensity: true, gate.Call()),
        _ => null,
    };

    private sealed record LifeFactor(object Life, bool IsDensity, Formula Failure);
}
