using static GalileoTools.Diagrams.ClauseSolver;

namespace GalileoTools.Diagrams;

/// <summary>Terms over unknown times from 0 to never, and the search for times at which given terms occur or do not.</summary>
/// <remarks>
/// A term is an <see cref="int"/>. An unknown time is a point of an order, and a literal that says whether it comes about at all.
/// Whether a term has occurred by some moment depends on nothing later. So cutting off the times at the earlier of two terms shows:
/// they are always equal exactly if, for all times, both occur or neither does.
/// </remarks>
internal sealed class TimeTerms
{
    public const int Never = 0;
    public const int Always = 1;

    private readonly Action<long> _spend;
    private readonly PointOrder _order;
    private readonly List<Node> _nodes = [];
    private readonly Dictionary<int[], int> _numbers = new(ClauseGates.SameNumbers);
    private readonly Dictionary<Comparison, int> _literals = [];

    /// <inheritdoc cref="ClauseSolver(Action{long})"/>
    public TimeTerms(Action<long> spend)
    {
        _spend = spend;
        Solver = new ClauseSolver(spend);
        Gates = new ClauseGates(Solver);
        _order = new PointOrder(Solver, Gates);
        Intern(Shape.Ranked, 1);
        Intern(Shape.Point, PointOrder.Start);
    }

    private enum Shape
    {
        /// <summary>The point whose number is the value.</summary>
        Point,

        /// <summary>The operand if the literal that is the value holds, and otherwise never.</summary>
        Provided,

        /// <summary>The time by which as many operands have occurred as the value says.</summary>
        Ranked,
        Before,
        BeforeOrWith,
    }

    public ClauseSolver Solver { get; }

    public ClauseGates Gates { get; }

    /// <summary>An unknown time, which may be 0 or never.</summary>
    /// <param name="mayTie">Whether it may equal other such times. Any two may both be never.</param>
    public int NewTime(bool mayTie) => Provided(Solver.NewVariable(), Intern(Shape.Point, _order.NewPoint(mayTie)));

    /// <summary>The term if the literal holds, and otherwise never.</summary>
    public int Provided(int literal, int term) => Intern(Shape.Provided, literal, term);

    public int Earliest(params IEnumerable<int> terms) => AtLeast(1, [.. terms.Distinct()]);

    public int Latest(params IEnumerable<int> terms)
    {
        int[] distinct = [.. terms.Distinct()];
        return AtLeast(distinct.Length, distinct);
    }

    public int AtLeast(int count, int[] terms) => count switch
    {
        0 => Always,
        _ when count > terms.Length => Never,
        _ => terms is [var only] ? only : Intern(Shape.Ranked, count, [.. terms.Order()]),
    };

    /// <summary>The first term if it is earlier than the second, and otherwise never.</summary>
    public int Before(int first, int second) => Intern(Shape.Before, 0, first, second);

    /// <summary>The first term if it is no later than the second, and otherwise never.</summary>
    public int BeforeOrWith(int first, int second) => Intern(Shape.BeforeOrWith, 0, first, second);

    /// <summary>A term that occurs if the given one does not. Its time means nothing, so it must not be compared.</summary>
    public int Absent(int term) => Provided(Not(Occurs(term)), Always);

    /// <summary>The same, if an odd number of the terms occurs.</summary>
    public int Odd(IEnumerable<int> terms) => Provided(Gates.Xor([.. terms.Select(Occurs)]), Always);

    /// <summary>The literal for: the term is not never.</summary>
    public int Occurs(int term)
    {
        var goal = new Comparison(term, Never, IsStrict: true);
        for (var pending = new Stack<Comparison>([goal]); pending.TryPeek(out var next);)
        {
            if (_literals.ContainsKey(next))
            {
                pending.Pop();
                continue;
            }

            var parts = PartsOf(next);
            var missing = Array.FindAll(parts, part => !_literals.ContainsKey(part));
            _spend(1 + (parts.Length / 8));
            Array.Reverse(missing);
            Array.ForEach(missing, pending.Push);
            if (missing.Length == 0)
            {
                _literals[next] = Combine(next, Array.ConvertAll(parts, part => _literals[part]));
            }
        }

        return _literals[goal];
    }

    /// <summary>Whether there are times for which all the literals hold. Many cannot hold even without the clauses of the order.</summary>
    public bool IsPossible(IReadOnlyList<int> literals) => Solver.Solve(literals) && (!_order.Close() || Solver.Solve(literals));

    /// <summary>For the times just found, the places in their order of terms from <see cref="NewTime"/> or <see cref="Provided"/>.</summary>
    /// <returns>Whole numbers with gaps, 0 for the time 0, and null for never.</returns>
    public int?[] Ranks(IEnumerable<int> times)
    {
        var ranks = _order.Ranks();
        return [.. times.Select(time => RankOf(_nodes[time]))];

        int? RankOf(Node node)
        {
            while (node.Shape is Shape.Provided && Solver.Holds(node.Value))
            {
                node = _nodes[node.Operands[0]];
            }

            return node.Shape is Shape.Point ? ranks[node.Value] : null;
        }
    }

    /// <summary>A comparison passes down the term to its points, and then down the bound.</summary>
    private Comparison[] PartsOf(Comparison comparison) => _nodes[comparison.Term] switch
    {
        { Shape: Shape.Point } when comparison.Bound == Never || _nodes[comparison.Bound].Shape is Shape.Point => [],
        { Shape: Shape.Point } => [new Comparison(comparison.Bound, comparison.Term, !comparison.IsStrict)],
        { Shape: Shape.Before or Shape.BeforeOrWith, Operands: [var first, var second] } node =>
            [comparison with { Term = first }, new Comparison(first, second, node.Shape is Shape.Before)],
        var node => Array.ConvertAll(node.Operands, operand => comparison with { Term = operand }),
    };

    private int Combine(Comparison comparison, int[] parts)
    {
        var node = _nodes[comparison.Term];
        var bound = _nodes[comparison.Bound];
        return node.Shape switch
        {
            _ when comparison.IsStrict && comparison.Term == comparison.Bound => False,
            Shape.Point when comparison.Bound == Never => True,
            Shape.Point when parts is [var reversed] => Not(reversed),
            Shape.Point => comparison.IsStrict ? _order.Earlier(node.Value, bound.Value) : Not(_order.Earlier(bound.Value, node.Value)),
            Shape.Provided => Gates.And(node.Value, parts[0]),
            Shape.Ranked => Gates.AtLeast(node.Value, parts),
            _ => Gates.And(parts),
        };
    }

    private int Intern(Shape shape, int value, params int[] operands)
    {
        int[] key = [(int)shape, value, .. operands];
        if (_numbers.TryAdd(key, _nodes.Count))
        {
            _spend(1);
            _nodes.Add(new Node(shape, value, operands));
        }

        return _numbers[key];
    }

    private readonly record struct Node(Shape Shape, int Value, int[] Operands);

    /// <summary>The term occurs, and does so before the bound or, unless strict, with it.</summary>
    private readonly record struct Comparison(int Term, int Bound, bool IsStrict);
}
