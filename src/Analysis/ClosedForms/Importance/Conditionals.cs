using GalileoTools.Diagrams;

namespace GalileoTools.Analysis.ClosedForms;

/// <summary>Conditions the top event on single events. Only the parts on the way from an event up to the top are derived anew.</summary>
/// <remarks>Birnbaum importance follows the chain rule: it is the product, over those parts, of the chance that the way up decides each.</remarks>
internal sealed class Conditionals
{
    private const string Constant = "it never fails by itself or surely has, and it lies in a dynamic tree";

    private readonly bool _isStatic;
    private readonly PartFormulas _formulas;
    private readonly FreshNames _names;
    private readonly Formula _top;
    private readonly Dictionary<string, Link> _homes = [];
    private readonly Dictionary<TreePart, Link> _parents = [];
    private readonly Dictionary<Link, Formula> _decisive = [];

    public Conditionals(FaultTree tree, PartFormulas formulas)
    {
        _isStatic = tree.IsStatic;
        _formulas = formulas;
        _names = new FreshNames(formulas.Top.Part.Excerpt.Whole.Elements.Select(element => element.Name));
        _top = new Definition(formulas[formulas.Top].Failure).Call();
        foreach (var logic in formulas.Parts)
        {
            foreach (var (index, element) in logic.Part.Tree.Elements.Index().Where(each => each.Item.IsBasicEvent))
            {
                if (logic.Part.Below(index) is { } below)
                {
                    _parents[below] = new Link(logic, index);
                }
                else
                {
                    _homes[element.Name] = new Link(logic, index);
                }
            }
        }
    }

    public ImportanceFormulas Of(WeighedEvents weighed)
    {
        List<EventConditionals> events = [];
        List<(string Event, string Reason)> leftOut = [];
        foreach (var element in weighed.Events)
        {
            var way = WayUp(element);
            if ((weighed.Entanglement(element) ?? (IsTakenAsConstant(element, way) ? Constant : null)) is not { } reason)
            {
                events.Add(Of(element, way));
                continue;
            }

            leftOut.Add((element.Name, reason));
            if (weighed.AreNamed || leftOut.Count == weighed.Events.Length)
            {
                throw new RefusalException(
                    $"the importance of \"{element.Name}\" has no formula, since {reason}; galileo importance gives it as numbers", element.Span);
            }
        }

        return new ImportanceFormulas([.. events], [.. leftOut]);
    }

    /// <summary>Empty for an event in no part that bears on the top event.</summary>
    private List<Link> WayUp(Element element)
    {
        List<Link> way = [];
        for (var link = _homes.GetValueOrDefault(element.Name); link is not null; link = _parents.GetValueOrDefault(link.Logic.Part))
        {
            way.Add(link);
        }

        _formulas.Effort.Spend(way.Count);
        return way;
    }

    /// <summary>A graph of orders leaves out what cannot happen, so it does not tell what would follow if it did.</summary>
    private bool IsTakenAsConstant(Element element, List<Link> way) => WeighedEvents.IsConstant(element)
        && (way.Count == 0 ? !_isStatic : way[0].Logic.Module is not null || way.Exists(link => link.Logic.Graph is not null));

    private EventConditionals Of(Element element, List<Link> way)
    {
        if (way.Count == 0 || !Matters(way[0]))
        {
            return new EventConditionals.Static(element.Name, Formula.Zero, _top, _top, Formula.Zero);
        }

        var probability = Probability(way[0]);
        var working = Along(way, LifeFormulas.Never, $"without_{element.Name}");
        var lastDynamic = way.FindLastIndex(link => link.Logic.Graph is not null);
        var above = Formula.Multiply(way.Skip(lastDynamic + 1).Select(Decisive));
        _formulas.Effort.Spend(above.Size);
        if (lastDynamic < 0)
        {
            var failed = Along(way, LifeFormulas.Always, $"given_{element.Name}");
            return new EventConditionals.Static(element.Name, probability, working[^1].Failure, failed[^1].Failure, above);
        }

        var reduction = Formula.Multiply(above, _formulas[way[lastDynamic].Logic].ExcessOver(working[lastDynamic]));
        return new EventConditionals.Dynamic(element.Name, probability, working[^1].Failure, reduction);
    }

    private bool Matters(Link home) =>
        home.Logic.Events(_formulas.Bdd).Contains(home.Event) || (home.Logic.Graph is not null && home.Element.FailsAtStart());

    /// <summary>Where the part's formula has the event's distribution built in, so has this.</summary>
    private Formula Probability(Link home)
    {
        var isBuiltIn = home.Logic.Module is { } module && (module.IsHeldBack(home.Event) || home.Element.FailsAtStart());
        return isBuiltIn
            ? EventFormulas.Of(home.Element, Generality.Explicit, isHeldBack: false, _formulas.Effort).Active.Failure
            : _formulas.OwnLife(home.Element).Failure;
    }

    /// <summary>The functions of each part on the way, if the event has these.</summary>
    private List<LifeFormulas> Along(List<Link> way, LifeFormulas life, string condition)
    {
        List<LifeFormulas> lives = [];
        foreach (var (logic, index) in way)
        {
            var name = logic == _formulas.Top ? null : _names.Take($"{logic.Part.Name}_{condition}");
            var changed = logic switch
            {
                { Graph: null } when life.Failure == Formula.Zero || life.Failure == Formula.One =>
                    logic.With(logic.Given(index, life.Failure == Formula.One, _formulas.Bdd)),
                _ when life.Failure == Formula.Zero => logic.Without(index, _formulas.Bdd, _formulas.Effort),
                _ => logic,
            };
            lives.Add(life = _formulas.Life(changed, name, (index, life)));
        }

        return lives;
    }

    /// <summary>The chance that this input's failure fails a static part, less the chance that it makes the part recover.</summary>
    private Formula Decisive(Link link)
    {
        if (!_decisive.TryGetValue(link, out var known))
        {
            var failed = link.Logic.Given(link.Event, true, _formulas.Bdd);
            var working = link.Logic.Given(link.Event, false, _formulas.Bdd);
            _decisive[link] = known = Formula.Subtract(Only(failed, working), Only(working, failed));
        }

        return known;

        Formula Only(int holds, int other) => _formulas.Life(link.Logic.With(_formulas.Bdd.And(holds, Bdd.Not(other))), null).Failure;
    }

    /// <summary>A part, and its event through which the way up enters it.</summary>
    private sealed record Link(PartLogic Logic, int Event)
    {
        public Element Element => Logic.Part.Tree[Event];
    }
}
