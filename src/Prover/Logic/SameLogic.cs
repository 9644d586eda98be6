using GalileoTools.Diagrams;

namespace GalileoTools.Prover;

/// <summary>Proves that two trees are the same but for names, the order of lines, and static gates that compute the same functions.</summary>
/// <remarks>
/// Once events with equal attributes are paired, each tree is boiled down to facts about the nodes of one <see cref="SharedLogic"/>: its spare
/// gates, dormant elements, dependencies and restrictions. Equal facts and tops mean equal behaviour for any distributions, also under repair.
/// </remarks>
internal sealed class SameLogic(Budget? budget, string topEvent)
{
    private const int LocalGates = 500;
    private const int LocalNodes = 1 << 15;
    private const int MostVainAttempts = 20;

    private readonly SharedLogic _logic = new();
    private readonly Dictionary<string, int> _named = new(StringComparer.Ordinal);
    private readonly Dictionary<ulong, List<int>> _observedBySample = [];
    private readonly HashSet<int> _observed = [];
    private readonly Dictionary<int, int> _lastInputs = [];
    private readonly List<int[]> _exclusions = [];
    private int _vainAttempts;

    /// <summary>How the events pair up, if the trees are alike gate for gate. Takes nearly linear time.</summary>
    public static LogicMatch Isomorphism(FaultTree first, FaultTree second) => Find(first, second, null);

    /// <summary>The same, if they are alike once decision diagrams have compared their static gates.</summary>
    public static LogicMatch Congruence(FaultTree first, FaultTree second, Budget budget) => Find(first, second, budget);

    public static bool AreCongruent(FaultTree first, FaultTree second, Budget budget) => Congruence(first, second, budget) is not LogicMatch.None;

    private static LogicMatch Find(FaultTree first, FaultTree second, Budget? budget)
    {
        if (new EventPairing(first, second).Candidates().FirstOrDefault(each => Holds(first, second, each, budget)) is not { } partners)
        {
            return LogicMatch.None;
        }

        var keepsNames = partners.Index().All(partner => partner.Item < 0 || first[partner.Item].Name == second[partner.Index].Name);
        return keepsNames ? LogicMatch.ByName : LogicMatch.Renamed;
    }

    private static bool Holds(FaultTree first, FaultTree second, int[] partners, Budget? budget)
    {
        var proof = new SameLogic(budget, first.TopEvent);
        var nodes = proof.Enter(first, _ => -1, isSecond: false);
        proof._exclusions.AddRange(first.Elements.Where(element => element.Kind is ElementKind.Mutex)
            .Select(mutex => mutex.Inputs.Select(input => nodes[input]).ToArray()));
        var others = proof.Enter(second, index => partners[index] < 0 ? -1 : nodes[partners[index]], isSecond: true);
        return Facts(first, nodes) is { } facts && Facts(second, others) is { } otherFacts && facts.SequenceEqual(otherFacts)
            && proof.AreSameTop(nodes[first.Top], others[second.Top], NormalForm.FailsForGood(first) ? proof._exclusions : []);
    }

