namespace GalileoTools.Markov;

/// <summary>Polynomials on [-1, 1], as their coefficients in the Legendre basis.</summary>
internal static class Legendre
{
    public const int Terms = 20;

    private static readonly double[] Reciprocals = [.. Enumerable.Range(0, Terms + 1).Select(k => 1.0 / ((2 * k) + 1))];

    /// <summary>The polynomial at a given place in an array of them.</summary>
    public static Span<double> In(double[] polynomials, int place) => polynomials.AsSpan(place * Terms, Terms);

    public static void AddMultiple(Span<double> sum, double factor, ReadOnlySpan<double> polynomial)
    {
        var k = 0;
        for (; k + Vector<double>.Count <= Terms; k += Vector<double>.Count)
        {
            (new Vector<double>(sum[k..]) + (factor * new Vector<double>(polynomial[k..]))).CopyTo(sum[k..]);
        }

        for (; k < Terms; k++)
        {
            sum[k] += factor * polynomial[k];
        }
    }

    public static (double Left, double Right) Ends(ReadOnlySpan<double> polynomial)
    {
        var (even, odd) = (0.0, 0.0);
        for (var k = Terms - 2; k >= 0; k -= 2)
        {
            even += polynomial[k];
            odd += polynomial[k + 1];
        }

        return (even - odd, even + odd);
    }

    public static (double Value, double Slope) At(ReadOnlySpan<double> polynomial, double x)
    {
        var (previous, current, previousSlope, currentSlope) = (0.0, 1.0, 0.0, 0.0);
        var (value, slope) = (0.0, 0.0);
        for (var k = 0; k < Terms; k++)
        {
            (value, slope) = (value + (polynomial[k] * current), slope + (polynomial[k] * currentSlope));
            (previousSlope, currentSlope) = (currentSlope, previousSlope + (((2 * k) + 1) * current));
            (previous, current) = (current, ((((2 * k) + 1) * x * current) - (k * previous)) / (k + 1));
        }

        return (value, slope);
    }

    /// <summary>The point up to which the polynomial is sure to stay above -margin: 1, or one where it is below -margin / 2.</summary>
    public static double StaysAbove(ReadOnlySpan<double> polynomial, double margin)
    {
        var (swing, bend) = (0.0, 0.0);
        for (var k = 1; k < Terms; k++)
        {
            swing += Math.Abs(polynomial[k]);
            bend += Math.Abs(polynomial[k]) * (k - 1) * k * (k + 1) * (k + 2) / 8;
        }

        // Each step goes as far as a parabola that bends as much as the polynomial can allows.
        for (var x = -1.0; x < 1 && polynomial[0] - swing < -margin;)
        {
            var (value, slope) = At(polynomial, x);
            if (value < -margin / 2 && x > -1)
            {
                return x;
            }

            var room = Math.Max(value + margin, margin / 2);
            var root = Math.Sqrt((slope * slope) + (2 * bend * room));
            x += Math.Max(slope < 0 ? 2 * room / (root - slope) : (root + slope) / bend, 1e-15);
        }

        return 1;
    }

    /// <summary>Solves y' = f - decay y with y(-1) = start by Radau collocation, which damps any stiffness. The forcing f is replaced by y.</summary>
    /// <remarks>Integration links only neighbouring coefficients, so the system is tridiagonal, and its signs keep all pivots above 1.</remarks>
    public static void Integrate(Span<double> polynomial, double start, double decay)
    {
        Span<double> uppers = stackalloc double[Terms];
        var reciprocals = Reciprocals;
        var before = polynomial[0];
        var upper = 0.0;
        var solved = 0.0;
        for (var k = 0; k < Terms; k++)
        {
            var below = k > 0 ? reciprocals[k - 1] : 0;
            var own = k is 0 or Terms - 1 ? reciprocals[k] : 0;
            var above = k < Terms - 1 ? -reciprocals[k + 1] : 0;
            var side = (k == 0 ? start : 0) + (below * before) + (own * polynomial[k]) + (k < Terms - 1 ? above * polynomial[k + 1] : 0);
            var inverse = 1 / (1 + (decay * (own - (below * upper))));
            before = polynomial[k];
            uppers[k] = upper = decay * above * inverse;
            polynomial[k] = solved = (side * inverse) - (decay * inverse * below * solved);
        }

        for (var k = Terms - 2; k >= 0; k--)
        {
            polynomial[k] -= uppers[k] * polynomial[k + 1];
        }
    }
}
