using System.Runtime.CompilerServices;
using GalileoTools.Analysis.ClosedForms;
using GalileoTools.Markov;

namespace GalileoTools.Analysis.Sequences;

/// <summary>Sets of failure orders as one shared deterministic automaton. An order ends as soon as it is in the set.</summary>
/// <remarks>It is stored as a <see cref="FailureGraph"/> without coins: Safe is the empty set, and Failed holds just the empty order.</remarks>
internal sealed class SequenceAutomaton(FormulaEffort effort)
{
    private const int None = FailureGraph.Safe;
    private const int Done = FailureGraph.Failed;

    private readonly FailureGraph _graph = new();
    private readonly Dictionary<(int, int), int> _unions = [];
    private readonly Dictionary<(int, int), int> _minimal = [];

    /// <summary>The minimal cut sequences of a module, under any outcome of its races and coins.</summary>
    /// <param name="module">The module.</param>
    /// <param name="isSilent">Whether a failure goes unmentioned: it is certain, or only a phase.</param>
    public FailureGraph MinimalOrders(DynamicModule module, Func<int, bool> isSilent)
    {
        var all = StateFold.Run<TreeState, int>(module.Initial, state =>
        {
            var moves = module.HasFailed(state) ? null : Moves(module, state);
            effort.Spend((1 + (moves?.Count ?? 0)) * (1 + (module.Elements.Length / 64)));
            return (moves?.Select(move => move.Next) ?? [], setOf => moves is null ? Done : SetOf(moves, setOf));
        });
        _graph.Start = FailureGraph.Surely(Minimal(all, None));
        return _graph;

        int SetOf(List<(int Event, TreeState Next)> moves, Func<TreeState, int> setOf)
        {
            var told = Node(moves.Where(move => move.Event >= 0 && !isSilent(move.Event)).Select(move => (move.Event, setOf(move.Next))));
            return moves.Where(move => move.Event < 0 || isSilent(move.Event)).Aggregate(told, (set, move) => Union(set, setOf(move.Next)));
        }
    }

    /// <summary>Each next state, with the event that fails by itself on the way there, or -1.</summary>
    private static List<(int Event, TreeState Next)> Moves(DynamicModule module, TreeState state)
    {
        var firings = module.Pending(state, orderChances: true);
        var hits = firings.Select(firing => (firing.Cause == firing.Dependent ? firing.Cause : -1, firing.Hit));
        var misses = firings.Where(firing => firing.Miss is not null).Select(firing => (-1, firing.Miss!));
        return firings is [] ? module.Failures(state).ConvertAll(failure => (failure.Event, failure.Next)) : [.. hits, .. misses];
    }

    private IEnumerable<(int Event, int Next)> Edges(int set) => _graph[set].Steps.Select(step => (step.Event, step.Branches[0].State));

    private int Node(IEnumerable<(int Event, int Next)> edges)
    {
        ImmutableArray<FailureStep> steps =
        [
            .. edges.Where(edge => edge.Next != None).AggregateBy(edge => edge.Event, None, (set, edge) => Union(set, edge.Next))
                .OrderBy(edge => edge.Key).Select(edge => new FailureStep(edge.Key, IsDormant: false, FailureGraph.Surely(edge.Value))),
        ];
        effort.Spend(1 + steps.Length);
        return _graph.Intern(new FailureState(HasFailed: false, steps));
    }

    private int Union(int first, int second)
    {
        var (low, high) = (Math.Min(first, second), Math.Max(first, second));
        if (low is None or Done || low == high)
        {
            return low == None ? high : low;
        }

        RuntimeHelpers.EnsureSufficientExecutionStack();
        return _unions.TryGetValue((low, high), out var union) ? union : _unions[(low, high)] = Node(Edges(low).Concat(Edges(high)));
    }

    /// <summary>The orders in the set that have no proper subsequence in it, and no subsequence at all in <paramref name="shorter"/>.</summary>
    private int Minimal(int set, int shorter)
    {
        if (set is None or Done || shorter == Done || set == shorter)
        {
            return shorter == Done || set == shorter ? None : set;
        }

        if (!_minimal.TryGetValue((set, shorter), out var minimal))
        {
            // A shorter order either leaves out the next event or takes it.
            RuntimeHelpers.EnsureSufficientExecutionStack();
            var skipping = Union(set, shorter);
            _minimal[(set, shorter)] = minimal = Node(Edges(set).Select(edge =>
                (edge.Event, Minimal(edge.Next, Union(skipping, _graph.StepOf(shorter, edge.Event)?.Branches[0].State ?? None)))));
        }

        return minimal;
    }
}
