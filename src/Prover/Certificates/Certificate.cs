namespace GalileoTools.Prover;

/// <summary>The claim that two trees fail at the same time whenever their events do, as an SMT-LIB script.</summary>
/// <remarks>A solver proves it by answering unsat. It also says that an event that can be dormant ages alike in both trees.</remarks>
internal sealed class Certificate
{
    private const string Algebra = """
        ; Two fault trees in the time-of-failure algebra. The answer "unsat" proves that they have the same
        ; time to failure, for any distributions of their basic events.
        (set-logic QF_LRA)

        ; Each element is the time at which it fails. Times before START are the steps of time 0,
        ; and a time from NEVER on means that it does not fail.
        (declare-const START Real)
        (declare-const NEVER Real)
        (declare-const NOW Real)
        (assert (and (<= START NOW) (< NOW NEVER)))
        (define-fun D_OR ((a Real) (b Real)) Real (ite (<= a b) a b))
        (define-fun D_AND ((a Real) (b Real)) Real (ite (<= a b) b a))
        (define-fun D_INCLUSIVE_BEFORE ((a Real) (b Real)) Real (ite (<= a b) a NEVER))
        (define-fun D_BEFORE ((a Real) (b Real)) Real (ite (< a b) a NEVER))
        (define-fun FAILED ((a Real)) Bool (<= a NOW))
        """;

    private readonly AlgebraicTree[] _algebraic;
    private readonly FaultTree[] _trees;
    private readonly OrderedDictionary<(string Name, Distribution Distribution), string> _events = [];
    private readonly List<string> _restrictions;

    /// <summary>Refuses trees over different events, and whatever else it has no exact term for.</summary>
    public Certificate(FaultTree first, FaultTree second)
    {
        _algebraic = [new AlgebraicTree(first, "first"), new AlgebraicTree(second, "second")];
        _trees = Array.ConvertAll(_algebraic, each => each.Tree);
        var own = Array.ConvertAll(_trees, tree => tree.Elements.Where(element => element.IsBasicEvent).Select(Key).ToList());
        if (Lacking(own[0], second) is { } one && Lacking(own[1], first) is { } other)
        {
            throw new RefusalException(
                $"no certificate: the trees are not over the same events; only the first has \"{one}\" and only the second \"{other}\" "
                + "with that distribution. reduce --level logic keeps the events");
        }

        foreach (var key in own.SelectMany(keys => keys))
        {
            _events.TryAdd(key, $"e{_events.Count + 1}");
        }

        // Restrictions change when events fail. Equal restrictions change it alike, and each then is one more assumption.
        var restrictions = Array.ConvertAll(_trees, tree => tree.Elements.Where(element => element.Kind.IsRestriction())
            .Select(element => (element.Name, Term: Restriction(tree, element))).ToList());
        _restrictions = [.. restrictions[0].Select(each => each.Term).Intersect(restrictions[1].Select(each => each.Term))];
        if (restrictions.SelectMany(list => list).ExceptBy(_restrictions, each => each.Term).FirstOrDefault().Name is { } unmatched)
        {
            throw new RefusalException($"no certificate: only one tree has the restriction \"{unmatched}\", so its events have other distributions");
        }
    }

    public void WriteTo(TextWriter writer)
    {
        writer.Write($"{Algebra.ReplaceLineEndings("\n")}\n\n; The basic events\n");
        DeclareEvents(writer);
        _restrictions.ForEach(restriction => writer.Write($"(assert {restriction})\n"));
        if (_algebraic.Any(each => each.Dependents.Count > 0 && !each.Tree.SimultaneousDependencies))
        {
            DefineFollowing(writer);
        }

        var first = Define(writer, _algebraic[0], "first", "a");
        var second = Define(writer, _algebraic[1], "second", "b");
        string[] steps = [.. _events.Values, .. first.Steps, .. second.Steps];
        if (steps.Length > 1 && _trees.Any(tree => tree.Elements.Any(element => element.Kind.IsOrderGate() || element.Kind is ElementKind.Spare)))
        {
            writer.Write($"\n; Events fail one at a time.\n(assert (distinct {string.Join(' ', steps)}))\n");
        }

        var ageing = _trees.Any(tree => tree.Elements.Any(element => element.Kind is ElementKind.Spare)) ? Ageing(writer, first, second) : [];
        var question = ageing.Count == 0 ? "" : ", or an event ages at two speeds";
        writer.Write($"\n; Is there a time at which just one of the trees has failed{question}?\n");
        writer.Write($"(assert {ScriptWriter.Join("or", [$"(xor {first.TopHasFailed} {second.TopHasFailed})", .. ageing])})\n(check-sat)\n");
    }

