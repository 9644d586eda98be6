using GalileoTools.Analysis.Importance;
using GalileoTools.Analysis.Reliability;
using GalileoTools.Exporters;
using GalileoTools.Parser;
using GalileoTools.Prover;
using GalileoTools.Storm;
using GalileoTools.Transforms;

namespace GalileoTools.Library;

/// <summary>What a program can do with a <see cref="FaultTree"/>. The <c>galileo</c> command does all of its work through these.</summary>
/// <remarks>
/// A question that has no exact answer for the tree throws a <see cref="RefusalException"/>, and one that has none within the
/// <see cref="Budget"/> a <see cref="BudgetExceededException"/>. The budget also cancels the work and receives its progress.
/// </remarks>
public static class FaultTreeOperations
{
    /// <summary>The elements, in the order of the file. What a dialect only abbreviates, such as copies, is spelled out.</summary>
    public static ImmutableArray<TreeElement> ListElements(this FaultTree tree) => [.. tree.Elements.Select(each => TreeElement.Of(tree, each))];

    /// <summary>The element of that name, or null.</summary>
    public static TreeElement? FindElement(this FaultTree tree, string name) =>
        tree.IndexOf(name) is var index and >= 0 ? TreeElement.Of(tree, tree[index]) : null;

    /// <summary>The tree's size, and the kind of model that Storm makes of it.</summary>
    public static TreeStatistics Measure(this FaultTree tree) => new(tree);

    /// <summary>Warns of what is legal but probably unmeant, such as an element that has no bearing on the top event.</summary>
    public static ImmutableArray<Diagnostic> Lint(this FaultTree tree) => [.. Lints.Find(tree)];

    /// <summary>The tree with a value for one of its <see cref="FaultTree.Parameters"/>: the shortest decimal that gives this number.</summary>
    public static FaultTree SetParameter(this FaultTree tree, string name, double value) => tree.SetParameters([new(name, value)]);

    /// <summary>The tree with exact numbers for some of its <see cref="FaultTree.Parameters"/>.</summary>
    public static FaultTree SetParameters(this FaultTree tree, IEnumerable<KeyValuePair<string, Amount>> values) =>
        ParameterValues.Assign(tree, values.ToDictionary(each => each.Key, each => each.Value.Quantity.Value));

    /// <summary>
    /// A smaller tree with the same time to failure. <see cref="WriteForStorm"/> makes of it the file of <see cref="ReduceForStorm"/>.
    /// </summary>
    /// <remarks>Simultaneous dependencies may come back in an equivalent form for Storm's reading, which then holds for any that are added.</remarks>
    public static FaultTree Reduce(this FaultTree tree, ReduceOptions? options = null, Budget? budget = null) =>
        ReducedTree.BeforeWriting(tree, options ?? new(), budget.OrDefault());

    /// <summary>The reduction as a file on which Storm is right, with its history and its proof. A repairable tree is not for Storm.</summary>
    public static ReducedTree ReduceForStorm(this FaultTree tree, ReduceOptions? options = null, Budget? budget = null) =>
        ReducedTree.ForStorm(tree, Reducer.Reduce(tree, options ??= new(), budget.OrDefault()), options, budget.OrDefault());

    /// <summary>As <see cref="ReduceForStorm"/>, but the file may hold what only this library reads, such as negations.</summary>
    public static ReducedTree ReduceExtended(this FaultTree tree, ReduceOptions? options = null, Budget? budget = null) =>
        ReducedTree.Extended(tree, Reducer.Reduce(tree, options ??= new(), budget.OrDefault()), options);

    /// <summary>How many states Storm builds, in its own reading of dependencies. Null for more than <see cref="Budget.MaxStates"/>.</summary>
    public static int? CountStormStates(this FaultTree tree, Budget? budget = null) =>
        StormStates.Of(new FaultTree(tree.Elements, tree.Top, tree.Parameters), (budget = budget.OrDefault()).MaxStates, budget)?.Count;

    /// <summary>Proves or refutes that two trees have the same time to failure.</summary>
    public static Comparison Verify(this FaultTree tree, FaultTree other, VerifyOptions? options = null, Budget? budget = null)
    {
        var claim = new EquivalenceOptions { AllowRounding = options is not { Exact: true }, Keep = options?.Keep ?? [], FindGrounds = true };
        return new Comparison(Equivalence.Check(tree, other, claim, budget.OrDefault()));
    }

    /// <summary>Proves or refutes, exactly, that two trees have the same time to failure.</summary>
    public static Comparison CompareWith(this FaultTree tree, FaultTree other, Budget? budget = null) =>
        tree.Verify(other, new VerifyOptions { Exact = true }, budget);

    /// <summary>The claim that two trees over the same events fail at the same time, in SMT-LIB, for an outside solver to check.</summary>
    public static string CertificateFor(this FaultTree tree, FaultTree other)
    {
        using var text = new StringWriter { NewLine = "\n" };
        new Certificate(tree, other).WriteTo(text);
        return text.ToString();
    }

