namespace GalileoTools.Analysis.ClosedForms;

/// <summary>Which function of a time to failure is meant: F, R = 1 - F, or f = F'.</summary>
internal enum Aspect : byte
{
    Failure,
    Survival,
    Density,
}

/// <summary>A function of the running time and, inside a <see cref="Definition"/> that has them, of later times called ends.</summary>
/// <remarks>Whatever is large or shared has a definition, so a formula is shallow and may be walked by recursion.</remarks>
internal abstract partial class Formula
{
    /// <summary>In place of the number of an end: the running time itself.</summary>
    public const int Now = -1;

    /// <summary>How many symbols it takes to write.</summary>
    public virtual int Size => 1;

    internal sealed class Number(Coefficient value) : Formula
    {
        public Coefficient Value => value;
    }

    /// <summary>A power of the running time.</summary>
    internal sealed class Power(int exponent) : Formula
    {
        public int Exponent => exponent;
    }

    /// <summary>exp(-rate * t).</summary>
    internal sealed class Decay(Quantity rate) : Formula
    {
        public Quantity Rate => rate;
    }

    /// <summary>F, R or f of an event that is active, or dormant, from time 0 on.</summary>
    internal sealed class OwnLaw(Element basicEvent, Aspect aspect, bool isDormant = false) : Formula
    {
        public Element Event => basicEvent;

        public Aspect Aspect => aspect;

        public bool IsDormant => isDormant;
    }

    /// <summary>R, f or, for a reader, F at an end, of a spare that is dormant until the running time, or until time 0, and then active.</summary>
    internal sealed class Activated(Element basicEvent, Aspect aspect, int end, bool atStart = false) : Formula
    {
        public Element Event => basicEvent;

        public Aspect Aspect => aspect;

        public int End => end;

        public bool AtStart => atStart;
    }

    /// <summary>A definition at the running time, with one of the caller's ends, or <see cref="Now"/>, for each of its own.</summary>
    internal sealed class Reference(Definition target, ImmutableArray<int> ends) : Formula
    {
        public Definition Target => target;

        public ImmutableArray<int> Ends => ends;
    }

    /// <summary>For a reader: a formula without integrals, at an end in place of the running time.</summary>
    internal sealed class AtEnd(Formula inner, int end) : Formula
    {
        public Formula Inner => inner;

        public int End => end;

        public override int Size => inner.Size;
    }

    internal sealed class Sum(ImmutableArray<Formula> terms) : Formula
    {
        public ImmutableArray<Formula> Terms => terms;

        public override int Size { get; } = terms.Sum(term => term.Size);
    }

    internal sealed class Product(ImmutableArray<Formula> factors) : Formula
    {
        public ImmutableArray<Formula> Factors => factors;

        public override int Size { get; } = factors.Sum(factor => factor.Size);
    }

    /// <summary>The chance of any of some independent events: written 1 - None, but computed from the chances, which cancels nothing.</summary>
    internal sealed class Either(ImmutableArray<Formula> chances, Formula none) : Formula
    {
        public ImmutableArray<Formula> Chances => chances;

        public Formula None => none;

        public override int Size => none.Size;
    }
}
