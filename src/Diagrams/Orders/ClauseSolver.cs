using System.Runtime.InteropServices;

namespace GalileoTools.Diagrams;

/// <summary>Finds values that satisfy a growing set of clauses, by learning a clause from each conflict.</summary>
/// <remarks>A literal is twice its variable, plus one for the negation. The variable 0 is false, so the constants are those of a Bdd.</remarks>
internal sealed class ClauseSolver
{
    public const int False = 0;
    public const int True = 1;

    private const int AssignmentsPerStep = 32;
    private const int ConflictsPerRestart = 100;
    private const int Forgotten = -1;

    private readonly Action<long> _spend;
    private readonly DecisionQueue _queue = new();
    private readonly List<int> _trail = [];
    private readonly List<int> _levelStarts = [];
    private readonly List<List<Watch>> _watches = [];
    private List<int[]> _learned = [];
    private Assignment[] _variables = new Assignment[16];
    private bool[] _holds = new bool[32];
    private int _propagated;
    private int _learnedLimit = 4000;
    private long _assignments;
    private bool _isContradictory;

    /// <param name="spend">Is told of the work done, in steps: a clause, or a few assignments. It cancels by throwing.</param>
    public ClauseSolver(Action<long> spend)
    {
        _spend = spend;
        Add(Not(NewVariable()));
    }

    /// <summary>After <see cref="Solve"/> has found no values: some of its assumptions, which already cannot hold together.</summary>
    public HashSet<int> Culprits { get; private set; } = [];

    private int Level => _levelStarts.Count;

    public static int Not(int literal) => literal ^ 1;

    /// <summary>The plain literal of a new variable.</summary>
    public int NewVariable()
    {
        var literal = _watches.Count;
        if (literal == _holds.Length)
        {
            Array.Resize(ref _holds, 2 * literal);
            Array.Resize(ref _variables, literal);
        }

        _watches.Add([]);
        _watches.Add([]);
        _queue.Add();
        return literal;
    }

    /// <summary>The value that <see cref="Solve"/> found. It lasts until the next clause is added.</summary>
    public bool Holds(int literal) => _holds[literal];

    /// <summary>Demands that one of the literals holds.</summary>
    public void Add(params IEnumerable<int> literals)
    {
        _spend(1);
        Backtrack(0);
        int[] clause = [.. literals.Where(literal => !_holds[Not(literal)]).Distinct()];
        if (clause.Length == 0)
        {
            _isContradictory = true;
        }
        else if (!Array.Exists(clause, Holds))
        {
            Attach(clause);
        }
    }