    /// <summary>The facts in a fixed order, or null where nodes do not say all that matters.</summary>
    private static List<string>? Facts(FaultTree tree, int[] nodes)
    {
        var spareInputs = tree.Elements.Where(element => element.Kind is ElementKind.Spare && !IsRelay(tree, element))
            .SelectMany(spare => spare.Inputs).Distinct().ToList();
        if (spareInputs.DistinctBy(input => nodes[input]).Count() < spareInputs.Count)
        {
            return null;
        }

        // A fact in the first list means no more if it is stated twice.
        var once = new HashSet<string>();
        var counted = new List<string>();
        var sleepingIn = TreeRevision.SleepingIn(tree);
        foreach (var (index, element) in tree.Elements.Index().Where(each => !IsRelay(tree, each.Item)))
        {
            if (sleepingIn[index] >= 0 && TreeRevision.FeelsDormancy(element))
            {
                once.Add($"dormant {nodes[index]} in {nodes[sleepingIn[index]]}");
            }

            if (!element.Kind.IsDynamic())
            {
                continue;
            }

            var inputs = element.Inputs.Select(input => nodes[input]).ToList();
            switch (element.Kind)
            {
                case ElementKind.Spare:
                    counted.Add($"spare {string.Join(' ', inputs)}");
                    break;
                case ElementKind.Dependency when element.Probability.IsOne:
                    once.UnionWith(inputs.Skip(1).Select(dependent => $"fdep {inputs[0]} {dependent}"));
                    break;
                case ElementKind.Dependency:
                    counted.Add($"pdep {element.Probability} {inputs[0]} {string.Join(' ', inputs.Skip(1).Order())}");
                    break;
                case ElementKind.Seq:
                    once.UnionWith(Enumerable.Range(1, inputs.Count - 1)
                        .Select(at => $"seq {inputs[at - 1]} {inputs[at]} {tree[element.Inputs[at]].IsBasicEvent}"));
                    break;
                case ElementKind.Mutex:
                    once.Add($"mutex {string.Join(' ', inputs.Order())}");
                    break;
                case ElementKind.Maintenance:
                    var maintained = element.Inputs.Select(input => Maintained(tree, input, nodes));
                    counted.Add($"maintenance {element.Details.Keyword} {string.Join(' ', maintained)}");
                    break;
            }
        }

        if (tree.SimultaneousDependencies && Law.HasInstantSteps(tree) && tree.Elements.Any(element => element.Kind.IsDynamic()))
        {
            once.Add("simultaneous");
        }

        return [.. counted.Concat(once).Order(StringComparer.Ordinal)];
    }

    /// <summary>A spare gate over one input that is always active, and that no other spare gate lists, fails with it and does nothing else.</summary>
    private static bool IsRelay(FaultTree tree, Element gate) => gate is { Kind: ElementKind.Spare, Inputs: [var only] }
        && tree.SpareModules.IsAlwaysActive(only) && tree.Users[only].Count(user => tree[user].Kind is ElementKind.Spare) == 1;

    /// <summary>Maintenance of a gate reaches the events below it, whether the gate depends on them or not.</summary>
    private static string Maintained(FaultTree tree, int input, int[] nodes) =>
        tree[input].IsBasicEvent ? $"{nodes[input]}" : $"{nodes[input]}({string.Join(' ', EventsBelow(tree, input, nodes))})";

    private static IEnumerable<int> EventsBelow(FaultTree tree, int gate, int[] nodes) =>
        GraphOrder.Below(tree, [gate]).Where(index => tree[index].IsBasicEvent).Select(index => nodes[index]).Order();

    private int[] Enter(FaultTree tree, Func<int, int> partnerOf, bool isSecond)
    {
        var nodes = new int[tree.Count];
        var failsForGood = NormalForm.FailsForGood(tree);
        var restricted = tree.BelowRestrictions();
        foreach (var index in tree.BottomUp)
        {
            var element = tree[index];
            nodes[index] = element.Kind switch
            {
                ElementKind.BasicEvent when EventPairing.IsIdle(tree, index) => SharedLogic.Never,
                ElementKind.BasicEvent => partnerOf(index) is var partner and >= 0 ? partner : _logic.NewEvent(),
                ElementKind.Spare when IsRelay(tree, element) => nodes[element.Inputs[0]],
                ElementKind.Pand when failsForGood => Neighbours(element.Renumber(input => nodes[input])),
                var kind when kind.IsGate() =>
                    _logic.Gate(element.Renumber(input => nodes[input]) with { IsExclusive = element.IsExclusive && !failsForGood }),
                _ => SharedLogic.Never,
            };

            if (budget is not null && element.Kind.HasOutput())
            {
                var isObserved = tree.Users[index].Any(user => tree[user].Kind.IsDynamic());
                if (!isSecond)
                {
                    Remember(element.Name, nodes[index], isObserved);
                }
                else if (element.Kind.IsGate())
                {
                    // A gate need only agree in states that the MUTEXes allow, unless it helps to decide which those are.
                    nodes[index] = Recognise(element.Name, nodes[index], isObserved, failsForGood && !restricted[index] ? _exclusions : []);
                }
            }
        }

        return nodes;
    }

