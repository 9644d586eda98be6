using static GalileoTools.Diagrams.ClauseSolver;

namespace GalileoTools.Diagrams;

/// <summary>An unknown order of points in time, as literals that say which of two is earlier.</summary>
/// <remarks>
/// Only pairs that are asked about get literals. Once chords are added so that every longer cycle of pairs has one, the literals
/// describe an order as soon as each triangle does (Bryant and Velev, "Boolean Satisfiability with Transitivity Constraints").
/// So points that are never compared, directly or through others, cost nothing.
/// </remarks>
internal sealed class PointOrder(ClauseSolver solver, ClauseGates gates)
{
    /// <summary>The point that no other precedes. Any one point may tie with it.</summary>
    public const int Start = 0;

    private readonly List<bool> _mayTie = [true];
    private readonly List<SortedSet<int>> _neighbours = [[]];
    private readonly Dictionary<(int, int), int> _earlier = [];
    private bool _isClosed = true;

    /// <param name="mayTie">Whether it may coincide with other such points.</param>
    public int NewPoint(bool mayTie)
    {
        _mayTie.Add(mayTie);
        _neighbours.Add([]);
        return _mayTie.Count - 1;
    }

    /// <summary>The literal for: the first point is strictly earlier than the second.</summary>
    public int Earlier(int first, int second)
    {
        if (first == second || second == Start)
        {
            return False;
        }

        if (!_earlier.ContainsKey((first, second)))
        {
            _neighbours[first].Add(second);
            _neighbours[second].Add(first);
            _isClosed = false;
            var forth = _earlier[(first, second)] = solver.NewVariable();
            if (first != Start)
            {
                var back = _earlier[(second, first)] = MayTie(first, second) ? solver.NewVariable() : Not(forth);
                solver.Add(Not(forth), Not(back));
            }
        }

        return _earlier[(first, second)];
    }

    /// <summary>Adds the clauses that make the literals an order. False if they were all there.</summary>
    public bool Close()
    {
        if (_isClosed)
        {
            return false;
        }

        if (_neighbours[Start].Count > 0)
        {
            LimitTiesAtStart();
        }

        // Points are taken out one by one, those with the fewest neighbours first, and the neighbours of each are joined.
        var left = _neighbours.ConvertAll(neighbours => new SortedSet<int>(neighbours));
        var queue = new PriorityQueue<int, (int Degree, int Point)>(left.Select((neighbours, point) => (point, (neighbours.Count, point))));
        while (queue.TryDequeue(out var point, out var priority))
        {
            if (priority.Degree == left[point].Count)
            {
                int[] around = [.. left[point]];
                left[point].Clear();
                foreach (var (place, first) in around.Index())
                {
                    left[first].Remove(point);
                    left[first].UnionWith(around.Where(other => other != first));
                    queue.Enqueue(first, (left[first].Count, first));
                    Array.ForEach(around[..place], second => AddTriangle(point, first, second));
                }
            }
        }

        _isClosed = true;
        return true;
    }

    /// <summary>The place of each point in the order that the solver found, from 0 for the start. Points tie only where its values say so.</summary>
    public int[] Ranks()
    {
        var ties = Ties();
        var waiting = ties.Select(tie => tie.Sum(point => _neighbours[point].Count(other => IsEarlier(other, point)))).ToArray();
        var tieOf = ties.SelectMany((tie, index) => tie.Select(point => (point, index))).ToDictionary();
        var ready = new Queue<int>(Enumerable.Range(0, ties.Count).Where(tie => waiting[tie] == 0));
        var ranks = new int[_mayTie.Count];
        for (var rank = 0; ready.TryDequeue(out var tie); rank++)
        {
            foreach (var point in ties[tie])
            {
                ranks[point] = rank;
                foreach (var later in _neighbours[point].Where(other => IsEarlier(point, other) && --waiting[tieOf[other]] == 0))
                {
                    ready.Enqueue(tieOf[later]);
                }
            }
        }

        return ranks;
    }

    private bool MayTie(int first, int second) => first == Start || second == Start || (_mayTie[first] && _mayTie[second]);

    private bool IsEarlier(int first, int second) => solver.Holds(Earlier(first, second));

    /// <summary>The points, grouped by their time. The first group is the start's.</summary>
    private List<List<int>> Ties()
    {
        List<List<int>> ties = [];
        HashSet<int> seen = [];
        foreach (var first in Enumerable.Range(0, _mayTie.Count).Where(seen.Add))
        {
            List<int> tie = [first];
            for (var next = 0; next < tie.Count; next++)
            {
                var point = tie[next];
                tie.AddRange(_neighbours[point].Where(other => !IsEarlier(point, other) && !IsEarlier(other, point) && seen.Add(other)));
            }

            ties.Add(tie);
        }

        return ties;
    }

    /// <summary>Two points that are never compared could still tie by both being at the start.</summary>
    private void LimitTiesAtStart()
    {
        var compared = Enumerable.Range(1, _mayTie.Count - 1).Where(point => _neighbours[point].Count > 0).ToList();
        var atStart = compared.ToLookup(point => _mayTie[point], point => Not(Earlier(Start, point)));
        solver.Add(Not(gates.AtLeast(2, [gates.Or(atStart[true]), .. atStart[false]])));
    }

    private void AddTriangle(int a, int b, int c)
    {
        AddTransitivity(a, b, c);
        AddTransitivity(c, b, a);

        // Without ties, those two forbid both ways round, and the other four are the same.
        if (MayTie(a, b) || MayTie(b, c) || MayTie(a, c))
        {
            AddTransitivity(b, c, a);
            AddTransitivity(a, c, b);
            AddTransitivity(c, a, b);
            AddTransitivity(b, a, c);
        }
    }

    /// <summary>If a ≤ b and b ≤ c, then a ≤ c.</summary>
    private void AddTransitivity(int a, int b, int c) => solver.Add(Earlier(b, a), Earlier(c, b), Not(Earlier(c, a)));
}
