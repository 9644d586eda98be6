using GalileoTools.Storm;

namespace GalileoTools.Transforms;

/// <summary>Chooses among the plans for a tree: the one that Storm finishes soonest, or the one that leaves it the fewest states.</summary>
/// <remarks>Plans are compared by their numbers of stages alone. Only the gadgets of the chosen one are computed.</remarks>
internal sealed class PlanChoice
{
    /// <summary>All gadgets together may have as many stages as this many of the largest.</summary>
    private const int MaxLargeGadgets = 8;

    /// <summary>Of a good plan's gadgets, this many of the largest are tried without.</summary>
    private const int MostOpened = 8;

    /// <summary>The time that gadgets save is less certain than the time that they cost, so only this share of it counts.</summary>
    private const double Trust = 0.6;

    /// <summary>Seconds beyond which nobody waits for Storm, so that no gadget is worth hiding the design for.</summary>
    private const double Hopeless = 1e6;

    /// <summary>Limits on one gadget's stages that are tried beside the user's.</summary>
    private static readonly int[] Sizes = [0, 6, 12, 25, 50, 100, 200, 400];

    private readonly FaultTree _tree;
    private readonly int _userLimit;
    private readonly bool _isAlways;
    private readonly SpaceEstimate _estimate;
    private readonly CollapsibleModules _modules;
    private readonly HashSet<Lifetime> _unfit = [];

    public PlanChoice(FaultTree tree, RuleContext context)
    {
        _tree = tree;
        _estimate = new SpaceEstimate(context.Budget);
        _isAlways = context.Options.Collapse is CollapseMode.Always;
        var most = context.Options.MaxStages;
        _userLimit = _isAlways ? most : Affordable(most);
        _modules = new CollapsibleModules(tree, context, Math.Max(_userLimit, Math.Min(most, Lifetime.MaxDelays)));
    }

    public List<Replacement> Best()
    {
        while (true)
        {
            var plan = _isAlways ? Largest() : Fastest();
            var known = _unfit.Count;
            _unfit.UnionWith(plan.Select(replacement => replacement.Lifetime).Where(lifetime => lifetime.Coxian is not { FitsDoubles: true }));
            if (_unfit.Count == known)
            {
                return plan;
            }
        }
    }

    /// <summary>The most stages that Storm reads in the time that it takes for the tree as it is.</summary>
    private int Affordable(int limit) =>
        Loader.Obstacle(_tree) is null ? (int)Math.Min(limit, Seconds([]) / (Gadget.EventsPerStage * RunTime.PerEvent)) : 0;

    /// <summary>From the smallest gadgets to the largest. The first has only the readable ones.</summary>
    private IEnumerable<int> Limits() => Sizes.Where(size => size < _userLimit).Append(_userLimit);

    private List<Replacement> Plan(int limit, params Lifetime[] without) => new CollapsePlan(_tree, _modules, limit, [.. _unfit, .. without]).Make();

    private bool IsWithinSize(List<Replacement> plan) => plan.Sum(each => (long)each.Lifetime.Rates.States) <= (long)MaxLargeGadgets * _userLimit;

    private List<Replacement> Largest() => Limits().Reverse().Select(limit => Plan(limit)).FirstOrDefault(IsWithinSize) ?? Plan(0);

    private List<Replacement> Fastest()
    {
        var readable = Plan(0);
        if (_userLimit == 0 || Seconds(Largest()) > Hopeless)
        {
            return readable;
        }

        var limit = 0;
        var best = readable;
        var seconds = Seconds(readable);
        foreach (var size in Limits().Skip(1))
        {
            limit = Take(Plan(size)) ? size : limit;
        }

        List<Lifetime> opened = [];
        var gadgets = best.Except(readable).Select(each => each.Lifetime).Distinct();
        foreach (var gadget in gadgets.OrderByDescending(each => each.Rates.States).Take(MostOpened).ToList())
        {
            if (Take(Plan(limit, [.. opened, gadget])))
            {
                opened.Add(gadget);
            }
        }

        return best;

        bool Take(List<Replacement> plan)
        {
            var itsSeconds = IsWithinSize(plan) && !plan.SequenceEqual(best) ? Seconds(plan) : seconds;
            var isBetter = itsSeconds < seconds;
            (best, seconds) = isBetter ? (plan, itsSeconds) : (best, seconds);
            return isBetter;
        }
    }

    private double Seconds(List<Replacement> plan)
    {
        Dictionary<string, Space> standIns = [];
        var (events, elements) = (0, 0);
        var sketch = plan.Count == 0 ? _tree : CollapsedTree.Sketch(_tree, plan, (name, lifetime) =>
        {
            var size = Gadget.SizeOf(lifetime);
            events += size.Events - 1;
            elements += size.Elements - 1;
            standIns[name] = new Space(lifetime.Rates.States, size.Events);
            return Element.Event(name, SpaceEstimate.StandIn(lifetime.Key.Rank));
        });
        var time = RunTime.Of(sketch, _estimate.Of(sketch, standIns));
        time = time with { Events = time.Events + events, Elements = time.Elements + elements };
        return time.Reading + (Trust * time.Solving);
    }
}
