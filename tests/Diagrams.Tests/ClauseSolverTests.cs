namespace GalileoTools.Diagrams.Tests;

public class ClauseSolverTests
{
    [Fact]
    public void RandomClausesUnderAssumptionsAgreeWithATruthTable()
    {
        const int Count = 10;
        var random = new Random(1);
        var satisfiable = 0;
        for (var round = 0; round < 100; round++)
        {
            var solver = new ClauseSolver(_ => { });
            int[] variables = [.. Enumerable.Range(0, Count).Select(_ => solver.NewVariable())];
            var rows = Enumerable.Range(0, 1 << Count).ToList();
            List<int[]> clauses = [];
            for (var query = 0; query < 50; query++)
            {
                clauses.Add(Literals(3));
                solver.Add(clauses[^1]);
                rows.RemoveAll(row => !clauses[^1].Any(literal => Holds(literal, row)));
                var assumptions = Literals(random.Next(5));
                var isSolved = solver.Solve(assumptions);

                Assert.Equal(CanHold(assumptions), isSolved);
                Assert.True(isSolved ? assumptions.All(solver.Holds) && clauses.All(clause => clause.Any(solver.Holds)) : !CanHold(solver.Culprits));
                Assert.Empty(solver.Culprits.Except(assumptions));
                satisfiable += isSolved ? 1 : 0;
            }

            int[] Literals(int count) => [.. Enumerable.Range(0, count).Select(_ => variables[random.Next(Count)] + random.Next(2))];
            bool CanHold(IEnumerable<int> literals) => rows.Exists(row => literals.All(literal => Holds(literal, row)));
        }

        Assert.InRange(satisfiable, 1000, 4500);

        static bool Holds(int literal, int row) => ((row >> ((literal / 2) - 1)) & 1) != (literal & 1);
    }

    /// <summary>The refutation takes enough conflicts for learned clauses to be forgotten.</summary>
    [Theory]
    [InlineData(8, true)]
    [InlineData(9, false)]
    public void EightHolesTakeEightPigeons(int pigeons, bool fit)
    {
        var solver = new ClauseSolver(_ => { });
        var sits = Enumerable.Range(0, pigeons).Select(_ => Enumerable.Range(0, 8).Select(_ => solver.NewVariable()).ToArray()).ToArray();
        foreach (var (pigeon, holes) in sits.Index())
        {
            solver.Add(holes);
            foreach (var (mine, theirs) in sits[..pigeon].SelectMany(other => holes.Zip(other)))
            {
                solver.Add(ClauseSolver.Not(mine), ClauseSolver.Not(theirs));
            }
        }

        Assert.Equal(fit, solver.Solve([]));
    }
}
