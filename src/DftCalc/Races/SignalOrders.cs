namespace GalileoTools.DftCalc;

/// <summary>Tries every order of failures and signals in a small tree of static gates, PANDs, spare gates and FDEPs.</summary>
/// <remarks>
/// A state has a cell for each element: <see cref="Failed"/>, or else the place of a spare gate's input in use,
/// or whether a PAND has seen a wrong order.
/// Every step changes a cell for good, so the recursion is no deeper than the tree is large.
/// </remarks>
/// <param name="excerpt">The tree. A gate that it takes as a leaf may fail at any time.</param>
/// <param name="isAwake">Whether an element of the whole tree is active from the start.</param>
/// <param name="isSettledAtOnce">Whether all gates follow a failure in the same step, or each in a step of its own as in DFTCalc.</param>
/// <param name="futures">Gives the numbers by which results are compared.</param>
internal sealed class SignalOrders(Excerpt excerpt, Func<int, bool> isAwake, bool isSettledAtOnce, Futures futures)
{
    private const char Failed = char.MaxValue;
    private const char OutOfOrder = '\u0001';

    /// <summary>A step costs time by the size of the tree, so the limit is on the cells of all states that steps lead to.</summary>
    private static readonly Budget Limit = new() { MaxStates = 20_000_000 };

    private readonly FaultTree _tree = excerpt.Tree;
    private readonly bool[] _isWatched = Watched(excerpt.Tree);
    private readonly Dictionary<string, int[]> _outcomes = [];
    private long _cellsVisited;

    /// <exception cref="BudgetExceededException">There are too many steps.</exception>
    public int Future() => Outcomes(new string('\0', _tree.Count))[0];

    private static bool[] Watched(FaultTree tree) =>
        Causes.Of(tree, tree.BottomUp.Where(gate => tree[gate].Kind is ElementKind.Pand || SparePools.HasRival(tree, gate)));

    /// <summary>The futures in which the steps that take no time can end.</summary>
    private int[] Outcomes(string state)
    {
        if (state[_tree.Top] == Failed)
        {
            return [Futures.Failed];
        }

        if (!_outcomes.TryGetValue(state, out var outcomes))
        {
            var steps = Steps(state);
            _outcomes[state] = outcomes = steps.Count == 0
                ? [futures.Of(Delays(state))]
                : [.. steps.SelectMany(step => Outcomes(After(state, step.Element, step.Cell))).Distinct().Order()];
        }

        return outcomes;
    }

    /// <summary>The changes that are due. One that no priority gate or rival can notice may as well come first.</summary>
    private List<(int Element, char Cell)> Steps(string state)
    {
        List<(int, char)> steps = [];
        for (var element = 0; element < _tree.Count; element++)
        {
            var cell = Due(state, element);
            if (cell != state[element])
            {
                if (!_isWatched[element])
                {
                    return [(element, cell)];
                }

                steps.Add((element, cell));
            }
        }

        return steps;
    }

    private List<(int Delay, int[] Outcomes)> Delays(string state)
    {
        List<(int, int[])> delays = [];
        var isActive = Active(state);
        foreach (var index in Enumerable.Range(0, _tree.Count).Where(index => _tree[index].IsBasicEvent && state[index] != Failed))
        {
            var origin = excerpt.Whole[excerpt.Origins[index]];
            var isSlowed = !isActive[index] && Activation.IsSlowed(origin);
            var isAtRest = origin.IsBasicEvent && (origin.Distribution.NeverFails || (isSlowed && origin.Dormancy.IsZero));
            if (!isAtRest)
            {
                delays.Add(((2 * index) + (isSlowed ? 1 : 0), Outcomes(After(state, index, Failed))));
            }
        }

        return delays;
    }

    private bool[] Active(string state)
    {
        var isActive = new bool[_tree.Count];
        foreach (var element in _tree.BottomUp.Reverse())
        {
            isActive[element] = isAwake(excerpt.Origins[element]) || _tree.Users[element].Any(
                user => isActive[user] && (_tree[user].Kind is ElementKind.Spare ? Uses(state, user, element) : _tree[user].Kind.IsGate()));
        }

        return isActive;
    }

    private string After(string state, int element, char cell)
    {
        _cellsVisited += state.Length;
        Limit.Check(_tree.TopEvent, _cellsVisited);
        var cells = state.ToCharArray();
        cells[element] = cell;
        foreach (var gate in _tree.BottomUp.Where(gate => _tree[gate].Kind.IsGate() && cells[gate] != Failed))
        {
            if (_tree[gate].Kind is ElementKind.Pand && _tree[gate].Inputs.SkipWhile(HasFailed).Any(HasFailed))
            {
                cells[gate] = OutOfOrder;
            }

            if (isSettledAtOnce)
            {
                cells[gate] = Due(cells, gate);
            }
        }

        return new string(cells);

        bool HasFailed(int input) => cells[input] == Failed;
    }

    /// <summary>What the element's cell becomes when it next takes a turn.</summary>
    private char Due(ReadOnlySpan<char> cells, int index)
    {
        var element = _tree[index];
        var cell = cells[index];
        if (cell == Failed || !element.Kind.HasOutput())
        {
            return cell;
        }

        if (element.Kind is ElementKind.Spare)
        {
            return cells[element.Inputs[cell]] == Failed ? Claim(cells, element, cell) : cell;
        }

        var failed = 0;
        foreach (var cause in Causes.Immediate(_tree, index))
        {
            failed += cells[cause] == Failed ? 1 : 0;
        }

        var needed = element.Kind switch
        {
            ElementKind.And or ElementKind.Pand => element.Inputs.Length,
            ElementKind.Vote => element.Threshold,
            _ => 1,
        };
        return failed >= needed && cell != OutOfOrder ? Failed : cell;
    }

    private char Claim(ReadOnlySpan<char> cells, Element gate, int placeInUse)
    {
        for (var place = placeInUse + 1; place < gate.Inputs.Length; place++)
        {
            var isFree = cells[gate.Inputs[place]] != Failed;
            foreach (var rival in _tree.ClaimantsOf(gate.Inputs[place]))
            {
                isFree &= !Uses(cells, rival, gate.Inputs[place]);
            }

            if (isFree)
            {
                return (char)place;
            }
        }

        return Failed;
    }

    private bool Uses(ReadOnlySpan<char> cells, int gate, int input) => cells[gate] != Failed && _tree[gate].Inputs[cells[gate]] == input;
}
