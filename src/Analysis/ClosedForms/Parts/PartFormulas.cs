using GalileoTools.Diagrams;

namespace GalileoTools.Analysis.ClosedForms;

/// <summary>The formulas of each part of a tree in one generality. Each part enters the one above it by its own F, R and f.</summary>
/// <remarks>Formulas for variants of a part rest on the same events and parts below, so that all can stand on one page.</remarks>
internal sealed class PartFormulas
{
    private readonly Generality _generality;
    private readonly Expansion? _expansion;
    private readonly HashSet<TreePart> _needDensity = [];
    private readonly Dictionary<TreePart, (PartLogic Logic, LifeFormulas Life)> _derived = [];
    private readonly OrderedDictionary<(Element Event, bool IsHeldBack), EventTerms> _events = [];
    private readonly List<Element> _assumed = [];

    /// <param name="parts">The parts that bear on the top event, each after those below it.</param>
    /// <param name="bdd">The diagram that holds their functions.</param>
    /// <param name="generality">What the formulas may assume.</param>
    /// <param name="effort">The limits.</param>
    public PartFormulas(List<PartLogic> parts, Bdd bdd, Generality generality, FormulaEffort effort)
    {
        Parts = parts;
        Bdd = bdd;
        Effort = effort;
        _generality = generality;
        _expansion = generality is Generality.Explicit ? new Expansion(effort) : null;
        foreach (var logic in Enumerable.Reverse(parts).Where(logic => logic.Graph is not null || _needDensity.Contains(logic.Part)))
        {
            _needDensity.UnionWith(logic.Part.Subparts);
        }

        foreach (var logic in parts)
        {
            _derived[logic.Part] = (logic, Life(logic, logic == Top ? null : logic.Part.Name));
        }
    }

    public List<PartLogic> Parts { get; }

    public PartLogic Top => Parts[^1];

    public Bdd Bdd { get; }

    public FormulaEffort Effort { get; }

    /// <summary>The basic events of all formulas so far.</summary>
    public IEnumerable<Element> Events => _events.Values.Select(terms => terms.Event);

    /// <summary>Those whose distribution is taken from the tree in any generality.</summary>
    public IEnumerable<Element> Assumed => _assumed.Distinct();

    public LifeFormulas this[PartLogic logic] => _derived[logic.Part].Life;

    /// <summary>Null for a part that does not bear on the top event.</summary>
    public PartLogic? LogicOf(TreePart part) => _derived.GetValueOrDefault(part).Logic;

    /// <summary>The functions of one of the user's own events.</summary>
    public LifeFormulas OwnLife(Element basicEvent) => Terms(basicEvent, isHeldBack: false).Active;

    /// <param name="logic">A part, or a variant of one.</param>
    /// <param name="name">What to call the formulas unless they are better written out; null to leave them as they are.</param>
    /// <param name="replaced">An event of the part, and other functions for it.</param>
    public LifeFormulas Life(PartLogic logic, string? name, (int Event, LifeFormulas Life)? replaced = null)
    {
        Effort.Module = logic.Part.Name;
        var terms = logic.Events(Bdd).ToDictionary(index => index, index => Terms(logic, index));
        if (replaced is var (changed, life) && terms.TryGetValue(changed, out var usual))
        {
            terms[changed] = usual with { Active = life };
        }

        if (logic.Module is not null)
        {
            _assumed.AddRange(logic.Elements.Where(element => element.FailsAtStart()));
        }

        var needsDensity = _needDensity.Contains(logic.Part);
        var result = logic.Graph is { } graph ? OfOrders(graph, terms) : OfFunction(logic, terms, needsDensity);
        var isShort = result.Failure is Formula.OwnLaw || (result.IsSmall && !needsDensity);
        var isPlain = result.Failure is Formula.Number || (logic.Graph is null && isShort);
        return name is null || isPlain ? result : result.Named(name);
    }

    private EventTerms Terms(PartLogic logic, int index)
    {
        var element = logic.Elements[index];
        var isHeldBack = logic.Module?.IsHeldBack(index) == true;
        if (isHeldBack)
        {
            _assumed.Add(element);
        }

        return logic.Part.Below(index) is { } below
            ? new EventTerms(element, _derived[below].Life, LifeFormulas.Never, null)
            : Terms(element, isHeldBack);
    }

    private EventTerms Terms(Element element, bool isHeldBack) => _events.TryGetValue((element, isHeldBack), out var known)
        ? known
        : _events[(element, isHeldBack)] = EventFormulas.Of(element, _generality, isHeldBack, Effort);

    private LifeFormulas OfFunction(PartLogic logic, Dictionary<int, EventTerms> terms, bool needsDensity)
    {
        var byNodes = new DiagramFormulas(Bdd, Leaf, needsDensity, Effort).Of(logic.Function);
        var factored = _generality is Generality.GivenDistributions
            ? null
            : Factorisation.Of(Bdd, logic.Function, Leaf, new LifeLogic(needsDensity), Effort);
        return factored is not null && DefinitionOrder.Length(factored.Failure) <= DefinitionOrder.Length(byNodes.Failure) ? factored : byNodes;

        LifeFormulas Leaf(int variable) => terms[logic.Variables[variable]].Active;
    }

    private LifeFormulas OfOrders(FailureGraph graph, Dictionary<int, EventTerms> terms)
    {
        if (_generality is Generality.ForReading)
        {
            // A reader is given neither R nor f of a module, but is told that they follow from its F.
            var failure = FewestIntegrals.Of(graph, index => terms[index], Effort);
            return new LifeFormulas(failure, Formula.Subtract(Formula.One, failure), Formula.Zero);
        }

        var integrals = new OrderIntegrals(graph, index => terms[index], Effort).Formulas();
        return _expansion is null ? integrals : EventFormulas.Of(_expansion.Of(integrals.Failure));
    }
}
