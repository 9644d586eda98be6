using GalileoTools.Analysis.Reliability;
using GalileoTools.Exporters;
using GalileoTools.Prover;
using GalileoTools.Transforms;

namespace GalileoTools.Library;

/// <summary>What a program can do with a <see cref="FaultTree"/>.</summary>
/// <remarks>
/// A question that has no exact answer for the tree throws a <see cref="RefusalException"/>,
/// and one that has none within the budget a <see cref="BudgetExceededException"/>.
/// </remarks>
public static class FaultTreeOperations
{
    /// <summary>The tree with a value for one of its <see cref="FaultTree.Parameters"/>: the shortest decimal that gives this number.</summary>
    public static FaultTree SetParameter(this FaultTree tree, string name, double value) => double.IsFinite(value)
        ? ParameterValues.Assign(tree, new Dictionary<string, Rational> { [name] = Rational.FromDouble(value) })
        : throw new ArgumentOutOfRangeException(nameof(value), "a parameter's value must be finite");

    /// <summary>A smaller tree with the same time to failure.</summary>
    public static FaultTree Reduce(this FaultTree tree, ReduceOptions? options = null, Budget? budget = null) =>
        Reducer.Reduce(tree, options ?? new ReduceOptions(), budget ?? Budget.Default).Tree;

    /// <summary>The probability that the top event is failed at a time.</summary>
    public static Bounds Unreliability(this FaultTree tree, double time, Budget? budget = null)
    {
        var result = ReliabilityAnalysis.Analyze(tree, new ReliabilityRequest { Times = [time] }, budget ?? Budget.Default).Unreliability[0];
        return new Bounds(result.Min, result.Max);
    }

    /// <summary>The mean time to failure, which is infinite if the top event may never fail.</summary>
    public static Bounds MeanTimeToFailure(this FaultTree tree, Budget? budget = null)
    {
        var result = ReliabilityAnalysis.Analyze(tree, new ReliabilityRequest { Mttf = true }, budget ?? Budget.Default).Mttf!.Value;
        return new Bounds(result.Min, result.Max);
    }

    /// <summary>Proves or refutes, exactly, that two trees have the same time to failure.</summary>
    public static Comparison CompareWith(this FaultTree tree, FaultTree other, Budget? budget = null)
    {
        var verdict = Equivalence.Check(tree, other, EquivalenceOptions.Exact, budget ?? Budget.Default);
        return new Comparison(verdict.Kind is VerdictKind.Unknown ? null : verdict.Kind is VerdictKind.Equivalent, verdict.ToString());
    }

    /// <summary>Writes Galileo that Storm reads as meant.</summary>
    /// <param name="tree">The tree.</param>
    /// <param name="writer">Where the text goes.</param>
    /// <param name="keep">Elements besides the top that must keep their time to failure, as in <see cref="ReduceOptions.Keep"/>.</param>
    /// <returns>Warnings, such as where Storm's default options may go wrong.</returns>
    public static ImmutableArray<Diagnostic> WriteForStorm(this FaultTree tree, TextWriter writer, IEnumerable<string>? keep = null)
    {
        var export = StormWriter.Prepare(tree, keep ?? [], Budget.Default);
        export.WriteTo(writer);
        return export.Warnings;
    }
}
