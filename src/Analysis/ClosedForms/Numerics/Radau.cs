using MathNet.Numerics.Integration;
using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.RootFinding;

namespace GalileoTools.Analysis.ClosedForms;

/// <summary>Collocation at the Radau points of a panel from 0 to 1. The last is the panel's end, and fast decay is damped, not reflected.</summary>
internal static class Radau
{
    public const int Points = 16;

    public static readonly double[] Nodes = FindNodes();

    private static readonly double[] Barycentric =
        [.. Nodes.Select(x => 1 / Nodes.Where(y => y != x).Aggregate(1.0, (product, y) => product * (x - y)))];

    /// <summary>Row i integrates, from 0 to the i-th node, the polynomial through given values.</summary>
    private static readonly double[][] Integration = Array.ConvertAll(Nodes, end => Enumerable.Range(0, Points)
        .Select(node => GaussLegendreRule.Integrate(x => Basis(node, x), 0, end, Points)).ToArray());

    public static double Interpolate(double[] values, double x)
    {
        var sum = 0.0;
        var norm = 0.0;
        for (var node = 0; node < Points; node++)
        {
            if (x == Nodes[node])
            {
                return values[node];
            }

            var weight = Barycentric[node] / (x - Nodes[node]);
            sum += weight * values[node];
            norm += weight;
        }

        return sum / norm;
    }

    /// <summary>The solution of y' = (inflow - leak * y) * speed at the nodes.</summary>
    public static double[] Advance(double start, double[] inflow, double leak, double[] speed)
    {
        var values = new double[Points];
        for (var row = 0; row < Points; row++)
        {
            var weights = Integration[row];
            var sum = 0.0;
            for (var node = 0; node < Points; node++)
            {
                sum += weights[node] * (inflow[node] * speed[node]);
            }

            values[row] = start + sum;
        }

        return leak == 0 ? values : Matrix<double>.Build
            .Dense(Points, Points, (row, node) => (row == node ? 1 : 0) + (leak * Integration[row][node] * speed[node]))
            .Solve(CreateVector.Dense(values)).AsArray();
    }

    private static double Basis(int node, double x) =>
        Nodes.Where(other => other != Nodes[node]).Aggregate(Barycentric[node], (product, other) => product * (x - other));

    /// <summary>The roots of the difference of two consecutive Legendre polynomials, which lie between the Gauss points.</summary>
    private static double[] FindNodes()
    {
        var gauss = new GaussLegendreRule(0, 1, Points).Abscissas;
        return [.. gauss.Zip(gauss.Skip(1), (low, high) => Brent.FindRoot(Difference, low, high, 1e-14)), 1];

        static double Difference(double x)
        {
            var previous = 1.0;
            var current = (2 * x) - 1;
            for (var degree = 2; degree <= Points; degree++)
            {
                (previous, current) = (current, ((((2 * degree) - 1) * ((2 * x) - 1) * current) - ((degree - 1) * previous)) / degree);
            }

            return current - previous;
        }
    }
}
