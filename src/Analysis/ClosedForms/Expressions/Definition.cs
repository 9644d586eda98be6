namespace GalileoTools.Analysis.ClosedForms;

/// <summary>A formula with a name, so that it is written and computed once.</summary>
internal sealed class Definition(Formula body)
{
    /// <summary>The value or, for an integral, the integrand.</summary>
    public Formula Body => body;

    /// <summary>The gate whose function this is, or null for an intermediate result.</summary>
    public string? Gate { get; init; }

    public Aspect Aspect { get; init; }

    /// <summary>For R or f, the F from which it follows. The body is then only a sound way to compute it.</summary>
    public Definition? FollowsFrom { get; init; }

    /// <summary>For an integral, the rate r such that its value at t is that of exp(-r (t - u)) * Body(u) from 0 to t. Otherwise null.</summary>
    public Quantity? Leak { get; init; }

    /// <summary>How many later times an integral depends on, in ascending order. At each, some spare fails or is last seen working.</summary>
    public int Ends { get; init; }

    public bool IsIntegral => Leak is not null;

    public Formula Call() => new Formula.Reference(this, [.. Enumerable.Range(0, Ends)]);
}