    private void DeclareEvents(TextWriter writer)
    {
        var restricted = _trees[0].Elements.Where(element => element.Kind.IsRestriction())
            .SelectMany(restriction => restriction.Inputs, (_, input) => _trees[0][input].Name).ToHashSet();
        foreach (var ((name, distribution), symbol) in _events)
        {
            var range = distribution switch
            {
                { NeverFails: true } => $"(<= NEVER {symbol})",
                Distribution.Probability when restricted.Contains(name) => "true",
                Distribution.Probability { Chance.IsOne: true } => $"(< {symbol} START)",
                Distribution.Probability => $"(or (< {symbol} START) (<= NEVER {symbol}))",
                _ => $"(<= START {symbol})",
            };
            writer.Write($"(declare-const {symbol} Real) (assert {range}) {ScriptWriter.Comment(name)}\n");
        }
    }

    /// <summary>A dependency fires in a later step than its trigger, before time moves on. Only events with a chance can come between.</summary>
    private void DefineFollowing(TextWriter writer)
    {
        var instants = _events.Where(each => each.Key.Distribution is not Distribution.Probability).Select(each => each.Value);
        var noneBetween = instants.Concat(["START", "NOW", "NEVER"]).Select(instant => $"(or (<= {instant} a) (< b {instant}))");
        writer.Write("\n; A dependency fires in a step b of its own, after its trigger a and before time moves on.\n");
        writer.Write("(define-fun FOLLOWS ((a Real) (b Real)) Bool\n");
        writer.Write($"  (ite (< a NEVER) (and (< a b) (distinct a NOW) {string.Join(' ', noneBetween)}) (<= NEVER b)))\n");
    }

    private TreeTerms Define(TextWriter writer, AlgebraicTree tree, string which, string prefix)
    {
        writer.Write($"\n; The {which} tree\n");
        var terms = new TreeTerms(tree, new ScriptWriter(writer, prefix));
        terms.Define(element => _events[Key(element)]);
        return terms;
    }

    /// <summary>For each event of both trees that can be dormant, the term that says that it ages at two speeds.</summary>
    private List<string> Ageing(TextWriter writer, TreeTerms first, TreeTerms second)
    {
        writer.Write("\n; A cold event fails only once it has woken, and an event must age alike while it can matter in both trees.\n");
        var ageing = new AgeingTerms(new ScriptWriter(writer, "c"), first, second);
        var places = _trees.Zip([first, second])
            .SelectMany(each => each.First.Elements.Select((element, index) => (Terms: each.Second, Index: index, Event: element)))
            .Where(place => place.Event.IsBasicEvent).ToLookup(place => Key(place.Event));
        List<string> differences = [];
        foreach (var (key, time) in _events)
        {
            var own = places[key].ToList();
            ageing.AssertCold(time, own);
            if (own is [var one, var other]
                && ageing.Difference(one.Index, other.Index, one.Event.Dormancy == other.Event.Dormancy, key.Name) is { } difference)
            {
                differences.Add(difference);
            }
        }

        return differences;
    }

    private static (string Name, Distribution Distribution) Key(Element basicEvent) => (basicEvent.Name, basicEvent.Distribution);

    /// <summary>An event, other than a constant, that the tree does not have.</summary>
    private static string? Lacking(List<(string Name, Distribution Distribution)> events, FaultTree tree) => events
        .Where(each => each.Distribution is not ({ NeverFails: true } or Distribution.Probability { Chance.IsOne: true }))
        .FirstOrDefault(each => tree.IndexOf(each.Name) is var index && (index < 0 || Key(tree[index]) != each)).Name;

    private string Restriction(FaultTree tree, Element restriction)
    {
        var times = restriction.Inputs.Select(input => _events[Key(tree[input])]).ToList();
        return restriction.Kind is ElementKind.Seq
            ? $"(or (< {times[0]} {times[^1]}) (<= NEVER {times[^1]}))"
            : $"(<= (+ 0 {string.Join(' ', times.Order(StringComparer.Ordinal).Select(time => $"(ite (< {time} NEVER) 1 0)"))}) 1)";
    }
}
