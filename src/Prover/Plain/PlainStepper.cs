namespace GalileoTools.Prover;

/// <summary>A step from one state.</summary>
/// <param name="Weight">The rate, or the chance of a hit, as an index into <see cref="PlainStepper.Weights"/>. That of a miss comes next.</param>
/// <param name="Hit">The next state.</param>
/// <param name="Miss">The next state if a coin misses; null where none is tossed.</param>
internal readonly record struct PlainMove(int Weight, string Hit, string? Miss = null);

/// <summary>docs/semantics.md, step by step. It looks at every gate in every step, forgets nothing, and tries every order.</summary>
/// <remarks>It shares no code with <c>src/Markov</c>, which it is there to check. A state is a string with one cell for each element.</remarks>
internal sealed class PlainStepper
{
    private const int Failed = 1;

    /// <summary>An order gate has seen the wrong order, or a coin has been tossed.</summary>
    private const int Spent = 2;

    /// <summary>The module of which the element is the root is active.</summary>
    private const int Awake = 4;

    /// <summary>The rest of a cell counts an event's phases, or is the place of the input that a spare gate uses.</summary>
    private const int Step = 8;

    private readonly FaultTree _tree;
    private readonly int[] _roots;
    private readonly int[] _events;
    private readonly int[] _gates;
    private readonly int[] _spares;
    private readonly int[] _befores;
    private readonly int[] _dependencies;
    private readonly int[] _restrictions;
    private readonly bool[] _isAlwaysSeen;
    private readonly ILookup<int, int> _waitsFor;

    public PlainStepper(FaultTree tree)
    {
        _tree = tree;
        _roots = PlainActivity.RootsIn(tree);
        _events = OfKind(kind => kind is ElementKind.BasicEvent);
        _gates = OfKind(ElementKinds.IsGate);
        _spares = OfKind(kind => kind is ElementKind.Spare);
        _befores = OfKind(kind => kind is ElementKind.Before);
        _dependencies = [.. OfKind(kind => kind is ElementKind.Dependency).Where(index => !tree[index].Probability.IsZero)];
        _restrictions = OfKind(ElementKinds.IsRestriction);
        _waitsFor = tree.Elements.Where(element => element.Kind is ElementKind.Seq)
            .SelectMany(seq => seq.Inputs.Zip(seq.Inputs.Skip(1))).ToLookup(pair => pair.Second, pair => pair.First);
        _isAlwaysSeen = [.. Enumerable.Range(0, tree.Count).Select(IsAlwaysSeen)];
        CanRecover = tree.HasNegation();
        Weights = [.. tree.Elements.SelectMany(WeightsOf)];
        var cells = new char[tree.Count];
        Settle(cells, tied: null);
        Initial = new string(cells);

        int[] OfKind(Func<ElementKind, bool> matches) => [.. tree.BottomUp.Where(index => matches(tree[index].Kind))];
    }

    public string Initial { get; }

    public bool CanRecover { get; }

    /// <summary>Two for each element: its active and its dormant rate, or the chances of a hit and of a miss.</summary>
    public Quantity[] Weights { get; }

    /// <summary>The cells that have been worked out so far.</summary>
    public long Work { get; private set; }

    /// <summary>Whether the tree has a Markov chain, and its counters fit into a cell.</summary>
    public static bool Takes(FaultTree tree) => !tree.IsRepairable && !HoldsBackSimultaneousDependent(tree) && tree.Elements.All(element =>
        element.Distribution is Distribution.Exponential or Distribution.Erlang or Distribution.Probability
        && Math.Max(Phases(element), element.Inputs.Length) < char.MaxValue / Step);

    public static bool HasFailed(string state, int element) => Has(state[element], Failed);

    public bool TopHasFailed(string state) => HasFailed(state, _tree.Top);

    /// <summary>The dependencies and <c>prob=</c> events that may act now, in zero time. Which comes first is open.</summary>
    public List<PlainMove> InstantMoves(string state)
    {
        List<PlainMove> moves = [];
        foreach (var index in _dependencies)
        {
            if (!_tree.SimultaneousDependencies)
            {
                AddFirings(state, index, moves);
            }
            else if (!_tree[index].Probability.IsOne && !Has(state[index], Spent))
            {
                // A simultaneous PDEP has no step of its own in which to toss, so it tosses before all else.
                return [Toss(state, index)];
            }
        }

        foreach (var index in _events)
        {
            if (_tree[index].Distribution is Distribution.Probability { Chance.IsZero: false })
            {
                AddChance(state, index, index, moves);
            }
        }

        return moves;
    }

    /// <summary>The delays that run while nothing acts in zero time, but for those whose end nothing would see.</summary>
    public List<PlainMove> TimedMoves(string state)
    {
        List<PlainMove> moves = [];
        var isSeen = Seen(state);
        foreach (var index in _events.Where(index => isSeen[index]))
        {
            var isLast = IsInLastPhase(state, index);
            var weight = (2 * index) + (isLast && !IsActive(state, index) ? 1 : 0);
            if (_tree[index].Distribution is not Distribution.Probability && !Weights[weight].IsZero
                && (isLast ? Fail(state, index) : Raised(state, index, Step)) is { } next)
            {
                moves.Add(new PlainMove(weight, next));
            }
        }

        return moves;
    }

