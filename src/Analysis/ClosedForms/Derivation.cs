using GalileoTools.Analysis.Reliability;
using GalileoTools.Diagrams;

namespace GalileoTools.Analysis.ClosedForms;

/// <summary>Derives a tree's closed forms, module by module. Each module enters the one above it by its own F, R and f.</summary>
internal sealed class Derivation
{
    private readonly FaultTree _tree;
    private readonly Budget _budget;
    private readonly List<PartLogic> _parts;
    private readonly Bdd _bdd;
    private readonly HashSet<TreePart> _needDensity = [];

    /// <summary>Refuses a tree with a race.</summary>
    public Derivation(FaultTree tree, Budget budget)
    {
        _tree = tree;
        _budget = budget;
        (_parts, _bdd) = PartLogic.Of(tree, new FormulaEffort(budget, tree.TopEvent));
        foreach (var logic in Enumerable.Reverse(_parts).Where(logic => logic.Graph is not null || _needDensity.Contains(logic.Part)))
        {
            _needDensity.UnionWith(logic.Part.Subparts);
        }
    }

    public ClosedForm Derive(Generality generality)
    {
        var effort = new FormulaEffort(_budget, _tree.TopEvent);
        var expansion = generality is Generality.Explicit ? new Expansion(effort) : null;
        var lives = new Dictionary<TreePart, LifeFormulas>();
        var lasting = new HashSet<TreePart>();
        List<Element> events = [], assumed = [];
        foreach (var logic in _parts)
        {
            var part = logic.Part;
            var terms = new Dictionary<int, EventTerms>();
            effort.Module = part.Name;
            foreach (var index in logic.Events(_bdd))
            {
                var element = logic.Elements[index];
                var isHeldBack = logic.Module?.IsHeldBack(index) == true;
                if (isHeldBack)
                {
                    assumed.Add(element);
                }

                if (part.Below(index) is { } below)
                {
                    terms[index] = new EventTerms(element, lives[below], LifeFormulas.Never, null);
                }
                else
                {
                    terms[index] = EventFormulas.Of(element, generality, isHeldBack, effort);
                    events.Add(element);
                }
            }

            if (logic.Module is not null)
            {
                assumed.AddRange(logic.Elements.Where(element => element.FailsAtStart()));
            }

            lives[part] = Life(logic, terms, expansion, effort);
            if (logic.MayNeverFail(_bdd, index => part.Below(index) is { } below ? lasting.Contains(below) : MayNeverFail(logic.Elements[index])))
            {
                lasting.Add(part);
            }
        }

        var top = _parts[^1].Part;
        var canRecover = ReliabilityAnalysis.NegationBelowTop(_tree) is not null;
        return new ClosedForm(_tree.TopEvent, lives[top], [.. events], [.. assumed], lasting.Contains(top), canRecover);
    }

    private static bool MayNeverFail(Element element) => element.Distribution is Distribution.Probability { Chance.IsOne: false };

    private LifeFormulas Life(PartLogic logic, Dictionary<int, EventTerms> terms, Expansion? expansion, FormulaEffort effort)
    {
        var isTop = logic == _parts[^1];
        var needsDensity = _needDensity.Contains(logic.Part);
        if (logic.Graph is null)
        {
            var life = new DiagramFormulas(_bdd, variable => terms[logic.Variables[variable]].Active, needsDensity, effort).Of(logic.Function);
            return isTop || (life.IsSmall && !needsDensity) || life.Failure is Formula.OwnLaw ? life : life.Named(logic.Part.Name);
        }

        var integrals = new OrderIntegrals(logic.Graph, index => terms[index], effort).Formulas();
        var solved = expansion is null ? integrals : EventFormulas.Of(expansion.Of(integrals.Failure));
        return isTop ? solved : solved.Named(logic.Part.Name);
    }
}
