using GalileoTools.Analysis.Static;

namespace GalileoTools.Analysis.ClosedForms;

/// <summary>The failure probability of a tree with any distributions, by evaluating its closed form. Not for several threads.</summary>
/// <remarks>The meshes are refined until two in a row agree and F + R is 1. Tables are kept, so further times cost little.</remarks>
internal sealed class IntegralSolver
{
    private const double Tolerance = 1e-9;
    private const int FinestLevel = 14;

    /// <summary>A panel of an integral takes less time than a state, and its memory is soon freed.</summary>
    private const int PanelsPerState = 4;

    /// <summary>Times that lie this far apart on the logarithmic axis, and before the first failures, get meshes of their own.</summary>
    private const double Band = 6;

    private readonly ClosedForm _form;
    private readonly FormulaEffort _effort;
    private readonly TimeScales _scales;
    private readonly Dictionary<Element, EventLaw> _laws = new(ReferenceEqualityComparer.Instance);
    private readonly Dictionary<(int Band, int Level), MeshSolver> _meshes = [];
    private long _panels;

    /// <summary>Refuses a race, an open parameter, and an event that is not exponential under a restriction that can hold it back.</summary>
    public IntegralSolver(FaultTree module, Budget budget)
        : this(new Derivation(module, budget).Derive(Generality.GivenDistributions), budget)
    {
    }

    public IntegralSolver(ClosedForm form, Budget budget)
    {
        _form = form;
        _effort = new FormulaEffort(budget, form.Top);
        foreach (var element in form.Events)
        {
            _laws[element] = EventLaw.Of(element);
        }

        var distinct = form.Events.DistinctBy(element => (element.Distribution, element.Dormancy)).Select(element => _laws[element]);
        _scales = TimeScales.Of(distinct.SelectMany(law => (FailureLaw[])[law.Active, law.Dormant]));
    }

    /// <summary>The probability that the top event never occurs. It is 0 exactly if the mean time to failure is finite.</summary>
    public double NeverFails => _form.MayNeverFail ? Math.Max(At(double.PositiveInfinity).Survival, double.Epsilon) : 0;

    /// <summary>The two probabilities, and an estimate of the absolute error of the smaller.</summary>
    public (double Failure, double Survival, double Error) At(double time)
    {
        time = Math.Min(time, Math.Exp(_scales.Latest + 1));
        if (time > 0 && Math.Min(Math.Log(time), _scales.Earliest) - (0.8 * _scales.Tail) < Math.Log(MeshSolver.ShortestTime))
        {
            throw new RefusalException(
                $"in the module \"{_form.Top}\", failures before the time 1e-120 matter, which is below the range of the numerical integration");
        }

        var band = time > 0 ? (int)Math.Max(0, Math.Ceiling((_scales.Earliest - Math.Log(time)) / Band)) : 0;
        var coarse = At(time, band, 0);
        for (var level = 1; level <= FinestLevel; level++)
        {
            var fine = At(time, band, level);
            var (failure, survival) = (Math.Abs(fine.Failure - coarse.Failure), Math.Abs(fine.Survival - coarse.Survival));
            var lost = Math.Abs(fine.Failure + fine.Survival - 1);
            if (failure <= (Tolerance * fine.Failure) + 1e-290 && survival <= (Tolerance * fine.Survival) + 1e-13 && lost <= Tolerance / 10)
            {
                return (Math.Clamp(fine.Failure, 0, 1), Math.Clamp(fine.Survival, 0, 1), fine.Failure < fine.Survival ? failure : survival);
            }

            coarse = fine;
        }

        throw new BudgetExceededException(
            $"the integrals of the module \"{_form.Top}\" do not settle to nine digits: a distribution is too wide, too narrow or not smooth");
    }

    private Chance At(double time, int band, int level)
    {
        if (!_meshes.TryGetValue((band, level), out var mesh))
        {
            _meshes[(band, level)] = mesh = new MeshSolver(element => _laws[element], _scales, _scales.Earliest - (band * Band) - 1, level, Spend);
        }

        return mesh.At(_form.Life, time);
    }

    private void Spend()
    {
        if (++_panels % PanelsPerState == 0)
        {
            _effort.Spend();
        }
    }
}
