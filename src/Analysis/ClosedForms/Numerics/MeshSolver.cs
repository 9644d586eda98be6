using System.Runtime.CompilerServices;
using GalileoTools.Analysis.Static;

namespace GalileoTools.Analysis.ClosedForms;

/// <summary>Evaluates formulas on meshes of one fineness.</summary>
/// <remarks>
/// Each integral is tabulated once, from left to right, and looked up by interpolation, so nesting costs nothing. One that depends on
/// later ends is tabulated anew for each value of them, so each spare that runs at the same time as another multiplies the work.
/// </remarks>
internal sealed class MeshSolver(Func<Element, EventLaw> lawOf, TimeScales scales, double core, int level, Action spend)
{
    /// <summary>Below this, a product of densities could overflow, so densities count as 0.</summary>
    public const double ShortestTime = 1e-120;

    private readonly Dictionary<object, double> _numbers = [];

    private double Width { get; } = 2 * scales.Spread * Math.Pow(0.75, level);

    private double Tail { get; } = scales.Tail * (1 + (level / 8.0));

    private TimeMesh Axis => field ??= new TimeMesh(core, Tail, Width, 2 * scales.Spread);

    public Chance At(LifeFormulas life, double time)
    {
        var instants = new MeshInstants([new Instant(time, null, 0)]);
        return new Chance(Values(life.Failure, instants, [])[0], Values(life.Survival, instants, [])[0]);
    }

    private static bool IsCutOff(Aspect aspect, double time) => aspect is Aspect.Density && time < ShortestTime;

    private static double[] Map(MeshInstants at, Func<Instant, double> function) => Array.ConvertAll(at.Points, point => function(point));

    private double[] Values(Formula formula, MeshInstants at, Instant[] ends)
    {
        switch (formula)
        {
            case Formula.Number number:
                var value = _numbers.TryGetValue(number, out var known) ? known : _numbers[number] = number.Value.ToDouble();
                return Map(at, _ => value);
            case Formula.Decay decay:
                var rate = Rate(decay.Rate);
                return Map(at, point => Math.Exp(-rate * point.Time));
            case Formula.OwnLaw law:
                var source = law.IsDormant ? lawOf(law.Event).Dormant : lawOf(law.Event).Active;
                return at.Known.TryGetValue((source, law.Aspect), out var values)
                    ? values
                    : at.Known[(source, law.Aspect)] = Map(at, point => IsCutOff(law.Aspect, point.Time) ? 0 : source.At(law.Aspect, point.Time));
            case Formula.Activated spare:
                var activated = lawOf(spare.Event).Activated;
                var end = ends[spare.End];
                return Map(at, point =>
                {
                    var (activation, later) = spare.AtStart ? (0, end.Time) : (point.Time, point.Until(end));
                    return IsCutOff(spare.Aspect, later) ? 0 : activated(spare.Aspect, activation, later);
                });
            case Formula.Sum sum:
                return Combine(sum.Terms, at, ends, (a, b) => a + b);
            case Formula.Product product:
                return Combine(product.Factors, at, ends, (a, b) => a * b);
            case Formula.Either either:
                return Combine(either.Chances, at, ends, (a, b) => a + ((1 - a) * b));
            default:
                RuntimeHelpers.EnsureSufficientExecutionStack();
                var call = (Formula.Reference)formula;
                if (call.Ends.Any(each => each != Formula.Now))
                {
                    return Called(call, at, ends);
                }

                return at.Known.TryGetValue(call.Target, out var kept) ? kept : at.Known[call.Target] = Called(call, at, ends);
        }
    }

    private double Rate(Quantity rate) => _numbers.TryGetValue(rate, out var known) ? known : _numbers[rate] = rate.ToDouble();

    private double[] Combine(ImmutableArray<Formula> operands, MeshInstants at, Instant[] ends, Func<double, double, double> operation)
    {
        double[] result = [.. Values(operands[0], at, ends)];
        foreach (var operand in operands.AsSpan()[1..])
        {
            var values = Values(operand, at, ends);
            for (var point = 0; point < result.Length; point++)
            {
                result[point] = operation(result[point], values[point]);
            }
        }

        return result;
    }

    private double[] Called(Formula.Reference call, MeshInstants at, Instant[] ends)
    {
        var target = call.Target;
        if (!target.IsIntegral)
        {
            return Values(target.Body, at, []);
        }

        if (call.Ends is not [Formula.Now, ..])
        {
            Instant[] own = [.. call.Ends.Select(end => ends[end])];
            var mesh = own.Length == 0 ? Axis : MeshTo(own[0]);
            return at.Mesh == mesh ? Tabulated(target, mesh, own, at.Panel) : Interpolated(at, mesh, panel => Tabulated(target, mesh, own, panel));
        }

        if (call.Ends.Length > 1 || at.Mesh == Axis)
        {
            return Map(at, point =>
                Tabulated(target, MeshTo(point), [point, .. call.Ends.Skip(1).Select(end => ends[end])], MeshTo(point).LastPanel)[^1]);
        }

        // This depends on the running time alone, so it too is tabulated. A density is bounded only after multiplication by the time.
        var scaled = Interpolated(at, Axis, panel => OnAxis(call, Axis[panel]));
        return target.Aspect is Aspect.Density ? [.. scaled.Zip(at.Points, (value, point) => value == 0 ? 0 : value / point.Time)] : scaled;
    }

    private double[] OnAxis(Formula.Reference call, MeshInstants panel)
    {
        if (!panel.Known.TryGetValue(call, out var scaled))
        {
            var values = Values(call, panel, []);
            panel.Known[call] = scaled =
                call.Target.Aspect is Aspect.Density ? [.. values.Zip(panel.Points, (value, point) => value * point.Time)] : values;
            Release(panel);
        }

        return scaled;
    }

    private static double[] Interpolated(MeshInstants at, TimeMesh mesh, Func<int, double[]> valuesOn)
    {
        var current = -1;
        var values = Array.Empty<double>();
        return Map(at, point =>
        {
            var (panel, place) = mesh.Locate(point);
            values = panel == current || panel < 0 ? values : valuesOn(panel);
            current = panel;
            return panel < 0 ? 0 : Radau.Interpolate(values, place);
        });
    }

    private TimeMesh MeshTo(Instant end) =>
        end.Before ??= new TimeMesh(end, 1 + Math.Max(0, Math.Log(end.Time) - scales.Earliest), Tail, Width, 2 * scales.Spread);

    private double[] Tabulated(Definition integral, TimeMesh mesh, Instant[] ends, int panel)
    {
        var key = (integral, ends.Aggregate(0L, (set, end) => set | (1L << end.Depth)));
        var table = mesh.Integrals.TryGetValue(key, out var known) ? known : mesh.Integrals[key] = [];
        while (table.Count <= panel)
        {
            spend();
            var nodes = mesh[table.Count];
            table.Add(Radau.Advance(table.Count == 0 ? 0 : table[^1][^1], Values(integral.Body, nodes, ends), Rate(integral.Leak!), nodes.Speed));
            Release(nodes);
        }

        return table[panel];
    }

    /// <summary>Drops the meshes that end at these nodes. Kept, they would fill the memory.</summary>
    private static void Release(MeshInstants nodes) => Array.ForEach(nodes.Points, point => point.Before = null);
}
