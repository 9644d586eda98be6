using GalileoTools.Diagrams;

namespace GalileoTools.Analysis.ClosedForms;

/// <summary>
/// The probability of a Boolean function as a person would write it: an AND or OR of functions that share no variable wherever
/// it is one, and otherwise two cases by the variable that unties the most.
/// </summary>
/// <remarks>So x·a + x·b + c becomes 1 - R_c * (1 - F_x * (1 - R_a * R_b)), in which each event occurs once.</remarks>
internal sealed class Factorisation
{
    /// <summary>A larger diagram gives nothing that a person would read, however it is written.</summary>
    private const int MostNodes = 2000;

    private const int StepsPerNode = 1000;
    private const int MostSteps = 300_000;

    private readonly Bdd _bdd = new();
    private readonly Dictionary<int, int[]> _conjuncts = new() { [Bdd.False] = [], [Bdd.True] = [] };
    private readonly Dictionary<int, Split> _splits = [];
    private readonly FormulaEffort _effort;
    private long _stepsLeft;

    private Factorisation(FormulaEffort effort, int steps)
    {
        _effort = effort;
        _stepsLeft = steps;
    }

    private enum Joint
    {
        All,
        Any,
        Cases,
    }

    /// <summary>Null if the function is a chain of ANDs and ORs already, or the search is not worth its time.</summary>
    public static LifeFormulas? Of(Bdd bdd, int function, Func<int, LifeFormulas> leaf, LifeLogic logic, FormulaEffort effort)
    {
        var nodes = bdd.BottomUp(function);
        if (nodes.Count > MostNodes || nodes.TrueForAll(node => bdd.High(node) == Bdd.True || bdd.Low(node) == Bdd.False))
        {
            return null;
        }

        // The search has a diagram of its own, so that what it tries does not count against the budget's nodes.
        var search = new Factorisation(effort, Math.Min(MostSteps, StepsPerNode * nodes.Count));
        var copies = new Dictionary<int, int> { [Bdd.False] = Bdd.False, [Bdd.True] = Bdd.True };
        foreach (var node in nodes)
        {
            copies[node] = search._bdd.Decide(bdd.VariableOf(node), copies[bdd.Low(node)], copies[bdd.High(node)]);
        }

        return search.Formulas(copies[function], leaf, logic);
    }

    private LifeFormulas? Formulas(int root, Func<int, LifeFormulas> leaf, LifeLogic logic)
    {
        var order = StateFold.Order([root], function => Bdd.IsConstant(function) || _stepsLeft < 0 ? [] : SplitOf(function).Operands);
        if (_stepsLeft < 0)
        {
            return null;
        }

        var uses = _splits.Values.SelectMany(split => split.Operands).CountBy(operand => operand).ToDictionary();
        var lives = new Dictionary<int, LifeFormulas> { [Bdd.False] = LifeFormulas.Never, [Bdd.True] = LifeFormulas.Always };
        foreach (var function in order.Where(function => !Bdd.IsConstant(function)))
        {
            var split = _splits[function];
            List<LifeFormulas> operands = [.. split.Operands.Select(operand => lives[operand])];
            var life = split.Joint switch
            {
                Joint.All => logic.All(operands),
                Joint.Any => logic.Any(operands),
                _ => logic.Choice(leaf(split.Variable), operands[0], operands[1]),
            };
            lives[function] = function == root || IsLiteral(function) ? life : LifeLogic.AsOperand(life, uses[function]);
        }

        return lives[root];
    }

    private Split SplitOf(int function) => _splits[function] = Independent(function) ?? _bdd.Support(function)
        .Select(variable => new Split(Joint.Cases, [Given(function, variable, true), Given(function, variable, false)], variable))
        .MinBy(cases => Weight(cases.Operands))!;

    /// <summary>The function as an AND or OR of independent ones, single variables first; null if it is neither.</summary>
    private Split? Independent(int function)
    {
        if (Conjuncts(function) is [_, _, ..] conjuncts)
        {
            return new Split(Joint.All, InReadingOrder(conjuncts));
        }

        return Conjuncts(Bdd.Not(function)) is [_, _, ..] negated ? new Split(Joint.Any, InReadingOrder(negated.Select(Bdd.Not))) : null;

        int[] InReadingOrder(IEnumerable<int> operands) => [.. operands.OrderByDescending(IsLiteral).ThenBy(_bdd.VariableOf)];
    }

    private bool IsLiteral(int function) => Bdd.IsConstant(_bdd.Low(function)) && Bdd.IsConstant(_bdd.High(function));

    private int Given(int function, int variable, bool value) => _stepsLeft < 0 ? Bdd.False : _bdd.Restrict(function, variable, value);

    /// <summary>About how many symbols the functions take: one for a variable that is untied, and two for each node of what stays tied.</summary>
    private int Weight(int[] functions)
    {
        var weight = 0;
        for (var pending = new Stack<int>(functions.Where(function => !Bdd.IsConstant(function))); pending.TryPop(out var function);)
        {
            if (Independent(function) is { } split)
            {
                pending.PushAll(split.Operands);
            }
            else
            {
                weight += IsLiteral(function) ? 1 : 2 * _bdd.BottomUp(function).Count;
            }
        }

        _effort.Budget.Check(_effort.Module);
        _stepsLeft -= 1 + weight;
        return weight;
    }

    /// <summary>The most functions without a common variable whose AND this one is.</summary>
    /// <remarks>They are unique, so those that do without the first variable are the ones that its two branches share.</remarks>
    private int[] Conjuncts(int function) => StateFold.Run<int, int[]>(
        function, node => ([_bdd.Low(node), _bdd.High(node)], of => Conjuncts(node, of(_bdd.Low(node)), of(_bdd.High(node)))), _conjuncts);

    private int[] Conjuncts(int node, int[] low, int[] high)
    {
        _stepsLeft -= 1 + ((low.Length + high.Length) / 16);
        var variable = _bdd.VariableOf(node);
        if (_bdd.Low(node) == Bdd.False)
        {
            return [_bdd.Variable(variable), .. high];
        }

        if (_bdd.High(node) == Bdd.False)
        {
            return [Bdd.Not(_bdd.Variable(variable)), .. low];
        }

        int[] shared = [.. high.Intersect(low)];
        return shared.Length == 0 ? [node] : [_bdd.Decide(variable, Rest(low), Rest(high)), .. shared];

        int Rest(int[] conjuncts) => _bdd.And([.. conjuncts.Except(shared)]);
    }

    /// <summary>For cases, the operands are the function with the variable true and false.</summary>
    private sealed record Split(Joint Joint, int[] Operands, int Variable = -1);
}