    /// <summary>That has no meaning. Where it cannot bear on the top event, the rest of the tree still has one.</summary>
    private static bool HoldsBackSimultaneousDependent(FaultTree tree) =>
        tree.SimultaneousDependencies && tree.BelowRestrictions() is var isRestricted
        && tree.Elements.Any(element => element.Kind is ElementKind.Dependency && element.Inputs.Skip(1).Any(dependent => isRestricted[dependent]));

    private static bool Has(char cell, int flag) => (cell & flag) != 0;

    private static int Phases(Element element) => element.Distribution is Distribution.Erlang(_, var phases) ? phases : 1;

    private static Quantity[] WeightsOf(Element element) => element switch
    {
        { IsBasicEvent: false } => [element.Probability, Quantity.One - element.Probability],
        { Distribution: Distribution.Probability(var chance) } => [chance, Quantity.One - chance],
        { Distribution: Distribution.Erlang(var rate, _) } => [rate, rate * element.Dormancy],
        { Distribution: Distribution.Exponential(var rate) } => [rate, rate * element.Dormancy],
        _ => throw new ArgumentOutOfRangeException(nameof(element)),
    };

    /// <summary>How many inputs have failed, and whether one of them has while the one before it has not.</summary>
    private static (int Count, bool IsOutOfOrder) Failures(char[] cells, Element element)
    {
        var count = 0;
        var isOutOfOrder = false;
        for (var place = 0; place < element.Inputs.Length; place++)
        {
            if (Has(cells[element.Inputs[place]], Failed))
            {
                isOutOfOrder |= count++ < place;
            }
        }

        return (count, isOutOfOrder);
    }

    private static bool Holds(Element gate, int failed) => gate.Kind switch
    {
        ElementKind.Or => failed > 0,
        ElementKind.Vote => failed >= gate.Threshold,
        ElementKind.Not or ElementKind.Nor => failed == 0,
        ElementKind.Nand => failed < gate.Inputs.Length,
        ElementKind.Xor => failed % 2 == 1,
        ElementKind.Iff => failed == 0 || failed == gate.Inputs.Length,
        _ => failed == gate.Inputs.Length,
    };

    /// <summary>Marks the top event, what a spare gate, dependency or restriction looks at, and the inputs of marked gates that are open.</summary>
    /// <remarks>Without this, a row of n stages would have 2^n states, since the loser of each stage can still fail.</remarks>
    private bool[] Seen(string state)
    {
        Work += state.Length;
        var isSeen = (bool[])_isAlwaysSeen.Clone();
        for (var place = _gates.Length - 1; place >= 0; place--)
        {
            var gate = _gates[place];
            if (isSeen[gate] && (CanRecover || !Has(state[gate], Failed | Spent)))
            {
                foreach (var input in _tree[gate].Inputs)
                {
                    isSeen[input] = true;
                }
            }
        }

        return isSeen;
    }

    private bool IsAlwaysSeen(int index) => index == _tree.Top || _tree.Users[index].Any(user => _tree[user].Kind switch
    {
        // The last event of a SEQ holds nothing back.
        ElementKind.Seq => !_tree[index].IsBasicEvent || _tree[user].Inputs.IndexOf(index) < _tree[user].Inputs.Length - 1,
        var kind => kind is ElementKind.Spare || !kind.IsGate(),
    });

    private bool IsInLastPhase(string state, int index) => Has(state[index], Failed) || state[index] / Step == Phases(_tree[index]) - 1;

    private bool IsActive(ReadOnlySpan<char> cells, int index) => _roots[index] == PlainActivity.Always || Has(cells[_roots[index]], Awake);

    private int InUse(char[] cells, int spare) => _tree[spare].Inputs[cells[spare] / Step];

    private string Raised(string state, int index, int amount)
    {
        Work += state.Length;
        var cells = state.ToCharArray();
        cells[index] += (char)amount;
        return new string(cells);
    }

    /// <summary>Tosses the one coin of a PDEP. Its own cell counts as failed after a hit.</summary>
    private PlainMove Toss(string state, int pdep) => new(2 * pdep, Raised(state, pdep, Spent | Failed), Raised(state, pdep, Spent));

    private bool IsTriggered(ReadOnlySpan<char> cells, int dependency) =>
        Has(cells[_tree[dependency].Inputs[0]], Failed) && (_tree[dependency].Probability.IsOne || Has(cells[dependency], Failed));

    private void AddFirings(string state, int index, List<PlainMove> moves)
    {
        var inputs = _tree[index].Inputs;
        if (IsTriggered(state, index))
        {
            foreach (var dependent in inputs.AsSpan()[1..])
            {
                if (IsInLastPhase(state, dependent) && Fail(state, dependent) is { } next)
                {
                    moves.Add(new PlainMove(2 * index, next));
                }
            }
        }
        else if (Has(state[inputs[0]], Failed) && inputs.Length == 2)
        {
            AddChance(state, index, inputs[1], moves);
        }
        else if (Has(state[inputs[0]], Failed) && !Has(state[index], Spent))
        {
            moves.Add(Toss(state, index));
        }
    }