    /// <summary>Whether the clauses and the assumptions can all hold.</summary>
    public bool Solve(IReadOnlyList<int> assumptions)
    {
        Backtrack(0);
        Culprits = [];
        var conflicts = 0;
        var luby = (Index: 1, Value: 1);
        while (!_isContradictory)
        {
            if (Propagate() is { } conflict)
            {
                Learn(conflict);
                if (++conflicts >= ConflictsPerRestart * luby.Value)
                {
                    conflicts = 0;
                    luby = (luby.Index & -luby.Index) == luby.Value ? (luby.Index + 1, 1) : (luby.Index, 2 * luby.Value);
                    Restart();
                }
            }
            else if (Level < assumptions.Count)
            {
                if (_holds[Not(assumptions[Level])])
                {
                    Blame(assumptions[Level]);
                    return false;
                }

                Decide(assumptions[Level]);
            }
            else if (_queue.FirstOpen(_holds) is { } variable)
            {
                Decide(_variables[variable].WasTrue ? 2 * variable : Not(2 * variable));
            }
            else
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>A clause watches its first two literals, and needs no look until one of them is false.</summary>
    private void Attach(int[] clause)
    {
        if (clause.Length == 1)
        {
            Assign(clause[0], null);
            return;
        }

        _watches[clause[0]].Add(new Watch(clause, clause[1]));
        _watches[clause[1]].Add(new Watch(clause, clause[0]));
    }

    private void Decide(int literal)
    {
        _levelStarts.Add(_trail.Count);
        if (!_holds[literal])
        {
            Assign(literal, null);
        }
    }

    private void Assign(int literal, int[]? reason)
    {
        _holds[literal] = true;
        _variables[literal >> 1] = new Assignment(Level, reason, WasTrue: (literal & 1) == 0);
        _trail.Add(literal);
        if (++_assignments % AssignmentsPerStep == 0)
        {
            _spend(1);
        }
    }

    private void Backtrack(int level)
    {
        if (level < Level)
        {
            var start = _levelStarts[level];
            foreach (var literal in CollectionsMarshal.AsSpan(_trail)[start..])
            {
                _holds[literal] = false;
                _queue.Reopen(literal >> 1);
            }

            CollectionsMarshal.SetCount(_trail, start);
            CollectionsMarshal.SetCount(_levelStarts, level);
            _propagated = start;
        }
    }

    /// <summary>Assigns every literal that is the last hope of a clause. Gives a clause that has none left, if there is one.</summary>
    private int[]? Propagate()
    {
        int[]? conflict = null;
        while (conflict is null && _propagated < _trail.Count)
        {
            var lost = Not(_trail[_propagated++]);
            var watches = CollectionsMarshal.AsSpan(_watches[lost]);
            var kept = 0;
            foreach (var watch in watches)
            {
                if (conflict is not null || _holds[watch.Other])
                {
                    watches[kept++] = watch;
                }
                else if (!MovesOn(watch.Clause, lost))
                {
                    var last = watch.Clause[0];
                    watches[kept++] = watch with { Other = last };
                    if (_holds[Not(last)])
                    {
                        conflict = watch.Clause;
                    }
                    else if (!_holds[last])
                    {
                        Assign(last, watch.Clause);
                    }
                }
            }

            CollectionsMarshal.SetCount(_watches[lost], kept);
        }

        return conflict;
    }

    /// <summary>Lets the clause watch another literal than the lost one, if it must and can. The one that it still watches comes first.</summary>
    private bool MovesOn(int[] clause, int lost)
    {
        clause[0] = clause[0] == lost ? clause[1] : clause[0];
        clause[1] = lost;
        for (var place = 2; place < clause.Length && !_holds[clause[0]]; place++)
        {
            if (!_holds[Not(clause[place])])
            {
                clause[1] = clause[place];
                clause[place] = lost;
                _watches[clause[1]].Add(new Watch(clause, clause[0]));
                return true;
            }
        }

        return false;
    }

    /// <summary>Resolves the conflict with its reasons until one literal of the last level is left, and goes back to where that follows.</summary>
    private void Learn(int[] conflict)
    {
        if (Level == 0)
        {
            _isContradictory = true;
            return;
        }

        HashSet<int> seen = [];
        List<int> earlier = [];
        var place = _trail.Count;
        var open = Meet(conflict);
        while (true)
        {
            place = _trail.FindLastIndex(place - 1, literal => seen.Contains(literal >> 1));
            if (--open == 0)
            {
                break;
            }

            open += Meet(ReasonOf(_trail[place])!);
        }

        int[] clause = [Not(_trail[place]), .. earlier.Where(literal => !FollowsFromTheRest(literal)).OrderByDescending(LevelOf)];
        _spend(1);
        _queue.MoveToFront(seen);
        Backtrack(clause.Length == 1 ? 0 : LevelOf(clause[1]));
        Attach(clause);
        if (clause.Length > 1)
        {
            _learned.Add(clause);
            Assign(clause[0], clause);
        }

        // Notes the literals that are new, and counts those of the last level.
        int Meet(int[] literals)
        {
            List<int> fresh = [.. literals.Where(literal => LevelOf(literal) > 0 && seen.Add(literal >> 1))];
            earlier.AddRange(fresh.Where(literal => LevelOf(literal) < Level));
            return fresh.Count(literal => LevelOf(literal) == Level);
        }

        bool FollowsFromTheRest(int literal) => ReasonOf(literal)?.All(other => LevelOf(other) == 0 || seen.Contains(other >> 1)) == true;
    }

    /// <summary>Follows the reasons why an assumption is false back to other assumptions, which are the only decisions so far.</summary>
    private void Blame(int assumption)
    {
        Culprits = [assumption];
        HashSet<int> seen = [assumption >> 1];
        for (var place = _trail.Count - 1; place >= 0 && LevelOf(_trail[place]) > 0; place--)
        {
            var literal = _trail[place];
            if (seen.Contains(literal >> 1))
            {
                if (ReasonOf(literal) is { } reason)
                {
                    seen.UnionWith(reason.Select(other => other >> 1));
                }
                else
                {
                    Culprits.Add(literal);
                }
            }
        }
    }

    /// <summary>Takes back all decisions, and now and then forgets the longer half of what was learned.</summary>
    private void Restart()
    {
        Backtrack(0);
        if (_learned.Count > _learnedLimit)
        {
            var byLength = _learned.OrderBy(clause => clause.Length).ToList();
            _learned = byLength[..(byLength.Count / 2)];
            byLength[_learned.Count..].ForEach(clause => clause[0] = Forgotten);
            _watches.ForEach(watches => watches.RemoveAll(watch => watch.Clause[0] == Forgotten));
            _learnedLimit += 300;
        }
    }

    private int LevelOf(int literal) => _variables[literal >> 1].Level;

    private int[]? ReasonOf(int literal) => _variables[literal >> 1].Reason;

    private readonly record struct Assignment(int Level, int[]? Reason, bool WasTrue);

    /// <summary>A clause, and another of its literals: while that holds, the clause need not even be read.</summary>
    private readonly record struct Watch(int[] Clause, int Other);
}
