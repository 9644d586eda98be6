namespace GalileoTools.Prover;

/// <summary>Arithmetic modulo a prime, in which a Laplace transform at one point is one word. It shows a difference however small.</summary>
internal sealed class Residues
{
    /// <summary>The rate at which transforms are taken.</summary>
    public const ulong Point = 0x2545_F491_4F6C_DD1D;

    private const ulong Prime = (1UL << 62) - 57;

    private readonly Dictionary<ulong, ulong> _inverses = [];

    public static ulong Of(BigInteger number) => (ulong)(((number % Prime) + Prime) % Prime);

    public static ulong Plus(ulong first, ulong second) => (first + second) % Prime;

    public static ulong Times(ulong first, ulong second) => (ulong)((UInt128)first * second % Prime);

    public ulong Of(Rational number) => Over(Of(number.Numerator), Of(number.Denominator));

    public ulong Over(ulong dividend, ulong divisor) => Times(
        dividend,
        _inverses.TryGetValue(divisor, out var known) ? known : _inverses[divisor] = (ulong)BigInteger.ModPow(divisor, Prime - 2, Prime));
}
