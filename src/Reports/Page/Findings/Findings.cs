using GalileoTools.Analysis.ClosedForms;
using GalileoTools.Analysis.Importance;
using GalileoTools.Analysis.Reliability;
using GalileoTools.Exporters;
using GalileoTools.Prover;
using GalileoTools.Transforms;

namespace GalileoTools.Reports;

/// <summary>Everything that a report says about one tree.</summary>
internal sealed class Findings
{
    public Findings(ReportRequest request)
    {
        var tree = request.Tree;
        var parts = new PartRunner(request.NewBudget);
        (Request, Obstacles, Time) = (request, parts.Obstacles, request.Time ?? MissionTime.Suggest(tree));
        Reduction = parts.Run("Reduction", budget => Reducer.Reduce(tree, request.Reduce with { RecordSteps = true }, budget));
        var reduced = Reduction.Value?.Tree;
        (Before, After) = (TreeSize.Of(tree), reduced is null ? null : TreeSize.Of(reduced));
        StatesBefore = StateCount.Of(() => new FaultTree(tree.Elements, tree.Top, tree.Parameters), request.NewBudget());
        StatesAfter = reduced is null ? null : StateCount.Of(() => StormWriter.Prepare(reduced).Tree, request.NewBudget());
        var kept = EquivalenceOptions.Exact with { Keep = request.Reduce.Keep };
        Verdict = parts.After(Reduction, "Proof", (reduction, budget) => Equivalence.Check(tree, reduction.Tree, kept, budget));
        Reliability = new ReliabilityFindings(tree, Time, parts);
        (ProbabilitiesBefore, ProbabilitiesAfter) = (Probabilities(tree, parts), Probabilities(reduced, parts));
        Cuts = parts.Run("Cut sets", budget => TopCuts.Of(tree, request.Rows, Time, budget));
        Importance = parts.Run("Importance", budget => TreeImportance.Of(tree, Time, budget));
        Formula = parts.Run("Formula", budget => FormulaText.Of(tree, budget));
    }

    public ReportRequest Request { get; }

    /// <summary>The time at which probabilities are taken.</summary>
    public double Time { get; }

    /// <summary>A sentence for each part that is missing or incomplete.</summary>
    public IReadOnlyList<string> Obstacles { get; }

    public Finding<Reduction> Reduction { get; }

    public TreeSize Before { get; }

    public TreeSize? After { get; }

    /// <summary>With dependencies as Storm reads them.</summary>
    public StateCount? StatesBefore { get; }

    public StateCount? StatesAfter { get; }

    public Finding<Verdict> Verdict { get; }

    public ReliabilityFindings Reliability { get; }

    public ElementProbabilities? ProbabilitiesBefore { get; }

    public ElementProbabilities? ProbabilitiesAfter { get; }

    public Finding<TopCuts> Cuts { get; }

    public Finding<TreeImportance> Importance { get; }

    public Finding<string> Formula { get; }

    private ElementProbabilities? Probabilities(FaultTree? tree, PartRunner parts) =>
        tree is not null && TreeSection.IsDrawn(tree) ? parts.Run("Probabilities", budget => ElementProbabilities.At(tree, Time, budget)).Value : null;
}