    /// <summary>A coin for one event is tossed once that event can fail.</summary>
    private void AddChance(string state, int coin, int target, List<PlainMove> moves)
    {
        if (!Has(state[coin], Spent) && IsInLastPhase(state, target) && Fail(state, target) is { } hit)
        {
            moves.Add(new PlainMove(2 * coin, hit, Weights[2 * coin].IsOne ? null : Raised(state, coin, Spent)));
        }
    }

    /// <summary>The state after an event has failed, or null if that does not happen.</summary>
    private string? Fail(string state, int index)
    {
        if (Has(state[index], Failed) || _waitsFor[index].Any(before => !Has(state[before], Failed)))
        {
            return null;
        }

        var cells = _tree.SimultaneousDependencies ? WithDependents(state, index) : Settled(state, [index], tied: null);
        foreach (var restriction in _restrictions)
        {
            var (count, isOutOfOrder) = Failures(cells, _tree[restriction]);
            if (_tree[restriction].Kind is ElementKind.Seq ? isOutOfOrder : count > 1)
            {
                return null;
            }
        }

        return _tree[index].Details.IsTransient && !Has(cells[_tree.Top], Failed) ? null : new string(cells);
    }

    /// <summary>A dependent can tie a BEFORE that is itself a trigger. So the tied gates are guessed until the step bears the guess out.</summary>
    private char[] WithDependents(string state, int index)
    {
        HashSet<int> tied = [];
        for (var guesses = 0; guesses <= _befores.Length; guesses++)
        {
            List<int> failing = [index];
            var cells = Settled(state, failing, tied);
            while (DraggedAlong(cells) is { Count: > 0 } more)
            {
                failing.AddRange(more);
                cells = Settled(state, failing, tied);
            }

            var found = _befores.Where(gate => _tree[gate].Inputs.Skip(1).Any(later => Has(cells[later], Failed))).ToHashSet();
            if (found.SetEquals(tied))
            {
                return cells;
            }

            tied = found;
        }

        throw new RefusalException($"when \"{_tree[index].Name}\" fails, a BEFORE gate fails only if it does not");
    }

    private List<int> DraggedAlong(char[] cells) => [.. _dependencies.Where(index => IsTriggered(cells, index))
        .SelectMany(index => _tree[index].Inputs.Skip(1)).Where(dependent => !Has(cells[dependent], Failed))];

    private char[] Settled(string state, List<int> failing, HashSet<int>? tied)
    {
        var cells = state.ToCharArray();
        foreach (var index in failing)
        {
            // The phase of a failed event no longer means anything.
            cells[index] = (char)((cells[index] % Step) | Failed);
        }

        Settle(cells, tied);
        return cells;
    }

    private void Settle(char[] cells, HashSet<int>? tied)
    {
        Work += cells.Length;
        foreach (var gate in _gates)
        {
            cells[gate] = (char)Evaluate(cells, gate, tied);
        }

        for (var hasWoken = true; hasWoken;)
        {
            hasWoken = false;
            foreach (var spare in _spares)
            {
                if (!Has(cells[spare], Failed) && IsActive(cells, spare) && !Has(cells[InUse(cells, spare)], Awake))
                {
                    cells[InUse(cells, spare)] |= (char)Awake;
                    hasWoken = true;
                }
            }
        }
    }

    private int Evaluate(char[] cells, int index, HashSet<int>? tied)
    {
        var gate = _tree[index];
        var cell = cells[index];
        var (count, isOutOfOrder) = Failures(cells, gate);
        return gate.Kind switch
        {
            var kind when kind.IsStaticGate() => Holds(gate, count) ? cell | Failed : cell & ~Failed,
            _ when Has(cell, Failed | Spent) => cell,
            ElementKind.Spare => Has(cells[InUse(cells, index)], Failed) ? Claim(cells, index) : cell,
            ElementKind.Pand or ElementKind.Simult when count == gate.Inputs.Length => cell | Failed,
            ElementKind.Before when Has(cells[gate.Inputs[0]], Failed) && !(tied?.Contains(index) ?? count > 1) => cell | Failed,
            ElementKind.Before or ElementKind.Simult => count > 0 ? cell | Spent : cell,
            ElementKind.Por when Has(cells[gate.Inputs[0]], Failed) => cell | Failed,
            _ => isOutOfOrder ? cell | Spent : cell,
        };
    }

    private int Claim(char[] cells, int index)
    {
        var inputs = _tree[index].Inputs;
        for (var place = (cells[index] / Step) + 1; place < inputs.Length; place++)
        {
            if (!Has(cells[inputs[place]], Failed) && !IsInUse(cells, inputs[place]))
            {
                return (cells[index] % Step) + (place * Step);
            }
        }

        return (cells[index] % Step) | Failed;
    }

    private bool IsInUse(char[] cells, int input) =>
        Array.Exists(_spares, spare => !Has(cells[spare], Failed) && InUse(cells, spare) == input);
}
