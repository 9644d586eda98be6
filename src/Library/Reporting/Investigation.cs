using System.Security.Cryptography;
using GalileoTools.Analysis.Cuts;
using GalileoTools.Analysis.Importance;
using GalileoTools.Analysis.Reliability;
using GalileoTools.Parser;
using GalileoTools.Reports;
using GalileoTools.Storm;
using GalileoTools.Transforms;

namespace GalileoTools.Library;

/// <summary>Computes what a report says. Each part has a budget of its own, and its failure is kept from the others.</summary>
internal sealed class Investigation
{
    private const int MostStates = 200_000;

    /// <summary>One of Storm's states costs the square of the tree's size, and the clock is read only between states.</summary>
    private const int MostElementsForStates = 3_000;

    /// <summary>The second curve runs to about this many times the MTTF.</summary>
    private const double Lifetimes = 2;

    /// <summary>Nobody would read a longer formula on a page.</summary>
    private const int LongestFormula = 20_000;

    /// <summary>An explicit formula that needs more states than this is far too long.</summary>
    private const int FewStates = 50_000;

    private readonly FaultTree _tree;
    private readonly ReportOptions _options;
    private readonly Budget _budget;
    private readonly double _time;
    private readonly List<string> _obstacles = [];

    public Investigation(FaultTree tree, ReportOptions options, Budget budget)
    {
        (_tree, _options, _budget) = (tree, options, budget);
        _time = Arguments.Time(options.Time) ?? MissionTime.Suggest(tree);
        ArgumentOutOfRangeException.ThrowIfZero(_time, nameof(options));
        ArgumentOutOfRangeException.ThrowIfLessThan(options.Rows, 1, nameof(options));
    }

    public void WriteBeforeAndAfter(TextWriter writer)
    {
        var reduced = ReducedTree.Of(_tree, _options.Reduce, NewBudget()).Tree;
        BeforeAndAfter.Write(writer, _tree, Given(_tree), reduced, Given(reduced));

        ElementProbabilities? Given(FaultTree tree) => _options.Time is null ? null : ElementProbabilities.At(tree, _time, NewBudget());
    }

    public Findings Findings()
    {
        if (_options.Reduce.Keep.FirstOrDefault(name => _tree.IndexOf(name) < 0) is { } unknown)
        {
            throw new RefusalException($"the tree has no element \"{unknown}\" to keep");
        }

        var source = _options.Source;
        var hazards = StormHazards.Find(_tree, Budget.Default with { Cancellation = _budget.Cancellation });
        var reduced = Run("Reduction", budget => ReducedTree.Of(_tree, _options.Reduce with { RecordSteps = true }, budget));
        var after = reduced.Value?.Tree;
        return new Findings
        {
            Tree = _tree,
            Source = new ReportSource(
                _options.Title ?? _tree.TopEvent,
                source is null ? null : Convert.ToHexStringLower(SHA256.HashData(source.Content.Span)),
                _options.CommandLine),
            Time = _time,
            IsTimeGiven = _options.Time is not null,
            Rows = _options.Rows,
            Reduction = new Finding<Reduction>(reduced.Value?.AsWritten(), reduced.Obstacle),
            ReductionWarnings = reduced.Value?.Output.Warnings ?? [],
            Before = TreeSize.Of(_tree),
            After = after is null ? null : TreeSize.Of(after),
            StatesBefore = States(_tree),
            StatesAfter = reduced.Value is { IsForStorm: true } ? States(reduced.Value.Tree) : null,
            Verdict = After(reduced, "Proof", (result, budget) => result.Verify(source?.Options.Dialect ?? Dialect.Storm, budget).Verdict),
            Reliability = Reliability(),
            ProbabilitiesBefore = Probabilities(_tree),
            ProbabilitiesAfter = Probabilities(after),
            Cuts = Run("Cut sets", FirstCuts),
            Importance = Run("Importance", AllMeasures),
            Formula = Run("Formula", ShortFormula),
            Warnings = [.. source?.Read.Diagnostics ?? [], .. hazards],
            Obstacles = [.. _obstacles],
        };
    }

    private Budget NewBudget() => _budget.OrDefault().Within(_options.PartTimeout);

