using GalileoTools.Diagrams;

namespace GalileoTools.Prover;

/// <summary>Searches all times of failure for some at which the two sides of a law differ.</summary>
internal sealed class AlgebraSearch
{
    private readonly TimeTerms _terms;
    private readonly Dictionary<string, (int Time, int IsDormant)> _names;

    private AlgebraSearch(AlgebraClaim claim, bool distinct, Action<long> spend)
    {
        _terms = new TimeTerms(spend);
        _names = claim.Names.ToDictionary(name => name, _ => (_terms.NewTime(mayTie: !distinct), _terms.Solver.NewVariable()));
    }

    /// <summary>Null if the law holds.</summary>
    /// <param name="claim">The law.</param>
    /// <param name="distinct">Whether no two names may fail at one time.</param>
    /// <param name="spend">Is told of the steps taken, and cancels by throwing.</param>
    public static AlgebraScenario? Counterexample(AlgebraClaim claim, bool distinct, Action<long> spend)
    {
        if (new AlgebraSearch(claim, distinct, spend).Find(claim) is not { } found)
        {
            return null;
        }

        var scenario = Shortened(found, claim, spend).Renumbered();
        return scenario.Refutes(claim) && !(distinct && scenario.HasTie)
            ? scenario
            : throw new ProverFaultException("plain evaluation does not confirm the counterexample to the law");
    }

    /// <summary>Leaves out the failures that are not needed, as far as a few passes over a large law allow.</summary>
    private static AlgebraScenario Shortened(AlgebraScenario scenario, AlgebraClaim claim, Action<long> spend)
    {
        const int MostEvaluations = 1_000_000;
        var failed = claim.Names.Where(scenario.Times.ContainsKey).OrderByDescending(scenario.TimeOf).ToList();
        foreach (var name in failed.Concat(failed).Take(MostEvaluations / claim.Terms.Count))
        {
            spend(0);
            var without = scenario with { Times = scenario.Times.Remove(name) };
            scenario = without.Refutes(claim) ? without : scenario;
        }

        return scenario;
    }

    private AlgebraScenario? Find(AlgebraClaim claim)
    {
        Dictionary<AlgebraTerm, int> times = [];
        claim.Terms.ForEach(term => times[term] = TimeOf(term, [.. claim.PartsOf(term).Select(part => times[part])]));
        if (!_terms.IsPossible([_terms.Gates.Xor(_terms.Occurs(times[claim.Law.Left]), _terms.Occurs(times[claim.Law.Right]))]))
        {
            return null;
        }

        var ranks = claim.Names.Zip(_terms.Ranks(claim.Names.Select(name => _names[name].Time)), (name, rank) => (Name: name, Rank: rank));
        return new AlgebraScenario(
            ranks.Where(each => each.Rank is not null).ToImmutableDictionary(each => each.Name, each => (double)each.Rank!),
            [.. claim.Names.Where(name => _terms.Solver.Holds(_names[name].IsDormant))]);
    }

    private int TimeOf(AlgebraTerm term, int[] x) => term.Kind switch
    {
        AlgebraOperator.Name => x is [var defined] ? defined : _names[term.Name!].Time,
        AlgebraOperator.Dormant => _terms.Provided(_names[term.Name!].IsDormant, _names[term.Name!].Time),
        AlgebraOperator.Active => _terms.Provided(ClauseSolver.Not(_names[term.Name!].IsDormant), _names[term.Name!].Time),
        AlgebraOperator.Or => _terms.Earliest(x),
        AlgebraOperator.And => _terms.Latest(x),
        AlgebraOperator.AtLeast => _terms.AtLeast(term.Threshold, x),
        AlgebraOperator.Not => _terms.Absent(x[0]),
        AlgebraOperator.Xor => _terms.Odd(x),
        AlgebraOperator.Before => _terms.Before(x[0], _terms.Earliest(x[1..])),
        AlgebraOperator.BeforeOrWith => _terms.BeforeOrWith(x[0], _terms.Earliest(x[1..])),
        AlgebraOperator.Simult => Simult(x),
        AlgebraOperator.Pand => _terms.Latest([x[^1], .. x.Zip(x[1..], _terms.BeforeOrWith)]),
        AlgebraOperator.ColdSpare => After(x[1], x[0]),
        AlgebraOperator.WarmSpare => _terms.Earliest(After(x[0], x[2]), After(x[1], x[0]), Simult(x[0], x[1]), Simult(x[0], x[2])),
        _ => _terms.Earliest(After(x[0], x[3]), After(x[2], x[0]), After(x[0], x[1])),
    };

    private int Simult(params int[] times) => _terms.BeforeOrWith(_terms.Latest(times), _terms.Earliest(times));

    /// <summary>The time, if the other is strictly earlier.</summary>
    private int After(int time, int other) => _terms.Latest(time, _terms.Before(other, time));
}
