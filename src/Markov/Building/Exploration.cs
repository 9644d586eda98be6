using System.Runtime.InteropServices;

namespace GalileoTools.Markov;

/// <summary>Walks a mechanism's states depth first, and lumps each as soon as all of its successors are lumped.</summary>
internal sealed class Exploration(Successors successors, Lumping lumping, Budget budget, string module)
{
    private const int Unexplored = -1;
    private const long MaxBytes = 2L << 30;

    private readonly List<int> _lumped = [];
    private readonly List<Transition> _transitions = [];
    private readonly Stack<Visit> _path = new();
    private int _steps;

    /// <summary>The number of the initial state in the lumping.</summary>
    public int Run()
    {
        Action check = Check;
        Enter(0, check);
        while (_path.TryPop(out var visit))
        {
            var next = visit.Next;
            while (next < _transitions.Count && _lumped[_transitions[next].Target] != Unexplored)
            {
                next++;
            }

            if (next < _transitions.Count)
            {
                _path.Push(visit with { Next = next });
                Enter(_transitions[next].Target, check);
            }
            else
            {
                _lumped[visit.State] = Lump(visit);
                CollectionsMarshal.SetCount(_transitions, visit.First);
            }
        }

        return _lumped[0];
    }

    private void Enter(int state, Action check)
    {
        var first = _transitions.Count;
        var (kind, label) = successors.Expand(state, _transitions, check);
        _path.Push(new Visit(state, kind, label, first, first));
        Check();
        while (_lumped.Count < successors.States.Count)
        {
            _lumped.Add(Unexplored);
        }
    }

    private int Lump(Visit visit)
    {
        var transitions = CollectionsMarshal.AsSpan(_transitions)[visit.First..];
        foreach (ref var transition in transitions)
        {
            transition = transition with { Target = _lumped[transition.Target] };
        }

        if (visit.Kind is StateKind.Timed)
        {
            return lumping.Add(StateKind.Timed, visit.Label, transitions);
        }

        for (var choice = 0; choice < transitions.Length / 2; choice++)
        {
            var toss = transitions.Slice(2 * choice, 2);
            var target = toss[0].Target == toss[1].Target ? toss[0].Target : lumping.Add(StateKind.Chance, 0, toss);
            transitions[choice] = new Transition(target, WeightTable.One);
        }

        return lumping.Add(StateKind.Choice, 0, transitions[..(transitions.Length / 2)]);
    }

    private void Check()
    {
        var states = successors.States;
        if (_steps++ % 1024 != 0 && states.Count <= budget.MaxStates)
        {
            return;
        }

        budget.Check(module, states.Count);
        if (states.Bytes > MaxBytes)
        {
            throw new BudgetExceededException(
                $"the {states.Count} states of the module \"{module}\" so far take more than the limit of {MaxBytes >> 30} GB");
        }

        budget.Progress?.Report($"{module}: {states.Count} states");
    }

    /// <summary>A state on the path, whose transitions begin at First. Those before Next lead to lumped states.</summary>
    private readonly record struct Visit(int State, StateKind Kind, ulong Label, int First, int Next);
}
