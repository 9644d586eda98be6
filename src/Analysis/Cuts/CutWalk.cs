namespace GalileoTools.Analysis.Cuts;

/// <summary>Goes through the sets of a family, shortest first, in memory that does not grow with their number.</summary>
/// <remarks>Each order is one depth-first pass, which leaves a branch as soon as its sets are all too short, too long or too unlikely.</remarks>
internal sealed class CutWalk
{
    private readonly CutFamily _family;
    private readonly CutWeights? _weights;
    private readonly double _floor;
    private readonly (int Least, int Most)[] _orders;
    private readonly int[] _literals;
    private readonly Stack<Fork> _forks = new();

    // Inside a module, what has to follow once one of its sets is complete. Entry 0 is the end.
    private readonly List<Sequel> _sequels = [default];
    private int _nextOrder;

    /// <param name="family">The sets.</param>
    /// <param name="weights">Null if there is no cut-off.</param>
    /// <param name="cutoff">The least probability of a set.</param>
    public CutWalk(CutFamily family, CutWeights? weights = null, double cutoff = 0)
    {
        _family = family;
        _weights = cutoff > 0 ? weights : null;
        _floor = CutWeights.Floor(cutoff);
        _orders = family.Orders();
        _literals = new int[_orders[family.Root].Most];
        _nextOrder = family.Root == CutFamily.Empty ? int.MaxValue : _orders[family.Root].Least;
    }

    /// <summary>The literals of the current set, in no particular order, until the next move.</summary>
    public ReadOnlySpan<int> Current => _literals.AsSpan(0, Order);

    public int Order { get; private set; }

    public bool MoveNext()
    {
        while (true)
        {
            while (_forks.TryPop(out var fork))
            {
                _family.Budget.Tick();
                if (Descend(fork))
                {
                    return true;
                }
            }

            if (_nextOrder == int.MaxValue)
            {
                return false;
            }

            Order = _nextOrder;
            _nextOrder = int.MaxValue;
            _forks.Push(new Fork(_family.Root, 0, 0, 1, 0));
        }
    }

    /// <summary>Follows high edges to a complete set, if there is a fitting one, and notes the low edges on the way.</summary>
    private bool Descend(Fork fork)
    {
        var (index, after, length, sequels, weight) = fork;
        _sequels.RemoveRange(sequels, _sequels.Count - sequels);
        while (true)
        {
            var sequel = _sequels[after];
            var (least, most) = _orders[index];
            if (length + most + sequel.Most < Order || (_weights is not null && weight + _weights.Best[index] + sequel.Best < _floor))
            {
                return false;
            }

            if (length + least + sequel.Least > Order)
            {
                _nextOrder = Math.Min(_nextOrder, length + least + sequel.Least);
                return false;
            }

            if (index == CutFamily.Unit)
            {
                if (after == 0)
                {
                    return true;
                }

                (index, after) = (sequel.Term, sequel.Next);
                continue;
            }

            var term = _family[index];
            if (term.Low != CutFamily.Empty)
            {
                _forks.Push(new Fork(term.Low, after, length, _sequels.Count, weight));
            }

            if (term.IsLiteral)
            {
                _literals[length++] = term.Literal;
                weight += _weights?.LogOf(term.Literal) ?? 0;
            }
            else if (term.High != CutFamily.Unit)
            {
                var rest = _orders[term.High];
                var best = (_weights?.Best[term.High] ?? 0) + sequel.Best;
                _sequels.Add(new Sequel(term.High, after, rest.Least + sequel.Least, rest.Most + sequel.Most, best));
                after = _sequels.Count - 1;
            }

            index = term.IsLiteral ? term.High : term.Factor;
        }
    }

    private readonly record struct Fork(int Term, int Sequel, int Length, int Sequels, double Weight);

    /// <summary>A term and the sequel after it, with the bounds of all that they add.</summary>
    private readonly record struct Sequel(int Term, int Next, int Least, int Most, double Best);
}
