using System.Numerics;
using GalileoTools.Analysis;
using GalileoTools.Model;
using GalileoTools.Transforms;

namespace GalileoTools.Exporters;

/// <summary>The likeliest cuts of a tree, each as the names of its events.</summary>
internal sealed record TopCuts(CutKind Kind, string Noun, BigInteger Count, List<(List<string> Events, double? Probability)> Likeliest);

/// <summary>Everything that a report says about one tree.</summary>
internal sealed class Findings
{
    public Findings(ReportRequest request)
    {
        var (tree, parts) = (request.Tree, new PartRunner(request.NewBudget));
        (Request, Obstacles, Time) = (request, parts.Obstacles, request.Time ?? MissionTime.Suggest(tree));
        Reduction = parts.Run("Reduction", budget => Reducer.Reduce(tree, request.Reduce with { RecordSteps = true }, budget));
        var reduced = Reduction.Value?.Tree;
        (Before, After) = (TreeSize.Of(tree), reduced is null ? null : TreeSize.Of(reduced));
        var kept = EquivalenceOptions.Exact with { Keep = request.Reduce.Keep };
        Verdict = parts.After(Reduction, "Proof", (reduction, budget) => Equivalence.Check(tree, reduction.Tree, kept, budget));
        Reliability = new ReliabilityFindings(tree, Time, parts);
        (ProbabilitiesBefore, ProbabilitiesAfter) = (Probabilities(tree, parts), Probabilities(reduced, parts));
        Cuts = parts.Run("Cut sets", FindCuts);
        Importance = parts.Run("Importance", budget => Analysis.Importance.Of(tree, Time, budget));
        Formula = parts.Run("Formula", WriteFormula);
    }

    public ReportRequest Request { get; }

    /// <summary>The time at which probabilities are taken.</summary>
    public double Time { get; }

    /// <summary>A sentence for each part that is missing or incomplete.</summary>
    public IReadOnlyList<string> Obstacles { get; }

    public Part<Reduction> Reduction { get; }

    public TreeSize Before { get; }

    public TreeSize? After { get; }

    public Part<Verdict> Verdict { get; }

    public ReliabilityFindings Reliability { get; }

    public ElementProbabilities? ProbabilitiesBefore { get; }

    public ElementProbabilities? ProbabilitiesAfter { get; }

    public Part<TopCuts> Cuts { get; }

    public Part<Importance> Importance { get; }

    public Part<string> Formula { get; }

    private ElementProbabilities? Probabilities(FaultTree? tree, PartRunner parts) =>
        tree is not null && TreeSection.IsDrawn(tree) ? parts.Run("Probabilities", budget => ElementProbabilities.At(tree, Time, budget)).Value : null;

    private TopCuts FindCuts(Budget budget)
    {
        var cuts = Analysis.Cuts.Find(Request.Tree, new CutRequest { Top = Request.Rows, Time = Time }, budget);
        return new TopCuts(cuts.Kind, cuts.Noun, cuts.Count(), [.. cuts.List().Select(cut => (cut.Members.ToArray().Select(Name).ToList(), cut.Probability))]);

        string Name(int member) => (member % 2 == 1 ? "¬" : "") + Request.Tree[member / 2].Name;
    }

    private string WriteFormula(Budget budget)
    {
        using var text = new FormulaText();
        FormulaWriter.Write(text, Request.Tree, new FormulaOptions { Syntax = FormulaSyntax.Text }, budget);
        return text.ToString();
    }
}
