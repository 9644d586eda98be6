using GalileoTools.Markov;

namespace GalileoTools.Prover;

/// <summary>The states that each of two trees may be in after the same failures, however races go and coins fall.</summary>
internal sealed record PairedStates(HashSet<TreeState> First, HashSet<TreeState> Second)
{
    public bool Equals(PairedStates? other) => other is not null && First.SetEquals(other.First) && Second.SetEquals(other.Second);

    public override int GetHashCode() => HashCode.Combine(Hash(First), Hash(Second));

    private static int Hash(HashSet<TreeState> states) => states.Aggregate(0, (hash, state) => hash ^ state.GetHashCode());
}

/// <summary>Fails like-named events in two trees at once. An event with a chance at time 0 is made to fail like any other.</summary>
internal sealed class PairedRuns
{
    private const int MostOutcomes = 256;
    private const int IdleWork = 10;

    private readonly TreeRun _first;
    private readonly TreeRun _second;

    /// <summary>A step throws <see cref="BudgetExceededException"/> once either tree alone has taken more than the most work.</summary>
    public PairedRuns(FaultTree first, FaultTree second, long mostWork)
    {
        _first = new TreeRun(first, mostWork);
        _second = new TreeRun(second, mostWork);
        Start = new PairedStates(_first.Start(), _second.Start());
    }

    public PairedStates Start { get; }

    /// <summary>Roughly the cells that have been worked out so far.</summary>
    public long Work => _first.Work + _second.Work;

    public static bool FailsByItself(Element element) => element.IsBasicEvent && !element.Distribution.NeverFails;

    /// <summary>Null if the event cannot fail now. A tree that lacks it, or in which it can no longer matter, stays as it is.</summary>
    public PairedStates? After(PairedStates states, string name) =>
        _first.After(states.First, name) is { } first && _second.After(states.Second, name) is { } second ? new(first, second) : null;

    /// <summary>The order that led to these states, if one tree has failed in all of its states and the other in none.</summary>
    public FailureOrder? Difference(PairedStates states, IEnumerable<string> order) =>
        _first.HasFailed(states.First) is { } first && _second.HasFailed(states.Second) is { } second && first != second
            ? new FailureOrder([.. order], first)
            : null;

    /// <summary>Whether both top events have failed in all of these states, or in none.</summary>
    public bool FailAlike(PairedStates states) => _first.HasFailed(states.First) is { } first && _second.HasFailed(states.Second) == first;

    /// <summary>Whether the event ages at one speed, and is held back alike, in all of these states in which it can still matter.</summary>
    public bool AgeAlike(PairedStates states, string name) =>
        _first.Ageing(states.First, name).Concat(_second.Ageing(states.Second, name)).Distinct().Count() <= 1;

    private sealed class TreeRun(FaultTree tree, long mostWork)
    {
        private readonly Stepper _stepper = new(tree.WithEach(WithDelay));
        private readonly bool[] _isRestricted = tree.BelowRestrictions();

        public long Work { get; private set; }

        public HashSet<TreeState> Start() => Settle([_stepper.Initial]);

        /// <summary>Null where that depends on a race or a coin.</summary>
        public bool? HasFailed(HashSet<TreeState> states)
        {
            var count = states.Count(_stepper.TopHasFailed);
            return count == 0 || count == states.Count ? count > 0 : null;
        }

        public IEnumerable<(Quantity Speed, bool IsHeldBack)> Ageing(HashSet<TreeState> states, string name)
        {
            var index = EventNamed(name);
            return states.Where(state => index >= 0 && _stepper.IsUndecided(state, index))
                .Select(state => (Speed(state, index), _isRestricted[index] && _stepper.Fail(state, index) is null));
        }

        public HashSet<TreeState>? After(HashSet<TreeState> states, string name)
        {
            Work += IdleWork;
            var index = EventNamed(name);
            if (index < 0 || !states.Any(state => _stepper.IsUndecided(state, index)))
            {
                return states;
            }

            Work += tree.Count;
            var next = states.Select(state => _stepper.IsUndecided(state, index) ? Failing(state, index) : state).ToList();
            return next.Contains(null) ? null : Settle(next!);
        }

        private static Element WithDelay(Element element) =>
            element.Distribution is Distribution.Probability { NeverFails: false, Chance.IsOne: false }
                ? element with { Distribution = new Distribution.Exponential(1), Dormancy = 1 }
                : element;

        private int EventNamed(string name) => tree.IndexOf(name) is var index and >= 0 && FailsByItself(tree[index]) ? index : -1;

        private Quantity Speed(TreeState state, int index)
        {
            if (!_stepper.IsAgeing(state, index))
            {
                return Quantity.Zero;
            }

            return _stepper.IsActive(state, index) ? Quantity.One : WithDelay(tree[index]).Dormancy;
        }

        private TreeState? Failing(TreeState state, int index) => Speed(state, index).IsZero ? null : _stepper.Fail(state, index);

        /// <summary>All states in which time can pass next, whatever the order of dependencies and the fall of their coins.</summary>
        private HashSet<TreeState> Settle(IEnumerable<TreeState> states)
        {
            var stable = new HashSet<TreeState>();
            var seen = new HashSet<TreeState>();
            var pending = new Stack<TreeState>(states);
            while (pending.TryPop(out var next))
            {
                Work += (5 * IdleWork) + tree.Count;
                var state = _stepper.Forget(next);
                if (!seen.Add(state))
                {
                    continue;
                }

                var firings = seen.Count <= MostOutcomes && Work <= mostWork
                    ? _stepper.Pending(state)
                    : throw new BudgetExceededException("too many dependencies fire at once");
                Work += (long)firings.Count * tree.Count;
                pending.PushAll(firings.SelectMany(firing => new[] { firing.Hit, firing.Miss }).OfType<TreeState>());
                if (firings.Count == 0)
                {
                    stable.Add(state);
                }
            }

            return stable;
        }
    }
}
