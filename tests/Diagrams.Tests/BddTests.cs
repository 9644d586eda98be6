namespace GalileoTools.Diagrams.Tests;

public class BddTests
{
    [Fact]
    public void OperationsMatchTruthTablesAndEqualFunctionsAreOneNumber()
    {
        for (var seed = 0; seed < 100; seed++)
        {
            var bdd = new Bdd();
            var formulas = Formula.Random(bdd, seed);
            Assert.All(formulas, formula => Assert.Equal(formula.Table, Formula.TableOf(bdd, formula.Function)));
            Assert.Equal(formulas.DistinctBy(formula => formula.Table).Count(), formulas.DistinctBy(formula => formula.Function).Count());
        }
    }

    [Fact]
    public void RestrictionAndSupportMatchTruthTables()
    {
        var bdd = new Bdd();
        foreach (var formula in Enumerable.Range(0, 10).SelectMany(seed => Formula.Random(bdd, seed)))
        {
            var variables = Enumerable.Range(0, Formula.Variables).ToList();
            Assert.Equal(variables.Where(v => Formula.Rows.Any(row => formula.Holds(row) != formula.Holds(row ^ (1 << v)))), bdd.Support(formula.Function));
            Assert.All(variables, v =>
                Assert.Equal(Formula.TableOf(row => formula.Holds(row | (1 << v))), Formula.TableOf(bdd, bdd.Restrict(formula.Function, v, true))));
        }
    }

    [Fact]
    public void TheLayeredConjunctionGivesTheSameReducedDiagramEvenWhenPaused()
    {
        var (bdd, conjunction) = (new Bdd(), new LayeredConjunction(Formula.Variables, new LayerMemory()));
        var formulas = Enumerable.Range(0, 30).SelectMany(seed => Formula.Random(bdd, seed)).ToList();
        foreach (var (f, g) in formulas.Zip(formulas.Skip(7)))
        {
            conjunction.Begin(bdd.Freeze(f.Function), bdd.Freeze(g.Function));
            var product = Enumerable.Range(0, Formula.Variables + 1).Select(_ => conjunction.Continue(1)).First(result => result is not null)!.Value;
            Assert.Equal(f.Table & g.Table, Formula.TableOf(bdd, bdd.Thaw(product)));
            Assert.Equal(bdd.Freeze(bdd.Thaw(product)).Count, product.Count);
        }
    }

    [Fact]
    public void DepthNeedsNoStack()
    {
        var bdd = new Bdd();
        int[] variables = [.. Enumerable.Range(0, 200_000).Select(bdd.Variable)];
        var (all, any) = (bdd.And(variables), bdd.Or(variables));
        Assert.Equal(all, bdd.And(all, any));
        Assert.Equal(bdd.And(any, Bdd.Not(all)), bdd.Xor(all, any));
        Assert.Equal(bdd.And(variables.AsSpan(..^1)), bdd.Restrict(all, variables.Length - 1, true));
    }

    [Fact]
    public void TheNodeLimitAndThePollStopTheWork()
    {
        Assert.Throws<NodeLimitException>(() => Majority(new Bdd(nodeLimit: 1000)));
        Assert.Throws<TimeoutException>(() => Majority(new Bdd(poll: () => throw new TimeoutException())));

        static int Majority(Bdd bdd) => bdd.AtLeast(200, [.. Enumerable.Range(0, 400).Select(bdd.Variable)]);
    }
}
