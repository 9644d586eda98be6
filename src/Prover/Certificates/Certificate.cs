namespace GalileoTools.Prover;

/// <summary>The claim that two trees fail at the same time whenever their events do, as an SMT-LIB script.</summary>
/// <remarks>A solver proves it by answering unsat. Every symbol is made here. Names from the trees appear in comments only.</remarks>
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
        (define-fun FAILED ((a Real)) Bool (<= a NOW))
        """;

    private readonly FaultTree[] _trees;
    private readonly OrderedDictionary<(string Name, Distribution Distribution), string> _events = [];
    private readonly List<string> _restrictions;

    /// <summary>Refuses trees with spares, trees over different events, and whatever else the algebra cannot express.</summary>
    public Certificate(FaultTree first, FaultTree second)
    {
        _trees = [AlgebraicTree.Of(first, "first"), AlgebraicTree.Of(second, "second")];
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

    /// <summary>Text that cannot end its comment.</summary>
    public static string Comment(string name) =>
        $"; {string.Concat(name.Select(letter => letter is >= ' ' and <= '~' ? $"{letter}" : $"\\u{(int)letter:x4}"))}";

    public void WriteTo(TextWriter writer)
    {
        writer.Write($"{Algebra.ReplaceLineEndings("\n")}\n\n; The basic events\n");
        foreach (var ((name, distribution), symbol) in _events)
        {
            var range = distribution switch
            {
                { NeverFails: true } => $"(<= NEVER {symbol})",
                Distribution.Probability { Chance.IsOne: true } when _restrictions.Count == 0 => $"(< {symbol} START)",
                Distribution.Probability when _restrictions.Count == 0 => $"(or (< {symbol} START) (<= NEVER {symbol}))",
                Distribution.Probability => "true",
                _ => $"(<= START {symbol})",
            };
            writer.Write($"(declare-const {symbol} Real) (assert {range}) {Comment(name)}\n");
        }

        if (_events.Count > 1 && _trees.Any(tree => tree.Elements.Any(element => element.Kind.IsOrderGate())))
        {
            writer.Write($"; They fail one at a time.\n(assert (distinct {string.Join(' ', _events.Values)}))\n");
        }

        _restrictions.ForEach(restriction => writer.Write($"(assert {restriction})\n"));
        writer.Write("\n; The first tree\n");
        var first = new GateTerms(writer, "a").Define(_trees[0], element => _events[Key(element)]);
        writer.Write("\n; The second tree\n");
        var second = new GateTerms(writer, "b").Define(_trees[1], element => _events[Key(element)]);
        writer.Write($"\n; Is there a time at which just one of them has failed?\n(assert (xor {first} {second}))\n(check-sat)\n");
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