    /// <summary>Whether the top event can recover through a negation, so that it has no mean time to failure.</summary>
    public static bool CanRecover(this FaultTree tree) => ReliabilityAnalysis.NegationBelowTop(tree) is not null;

    /// <summary>Refuses at once what every question about probabilities would refuse, such as a parameter without a value.</summary>
    public static void EnsureAnalyzable(this FaultTree tree) => ReliabilityAnalysis.Require(tree, new ReliabilityRequest());

    /// <summary>The unreliability at any number of times, and the mean time to failure.</summary>
    public static AnalysisResult Analyze(this FaultTree tree, AnalysisOptions options, Budget? budget = null) =>
        new ReliabilityQuestions(tree, options.Reduce).Answer(options, budget.OrDefault());

    /// <summary>The probability that the top event is failed at a time.</summary>
    public static Bounds Unreliability(this FaultTree tree, double time, Budget? budget = null) =>
        tree.Analyze(new AnalysisOptions { Times = [time] }, budget).Unreliability[0].Probability;

    /// <summary>The mean time to failure, which is infinite if the top event may never fail.</summary>
    public static Bounds MeanTimeToFailure(this FaultTree tree, Budget? budget = null) =>
        tree.Analyze(new AnalysisOptions { Mttf = true }, budget).Mttf!;

    /// <summary>The minimal cut sets: prime implicants under negations, and cut sequences where the order of failures matters.</summary>
    public static CutList FindCuts(this FaultTree tree, CutOptions? options = null, Budget? budget = null) =>
        new(tree, options ?? new(), budget.OrDefault());

    /// <summary>The importance measures of every basic event at a time.</summary>
    public static ImportanceResult RankEvents(this FaultTree tree, double time, Budget? budget = null) =>
        new(tree, time, TreeImportance.Of(tree, Arguments.Time(time), budget.OrDefault()));

    /// <summary>The second-order Birnbaum importance of all pairs of events of a static tree, by falling magnitude.</summary>
    public static IEnumerable<(string First, string Second, double Birnbaum)> RankPairs(this FaultTree tree, double time, Budget? budget = null)
    {
        tree.EnsureAnalyzable();
        var pairs = JointImportance.OfAllPairs(StaticStructure.For("--pairs", tree, budget.OrDefault()), Arguments.Time(time));
        return pairs.Select(pair => (tree[pair.First].Name, tree[pair.Second].Name, pair.Birnbaum));
    }

    /// <summary>Tests which of two events of a static tree matters more, whatever the probabilities of the others.</summary>
    public static EventOrdering CompareEvents(this FaultTree tree, string first, string second, double time, Budget? budget = null)
    {
        tree.EnsureAnalyzable();
        return new EventOrdering(tree, first, second, Arguments.Time(time), budget.OrDefault());
    }

    /// <summary>Checks that the top event of a static tree rises with every event, and depends on each.</summary>
    public static CoherenceResult CheckCoherence(this FaultTree tree, Budget? budget = null) =>
        new(tree, StaticStructure.For("the coherence check", tree, budget.OrDefault()).Coherence());

    /// <summary>The top event's failure probability, or its structure function, as text, LaTeX or Python.</summary>
    public static string DeriveFormula(this FaultTree tree, FormulaOptions? options = null, Budget? budget = null) =>
        Derivations.Of(tree, options ?? new(), budget.OrDefault());

    /// <summary>The tree in another format, as a picture or as a block diagram. A conversion that would change its meaning is refused.</summary>
    public static Conversion ConvertTo(this FaultTree tree, OutputFormat format, ConvertOptions? options = null, Budget? budget = null)
    {
        Arguments.Time(options?.Time);
        return format.Convert(tree, options ?? new(), budget.OrDefault());
    }

    /// <summary>Writes Galileo that Storm reads as meant.</summary>
    /// <param name="tree">The tree.</param>
    /// <param name="writer">Where the text goes.</param>
    /// <param name="keep">Elements besides the top that must keep their time to failure, as in <see cref="ReduceOptions.Keep"/>.</param>
    /// <returns>Warnings, such as where Storm's default options may go wrong.</returns>
    public static ImmutableArray<Diagnostic> WriteForStorm(this FaultTree tree, TextWriter writer, IEnumerable<string>? keep = null)
    {
        var export = StormWriter.Prepare(Untying.Of(tree, keep ??= [], Budget.Default), keep, Budget.Default);
        export.WriteTo(writer);
        return export.Warnings;
    }

    /// <summary>All of the above on one HTML page. A part that is refused or over budget says so, and the rest still appears.</summary>
    public static TreeReport Report(this FaultTree tree, ReportOptions? options = null, Budget? budget = null) =>
        new(new Investigation(tree, options ?? new(), budget.OrDefault()).Findings());

    /// <summary>Draws the tree above its reduction as one SVG picture, with probabilities if the options give a time.</summary>
    public static void WriteBeforeAndAfter(this FaultTree tree, TextWriter writer, ReportOptions? options = null, Budget? budget = null) =>
        new Investigation(tree, options ?? new(), budget.OrDefault()).WriteBeforeAndAfter(writer);
}