    /// <param name="what">The part, as it would begin a sentence.</param>
    /// <param name="work">Computes it.</param>
    private Finding<T> Run<T>(string what, Func<Budget, T> work)
        where T : class
    {
        _budget.Progress?.Report(what);
        try
        {
            return new Finding<T>(work(NewBudget()), null);
        }
        catch (Exception failure) when (failure is RefusalException or BudgetExceededException or InsufficientExecutionStackException)
        {
            _obstacles.Add($"{what} {(failure is RefusalException ? "refused" : "over budget")}: {failure.Message}.");
            return new Finding<T>(null, _obstacles[^1]);
        }
    }

    /// <summary>Runs a part that needs another's result, and is missing for the same reason if that is.</summary>
    private Finding<T> After<TFirst, T>(Finding<TFirst> first, string what, Func<TFirst, Budget, T> work)
        where TFirst : class
        where T : class =>
        first.Value is { } value ? Run(what, budget => work(value, budget)) : new Finding<T>(null, first.Obstacle);

    /// <summary>Null for a tree that Storm does not analyse, for a very large one, or if time runs out.</summary>
    private StateCount? States(FaultTree tree)
    {
        try
        {
            var budget = NewBudget() with { MaxStates = Math.Min(_budget.MaxStates, MostStates) };
            return tree.Count <= MostElementsForStates ? new StateCount(tree.CountStormStates(budget), budget.MaxStates) : null;
        }
        catch (Exception failure) when (failure is RefusalException or BudgetExceededException)
        {
            return null;
        }
    }

    private ReliabilityFindings Reliability()
    {
        var questions = new ReliabilityQuestions(_tree);
        var atMission = Run("Unreliability", budget => questions.Answer(new ReliabilityRequest { Times = [_time] }, budget));
        var mission = After(atMission, "Curve", (_, budget) => Curve(_time, budget));
        var mttf = After(atMission, "MTTF", (_, budget) => questions.Answer(new ReliabilityRequest { Mttf = true }, budget));
        var life = mttf.Value?.Mttf?.Max is double mean and > 0 and < 1e100 && Lifetimes * mean > 2 * _time
            ? Run("Longer curve", budget => Curve(LinearAxis.Covering(Lifetimes * mean).End, budget))
            : null;
        return new ReliabilityFindings(atMission, mission, mttf, life);

        PlotCurve Curve(double end, Budget budget)
        {
            var request = new ReliabilityRequest { Times = [.. TimePlot.Times(end)] };
            return ReliabilityQuestions.Plotted("", questions.Answer(request, budget).Unreliability);
        }
    }

    private ElementProbabilities? Probabilities(FaultTree? tree) =>
        tree is not null && TreeSection.IsDrawn(tree) ? Run("Probabilities", budget => ElementProbabilities.At(tree, _time, budget)).Value : null;

    private TreeImportance AllMeasures(Budget budget)
    {
        var importance = TreeImportance.Of(_tree, _time, budget);
        return importance with { CutSets = new(importance.CutSets.Value) };
    }

    private TopCuts FirstCuts(Budget budget)
    {
        try
        {
            return Find(new CutRequest { Top = _options.Rows, Time = _time }, unranked: null);
        }
        catch (RefusalException refusal)
        {
            // An open parameter or a race leaves the cuts without probabilities, but they are still cuts.
            return Find(new CutRequest(), refusal.Message);
        }

        TopCuts Find(CutRequest request, string? unranked)
        {
            var cuts = CutSearch.Find(_tree, request, budget);
            var first = cuts.List().Take(_options.Rows).Select(cut => cut with { Members = cut.Members.ToArray() });
            return new TopCuts(cuts.Kind, cuts.Noun, cuts.Count(), [.. first], unranked);
        }
    }

    /// <summary>The general and the explicit form, or just the general one if both are too much.</summary>
    private string ShortFormula(Budget budget)
    {
        try
        {
            return Derive(FormulaForm.Automatic, budget with { MaxStates = Math.Min(budget.MaxStates, FewStates) });
        }
        catch (BudgetExceededException)
        {
            return Derive(FormulaForm.General, budget);
        }

        string Derive(FormulaForm form, Budget limits) =>
            _tree.DeriveFormula(new FormulaOptions { Form = form }, limits) is { Length: <= LongestFormula } text
                ? text
                : throw new BudgetExceededException($"it has more than {LongestFormula} characters; galileo formula writes all of it");
    }
}
