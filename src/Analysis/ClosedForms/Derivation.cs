using GalileoTools.Analysis.Reliability;
using GalileoTools.Diagrams;

namespace GalileoTools.Analysis.ClosedForms;

/// <summary>Derives a tree's closed forms, module by module.</summary>
internal sealed class Derivation
{
    private readonly FaultTree _tree;
    private readonly Budget _budget;
    private readonly WeighedEvents? _weighed;
    private readonly List<PartLogic> _parts;
    private readonly Bdd _bdd;

    /// <summary>Refuses a tree with a race.</summary>
    /// <param name="tree">The tree.</param>
    /// <param name="budget">The limits.</param>
    /// <param name="weighed">The events whose importance each form is to give as well.</param>
    public Derivation(FaultTree tree, Budget budget, WeighedEvents? weighed = null)
    {
        _tree = tree;
        _budget = budget;
        _weighed = weighed;
        (_parts, _bdd) = PartLogic.Of(tree, new FormulaEffort(budget, tree.TopEvent), weighed is null ? null : weighed.Contains);
    }

    public ClosedForm Derive(Generality generality)
    {
        var formulas = Formulas(generality);
        var importance = _weighed is null ? null : formulas.Effort.WithinNodeLimit(() => new Conditionals(_tree, formulas).Of(_weighed));
        return Form(formulas, formulas[formulas.Top]) with { Importance = importance };
    }

    /// <summary>The survival probability keeps its usual formula, since one minus a long alternating sum has no digits left.</summary>
    public ClosedForm ByInclusionExclusion(Generality generality)
    {
        var formulas = Formulas(generality);
        var (terms, failure) = formulas.Effort.WithinNodeLimit(() => InclusionExclusion.Of(formulas));
        return Form(formulas, formulas[formulas.Top] with { Failure = failure }) with { Terms = terms };
    }

    private static bool MayNeverFail(Element element) =>
        element.Distribution is Distribution.Probability { Chance.IsOne: false } or { NeverFails: true };

    private PartFormulas Formulas(Generality generality) => new(_parts, _bdd, generality, new FormulaEffort(_budget, _tree.TopEvent));

    private ClosedForm Form(PartFormulas formulas, LifeFormulas life)
    {
        var lasting = new HashSet<TreePart>();
        foreach (var logic in _parts)
        {
            var part = logic.Part;
            if (logic.MayNeverFail(_bdd, index => part.Below(index) is { } below ? lasting.Contains(below) : MayNeverFail(logic.Elements[index])))
            {
                lasting.Add(part);
            }
        }

        var canRecover = ReliabilityAnalysis.NegationBelowTop(_tree) is not null;
        return new ClosedForm(_tree.TopEvent, life, [.. formulas.Events], [.. formulas.Assumed], lasting.Contains(formulas.Top.Part), canRecover);
    }
}
