using GalileoTools.Diagrams;
using static GalileoTools.Diagrams.ClauseSolver;

namespace GalileoTools.Analysis.ClosedForms;

/// <summary>A factor of a cut sequence: a leaf occurs (<see cref="TemporalOperator.Event"/>), does not, or comes before another.</summary>
internal sealed record SequenceFactor(TemporalOperator Kind, TemporalTerm First, TemporalTerm? Second = null);

/// <summary>Covers the orders of failures in which a term occurs with cut sequences, of which none and no factor can be left out.</summary>
/// <remarks>
/// It takes an order that is not covered yet, lists all factors that hold there, and drops each one without which the rest still imply
/// the term. So every product implies the term, and the search ends only when the term implies their sum.
/// </remarks>
internal sealed class SequenceCover
{
    private readonly TimeTerms _terms;
    private readonly List<(TemporalTerm Term, int Time, bool MayTie)> _leaves = [];
    private readonly Dictionary<string, (int Time, int IsDormant)> _events = [];
    private readonly List<Candidate> _candidates = [];
    private readonly int _occurs;

    /// <param name="root">The term.</param>
    /// <param name="isUnit">Marks modules of the term that stand as one event, and so are leaves too.</param>
    /// <param name="constant">Gives NEVER or ALWAYS for a unit that amounts to it, and otherwise null.</param>
    /// <param name="mayTie">Marks the leaves that may fail together. All others fail at distinct times.</param>
    /// <param name="effort">The limits.</param>
    public SequenceCover(
        TemporalTerm root,
        Func<TemporalTerm, bool> isUnit,
        Func<TemporalTerm, TemporalTerm?> constant,
        Func<TemporalTerm, bool> mayTie,
        FormulaEffort effort)
    {
        _terms = new TimeTerms(effort.Spend);
        var order = PostOrder.From([root], PartsOf);
        Dictionary<TemporalTerm, int> times = [];
        foreach (var term in order)
        {
            var meant = isUnit(term) ? constant(term) : term;
            times[term] = meant is null || term.IsEvent
                ? Leaf(term, mayTie(term))
                : Gate(meant, [.. meant.Operands.Select(operand => times[operand])]);
        }

        _leaves = [.. _leaves.DistinctBy(leaf => leaf.Time)];
        _occurs = _terms.Occurs(times[root]);
        var compared = PostOrder.From(order.Where(term => term.IsComparison && !isUnit(term)), PartsOf).Select(term => times[term]);
        AddCandidates([.. compared], order.Exists(term => term.Kind >= TemporalOperator.Not && !isUnit(term)));

        IEnumerable<TemporalTerm> PartsOf(TemporalTerm term) => isUnit(term) ? [] : term.Operands;
    }

    /// <summary>The products, in the order in which their leaves appear in the term. Null if there are more than the limit.</summary>
    public List<List<SequenceFactor>>? Find(int limit)
    {
        List<(List<Candidate> Factors, int Literal)> products = [];
        while (_terms.IsPossible([_occurs, .. products.Select(product => Not(product.Literal))]))
        {
            if (products.Count == 2 * limit || Widened(HoldingNow()) is not { } factors)
            {
                return null;
            }

            products.Add((factors, _terms.Gates.And(factors.Select(factor => factor.Literal))));
        }

        foreach (var product in products.OrderByDescending(product => product.Factors.Count).ToList())
        {
            if (!_terms.IsPossible([product.Literal, .. products.Where(other => other != product).Select(other => Not(other.Literal))]))
            {
                products.Remove(product);
            }
        }

        var byLeaves = Comparer<int[]>.Create((first, second) => first.AsSpan().SequenceCompareTo(second));
        var sorted = products.Select(product => product.Factors).OrderBy(LeavesOf, byLeaves);
        return products.Count > limit ? null : [.. sorted.Select(Written)];
    }

    private static int[] LeavesOf(List<Candidate> product) =>
        [.. product.SelectMany(factor => (int[])[factor.First, factor.Second ?? factor.First]).Distinct().Order()];

    private List<SequenceFactor> Written(List<Candidate> product) =>
    [
        .. product.OrderBy(factor => (factor.Second is not null, factor.First, factor.Second)).Select(factor =>
            new SequenceFactor(factor.Kind, _leaves[factor.First].Term, factor.Second is { } second ? _leaves[second].Term : null)),
    ];