    /// <summary>PAND(a, b, c) = AND(PAND(a, b), PAND(b, c)), and PAND(PAND(a, b), c) is the same, since a PAND fails with its last input.</summary>
    private int Neighbours(Element gate)
    {
        var inputs = gate.Inputs.ToList();
        var pairs = new List<int> { gate.Inputs[0] };
        if (_lastInputs.TryGetValue(inputs[0], out var last))
        {
            inputs[0] = last;
        }
        else if (inputs.Count > 1)
        {
            pairs.Clear();
        }

        pairs = [.. pairs.SelectMany(first => _logic[first].Kind is ElementKind.And && inputs.Count > 1 ? _logic[first].Inputs : [first])];
        pairs.AddRange(inputs.Zip(inputs.Skip(1), (left, right) => _logic.Gate(new Element("", ElementKind.Pand, [left, right]))));
        var node = _logic.Gate(new Element("", ElementKind.And, [.. pairs]));
        if (inputs.Count > 1 && pairs.Count <= LocalGates)
        {
            _lastInputs.TryAdd(node, inputs[^1]);
        }

        return node;
    }

    private void Remember(string name, int node, bool isObserved)
    {
        _named[name] = node;
        if (isObserved && _observed.Add(node))
        {
            _observedBySample.TryAdd(_logic.Sample(node), []);
            _observedBySample[_logic.Sample(node)].Add(node);
        }
    }

    /// <summary>The first tree's node for the same function, if one is found. Each gate recognised keeps the proofs above it small.</summary>
    private int Recognise(string name, int node, bool isObserved, List<int[]> exclusions)
    {
        var namesake = _named.GetValueOrDefault(name, node);
        if (namesake != node && MayAgree(namesake, node, exclusions) && ProveLocally(namesake, node, exclusions))
        {
            node = namesake;
        }

        return isObserved && !_observed.Contains(node) && _observedBySample.TryGetValue(_logic.Sample(node), out var candidates)
            ? candidates.OrderBy(other => other != namesake).FirstOrDefault(other => ProveGlobally(other, node, exclusions), node)
            : node;
    }

    private bool MayAgree(int first, int second, List<int[]> exclusions) => exclusions.Count > 0 || _logic.Sample(first) == _logic.Sample(second);

    private bool AreSameTop(int first, int second, List<int[]> exclusions) =>
        first == second || (budget is not null && MayAgree(first, second, exclusions) && ProveGlobally(first, second, exclusions));

    private bool ProveGlobally(int first, int second, List<int[]> exclusions) =>
        Prove(first, second, [0, 2, int.MaxValue], int.MaxValue, budget!.MaxStates, exclusions);

    /// <summary>A gate may have changed its function where nothing can see that, so only a few of the harder attempts may be in vain.</summary>
    private bool ProveLocally(int first, int second, List<int[]> exclusions)
    {
        var isProved = Prove(first, second, [0, 1, 2], LocalGates, LocalNodes, exclusions)
            || (_vainAttempts < MostVainAttempts && Prove(first, second, [3, 4, 6, 10], 10 * LocalGates, 10 * LocalNodes, exclusions));
        _vainAttempts += isProved ? 0 : 1;
        return isProved;
    }

    private bool Prove(int first, int second, int[] depths, int mostGates, int mostNodes, List<int[]> exclusions)
    {
        try
        {
            Check();
            return depths.Any(depth => _logic.ProveEqual(first, second, depth, mostGates, new Bdd(mostNodes, Check), exclusions));
        }
        catch (NodeLimitException)
        {
            return false;
        }

        void Check() => budget!.Check(topEvent);
    }
}
