namespace GalileoTools.Analysis.ClosedForms;

/// <summary>∫ f_a = F_a, and ∫ (f_a F_b + F_a f_b) = F_a F_b: where the order of some failures is free, no integral is needed.</summary>
internal static class ProductRule
{
    /// <summary>The product of failure probabilities whose derivative is the integrand, or null.</summary>
    public static Formula? Antiderivative(Formula integrand)
    {
        var terms = integrand is Formula.Sum sum ? sum.Terms : [integrand];
        var differentiated = new HashSet<object>();
        var failures = new List<Formula>();
        HashSet<object>? lives = null;
        foreach (var term in terms)
        {
            var factors = (term is Formula.Product product ? product.Factors : [term]).Select(Recognise).ToList();
            if (factors.Count != terms.Length || factors.Exists(factor => factor is null)
                || factors.FindAll(factor => factor!.IsDensity) is not [var density] || !differentiated.Add(density!.Life)
                || !(lives ??= [.. factors.Select(factor => factor!.Life)]).SetEquals(factors.Select(factor => factor!.Life)))
            {
                return null;
            }

            failures.Add(density.Failure);
        }

        return Formula.Multiply(Enumerable.Reverse(failures));
    }

    private static Factor? Recognise(Formula factor) => factor switch
    {
        Formula.Law { Aspect: not Aspect.Survival } law =>
            new Factor((law.Event.Name, law.IsDormant), law.Aspect is Aspect.Density, new Formula.Law(law.Event, Aspect.Failure, law.IsDormant)),
        Formula.Reference { Target: { Gate: not null, Aspect: Aspect.Failure } gate } => new Factor(gate, IsDensity: false, factor),
        Formula.Reference { Target: { FollowsFrom: { } gate, Aspect: Aspect.Density } } => new Factor(gate, IsDensity: true, gate.Call()),
        _ => null,
    };

    private sealed record Factor(object Life, bool IsDensity, Formula Failure);
}