    private int Leaf(TemporalTerm term, bool mayTie)
    {
        if (term.IsEvent && !_events.ContainsKey(term.Name!))
        {
            _events[term.Name!] = (_terms.NewTime(mayTie), _terms.Solver.NewVariable());
        }

        var time = term.Kind switch
        {
            TemporalOperator.Event => _events[term.Name!].Time,
            TemporalOperator.DormantEvent => _terms.Provided(_events[term.Name!].IsDormant, _events[term.Name!].Time),
            TemporalOperator.ActiveEvent => _terms.Provided(Not(_events[term.Name!].IsDormant), _events[term.Name!].Time),
            _ => _terms.NewTime(mayTie),
        };
        _leaves.Add((term, time, mayTie));
        return time;
    }

    private int Gate(TemporalTerm term, int[] operands) => term.Kind switch
    {
        TemporalOperator.Named => operands[0],
        TemporalOperator.Or => _terms.Earliest(operands),
        TemporalOperator.And => _terms.Latest(operands),
        TemporalOperator.Before => _terms.Before(operands[0], operands[1]),
        TemporalOperator.BeforeOrWith => _terms.BeforeOrWith(operands[0], operands[1]),
        TemporalOperator.AtLeast => _terms.AtLeast(term.Threshold, operands),
        TemporalOperator.Not => _terms.Absent(operands[0]),
        TemporalOperator.Xor => _terms.Odd(operands),
        _ => throw new ArgumentOutOfRangeException(nameof(term), term.Kind, "no operator"),
    };

    private void AddCandidates(HashSet<int> comparedTimes, bool hasNegation)
    {
        foreach (var (index, leaf) in _leaves.Index())
        {
            _candidates.Add(new Candidate(TemporalOperator.Event, index, null, _terms.Occurs(leaf.Time)));
            if (hasNegation)
            {
                _candidates.Add(new Candidate(TemporalOperator.Not, index, null, Not(_terms.Occurs(leaf.Time))));
            }
        }

        var compared = _leaves.Index().Where(leaf => comparedTimes.Contains(leaf.Item.Time)).ToList();
        foreach (var (i, first) in compared)
        {
            foreach (var (j, second) in compared.Where(other => other.Index != i))
            {
                _candidates.Add(new Candidate(TemporalOperator.Before, i, j, _terms.Occurs(_terms.Before(first.Time, second.Time))));
                if (first.MayTie && second.MayTie)
                {
                    _candidates.Add(new Candidate(TemporalOperator.BeforeOrWith, i, j, _terms.Occurs(_terms.BeforeOrWith(first.Time, second.Time))));
                }
            }
        }
    }

    /// <summary>The factors that hold in the order just found, each ahead of those that it helps to imply.</summary>
    private List<Candidate> HoldingNow()
    {
        var ranks = _terms.Ranks(_leaves.Select(leaf => leaf.Time));
        var never = (ranks.Max() ?? 0) + 1;
        return [.. _candidates.Where(factor => _terms.Solver.Holds(factor.Literal)).OrderBy(factor => (Distance(factor), factor.Kind))];

        int? Distance(Candidate factor) => factor switch
        {
            { Second: { } second } => (ranks[second] ?? never) - ranks[factor.First],
            { Kind: TemporalOperator.Not } => int.MinValue,
            _ => int.MaxValue,
        };
    }

    /// <summary>The factors that are left when each in turn is dropped if it can be. Null if not even all of them imply the term.</summary>
    private List<Candidate>? Widened(List<Candidate> factors)
    {
        if (!Imply(factors))
        {
            return null;
        }

        List<Candidate> needed = [];
        var enough = _terms.Solver.Culprits;
        foreach (var (place, factor) in factors.Index())
        {
            // What the last proof did without needs no test.
            if (enough.Contains(factor.Literal))
            {
                if (Imply([.. factors[(place + 1)..], .. needed]))
                {
                    enough = _terms.Solver.Culprits;
                }
                else
                {
                    needed.Add(factor);
                }
            }
        }

        return needed;
    }

    /// <summary>The last factors are assumed first, so that a proof rests on them if it can.</summary>
    private bool Imply(List<Candidate> factors) => !_terms.IsPossible([Not(_occurs), .. factors.Select(factor => factor.Literal).Reverse()]);

    /// <summary>A factor over leaves by their numbers, and the literal that it occurs.</summary>
    private sealed record Candidate(TemporalOperator Kind, int First, int? Second, int Literal);
}
