using GalileoTools.Analysis.ClosedForms;

namespace GalileoTools.Analysis;

/// <summary>A tree in which some basic events follow laws that no file can express. It is immutable.</summary>
/// <example>
/// <c>new CustomLaws(tree).WithSpare("Standby", FailureLaw.Exponential(1e-5), _ => FailureLaw.Weibull(8000, 2.5)).Unreliability(5000)</c>
/// </example>
/// <param name="tree">The tree. Its other events keep their distributions.</param>
public sealed class CustomLaws(FaultTree tree)
{
    /// <summary>Gives an event another law. While dormant, it ages at its <c>dorm</c> times the normal speed, and keeps that age.</summary>
    /// <exception cref="ArgumentException">The tree has no basic event of that name.</exception>
    public CustomLaws With(string basicEvent, FailureLaw law) =>
        Changed(basicEvent, element => element with { Distribution = new EventLaw.Given(_ => law, null) });

    /// <summary>Gives a spare any two laws, one for each of its states. Its <c>dorm</c> no longer counts.</summary>
    /// <param name="basicEvent">The spare's name.</param>
    /// <param name="dormant">The law of its time to failure while it is dormant.</param>
    /// <param name="active">The law of its remaining life, as a smooth function of the time at which it is activated in working order.</param>
    /// <exception cref="ArgumentException">The tree has no basic event of that name.</exception>
    public CustomLaws WithSpare(string basicEvent, FailureLaw dormant, Func<double, FailureLaw> active) =>
        Changed(basicEvent, element => element with { Distribution = new EventLaw.Given(active, dormant), Dormancy = new Rational(1, 2) });

    /// <summary>The probability that the top event has occurred by that time, to nine significant digits.</summary>
    /// <exception cref="RefusalException">Dependencies race, a parameter has no value, or a SEQ holds back a non-exponential event.</exception>
    /// <exception cref="BudgetExceededException">The tree is too large for the budget, or the integrals do not settle.</exception>
    public double Unreliability(double time, Budget? budget = null) =>
        time >= 0 ? new IntegralSolver(tree, budget ?? Budget.Default).At(time).Failure : throw new ArgumentOutOfRangeException(nameof(time));

    private CustomLaws Changed(string basicEvent, Func<Element, Element> change) =>
        tree.IndexOf(basicEvent) is var index and >= 0 && tree[index].IsBasicEvent
            ? new CustomLaws(tree.With(tree.Elements.SetItem(index, change(tree[index])), tree.Top))
            : throw new ArgumentException($"the tree has no basic event \"{basicEvent}\"", nameof(basicEvent));
}
