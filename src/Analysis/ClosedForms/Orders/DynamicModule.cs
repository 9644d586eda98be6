using GalileoTools.Markov;

namespace GalileoTools.Analysis.ClosedForms;

/// <summary>A module to be stepped one failure at a time, whatever the distributions of its events.</summary>
internal sealed class DynamicModule
{
    private const int MostPhases = 10_000;

    private readonly Stepper _stepper;
    private readonly HashSet<int> _heldBack;
    private readonly List<int> _timed;

    /// <param name="excerpt">The module.</param>
    /// <param name="canFail">Whether a basic event, which may stand for a module, can fail by itself.</param>
    public DynamicModule(Excerpt excerpt, Func<int, bool> canFail)
    {
        var tree = excerpt.Tree;
        _heldBack = [.. GraphOrder.Below(tree, tree.Elements.SelectMany(element => MayWait(tree, element)))];
        var editor = new TreeEditor(tree);
        _timed = [.. Enumerable.Range(0, tree.Count).Where(index => MayFail(index) && tree[index].Distribution is not Distribution.Probability)];
        foreach (var erlang in _timed.Where(index => tree[index].Distribution is Distribution.Erlang && ShowsPhases(excerpt, index)).ToList())
        {
            SpellOutPhases(editor, erlang);
        }

        Elements = editor.Tree.Elements;
        Top = tree[tree.Top];
        var timed = _timed.ToHashSet();
        var skeleton = Elements.Select((element, index) => element.IsBasicEvent ? Skeleton(element, timed.Contains(index), MayFail(index)) : element);
        _stepper = new Stepper(tree.With([.. skeleton], tree.Top), index => index < tree.Count ? excerpt.SpareRootOf(index) : -1);
        Initial = _stepper.Forget(_stepper.Initial);

        bool MayFail(int index) => index < tree.Count && tree[index].IsBasicEvent && canFail(index);
    }

    /// <summary>The excerpt's elements, then the earlier phases of those Erlang events whose phases matter.</summary>
    public ImmutableArray<Element> Elements { get; }

    public Element Top { get; }

    public TreeState Initial { get; }

    /// <summary>Whether a restriction may hold the event back and then let it go. Only for a constant rate does that have a meaning.</summary>
    public bool IsHeldBack(int basicEvent) => _heldBack.Contains(basicEvent);

    public bool HasFailed(TreeState state) => _stepper.TopHasFailed(state);

    /// <summary>The dependencies among which the next is chosen.</summary>
    /// <remarks>One that commutes with all others goes first, unless it is a <c>prob=</c> event's and those are to be ordered.</remarks>
    public List<Firing> Pending(TreeState state, bool orderChances)
    {
        var pending = _stepper.Pending(state);
        var harmless = pending.Find(firing => !firing.MayRace && !(orderChances && Elements[firing.Cause].IsBasicEvent));
        return (harmless is null ? pending : [harmless]).ConvertAll(firing =>
            firing with { Hit = _stepper.Forget(firing.Hit), Miss = firing.Miss is null ? null : _stepper.Forget(firing.Miss) });
    }

    /// <summary>The events that can fail by themselves and may still matter, in ascending order.</summary>
    public List<(int Event, bool IsDormant, TreeState Next)> Failures(TreeState state) =>
    [
        .. from basicEvent in _timed
           where _stepper.IsAgeing(state, basicEvent)
           let next = _stepper.Fail(state, basicEvent)
           where next is not null
           select (basicEvent, !Elements[basicEvent].Dormancy.IsOne && !_stepper.IsActive(state, basicEvent), _stepper.Forget(next)),
    ];

    /// <summary>A MUTEX over events excludes them for good. Over gates it may relent, when a priority gate can no longer fail.</summary>
    private static IEnumerable<int> MayWait(FaultTree tree, Element restriction) => restriction.Kind switch
    {
        ElementKind.Seq => restriction.Inputs.Skip(1),
        ElementKind.Mutex => restriction.Inputs.Where(input => !tree[input].IsBasicEvent),
        _ => [],
    };

    /// <summary>All that the steps need to know of an event: whether it can fail, and whether it is cold, warm or hot.</summary>
    private static Element Skeleton(Element element, bool isTimed, bool canFail) => element with
    {
        Distribution = (isTimed, canFail) switch
        {
            (true, _) => new Distribution.Exponential(Quantity.One),
            (_, true) => element.Distribution,
            _ => Distribution.Never,
        },
        Dormancy = element.Dormancy.IsZero || element.Dormancy.IsOne ? element.Dormancy : new Rational(1, 2),
    };

    /// <summary>Only an Erlang event's last phase can be dormant, held back or cut short by a dependency.</summary>
    private bool ShowsPhases(Excerpt excerpt, int erlang) =>
        _heldBack.Contains(erlang)
        || (!excerpt.Tree[erlang].Dormancy.IsOne && excerpt.SpareRootOf(erlang) >= 0)
        || (!excerpt.Tree.SimultaneousDependencies && Cone.DependenciesOn(excerpt.Tree, erlang).Any());

    private void SpellOutPhases(TreeEditor editor, int erlang)
    {
        var element = editor[erlang];
        var (rate, phases) = (Distribution.Erlang)element.Distribution;
        if (phases > MostPhases)
        {
            throw new BudgetExceededException($"\"{element.Name}\" has more than {MostPhases} phases");
        }

        var phase = new Distribution.Exponential(rate);
        ImmutableArray<int> earlier = [.. Enumerable.Range(1, phases - 1).Select(number => editor.AddEvent(erlang, $"phase{number}", phase))];
        editor[erlang] = element with { Distribution = phase };
        editor.AddGate(erlang, "phases", ElementKind.Seq, earlier.Add(erlang));
        _timed.AddRange(earlier);
        _heldBack.UnionWith(earlier.Add(erlang));
    }
}
