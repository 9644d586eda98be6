namespace GalileoTools.Prover;

/// <summary>Writes one tree in SMT-LIB: when each element fails, when it wakes, and whether it can still matter.</summary>
/// <remarks>An element is the time at which it fails. At and above a negation it can recover, and is instead whether it is failed at NOW.</remarks>
internal sealed class TreeTerms(AlgebraicTree algebraic, ScriptWriter script)
{
    private readonly FaultTree _tree = algebraic.Tree;
    private readonly SpareTerms _spares = new(algebraic, script);
    private readonly string[] _symbols = new string[algebraic.Tree.Count];
    private readonly bool[] _isTruth = new bool[algebraic.Tree.Count];

    /// <summary>The steps in which dependencies fire, where those come after their triggers' steps.</summary>
    public List<string> Steps { get; } = [];

    public string TopHasFailed => IsFailed(_tree.Top);

    /// <summary>Defines each element, given the symbol for the time at which each basic event fails by itself.</summary>
    public void Define(Func<Element, string> symbolOf)
    {
        var firings = algebraic.Dependents.ToDictionary(index => index, index => script.Declare($"a dependency fails {_tree[index].Name}"));
        var gates = new GateTerms(script);
        _spares.DeclareTurns();
        foreach (var index in _tree.BottomUp.Where(index => _tree[index].Kind.HasOutput()))
        {
            var element = _tree[index];
            _isTruth[index] = element.Kind.IsNegating() || element.Inputs.Any(input => _isTruth[input]);
            _symbols[index] = element.Kind switch
            {
                ElementKind.BasicEvent when firings.TryGetValue(index, out var firing) => Time($"(D_OR {symbolOf(element)} {firing})"),
                ElementKind.BasicEvent => symbolOf(element),
                ElementKind.Spare => Time(_spares.Failure(index, _symbols)),
                _ when _isTruth[index] => script.Define("Bool", gates.Truth(element, [.. element.Inputs.Select(IsFailed)]), element.Name),
                _ => Time(gates.Time(element, [.. element.Inputs.Select(input => _symbols[input])])),
            };

            string Time(string term) => script.Define("Real", term, element.Name);
        }

        algebraic.Dependents.ForEach(dependent => AssertFiring(dependent, firings[dependent]));
        _spares.DefineWakings(_symbols);
    }

    /// <summary>When the event comes to age at its full speed; null if it does so from the start.</summary>
    public string? WakingOf(int basicEvent) =>
        _tree[basicEvent] is { Dormancy.IsOne: false, Distribution: { NeverFails: false } and not Distribution.Probability }
            ? _spares.WakingOf(basicEvent)
            : null;

    /// <summary>For each element, a term that can hold just if a chain of elements that have not failed for good links it to the top event.</summary>
    /// <remarks>Spare gates and dependencies make cycles. So each element has a rank, which must be positive and fall along the chain.</remarks>
    public string[] DefineMattering()
    {
        var ranks = _tree.Elements.Select(element => script.Declare($"positive only if {element.Name} can still matter")).ToArray();
        var affected = Enumerable.Range(0, _tree.Count).SelectMany(Influences, (index, influence) => (index, influence))
            .ToLookup(edge => edge.influence, edge => edge.index);
        for (var index = 0; index < _tree.Count; index++)
        {
            var isLinked = index == _tree.Top
                ? "true"
                : ScriptWriter.Join("or", affected[index].Distinct().Select(other => $"(< 0 {ranks[other]} {ranks[index]})"));
            var isOpen = _tree[index].Kind.HasOutput() && !_isTruth[index] ? $"(not {IsFailed(index)})" : "true";
            script.Assert($"(=> (< 0 {ranks[index]}) (and {isOpen} {isLinked}))");
        }

        return Array.ConvertAll(ranks, rank => $"(< 0 {rank})");
    }

    /// <summary>Its inputs, what fails it or holds it back, and the spare gates that claim it or wake it.</summary>
    private IEnumerable<int> Influences(int index)
    {
        var root = algebraic.Roots[index];
        return _tree[index].Inputs.Concat(_tree.TriggersOf(index)).Concat(_tree.Users[index].Where(user => _tree[user].Kind.IsRestriction()))
            .Concat(_tree.ClaimantsOf(index)).Concat(root == PlainActivity.Always ? [] : _tree.ClaimantsOf(root));
    }

    private string IsFailed(int index) => _isTruth[index] ? _symbols[index] : $"(FAILED {_symbols[index]})";

    private void AssertFiring(int dependent, string firing)
    {
        var trigger = GateTerms.All("D_OR", [.. _tree.TriggersOf(dependent).Select(index => _symbols[index])]);
        if (_tree.SimultaneousDependencies)
        {
            script.Assert($"(= {firing} {trigger})");
            return;
        }

        script.Assert($"(FOLLOWS {trigger} {firing})");
        Steps.Add(firing);
    }
}
