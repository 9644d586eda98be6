namespace GalileoTools.Prover.Tests;

public sealed class GroundsTests
{
    private const string Structure = "like-named events fail both trees in the same way, whatever their distributions";
    private const string Undetermined = "whether the trees agree only by their rates was not determined";

    /// <summary>Replays an order by the reference, and prints whether just the given tree has then failed, however races go.</summary>
    private const string Replay = """
        import dftref, sys
        def failed(path, order):
            rules = dftref.Semantics(dftref.load(path))
            def settle(state):
                moves = [after for choice in rules.choices(state) for _, after in choice]
                return set().union(*map(settle, moves)) if moves else {state}
            states = settle(rules.initial())
            for event in order:
                states = set().union(*(settle(rules.fail(state, event) or state) for state in states))
            return {rules.top in state.failed for state in states}
        for line in open(sys.argv[1]):
            failing, working, *order = line.split()
            print(failed(failing, order) == {True} and failed(working, order) == {False})
        """;

    private static readonly EquivalenceOptions Asking = new() { FindGrounds = true };

    [Theory]
    [InlineData("t pand a b; a=1; b=1", "t pand a b; b=1; a=1", Structure)]
    [InlineData("t pand a b; a=1; b=1", "t and g b; g por a b; a=1; b=1", Structure)]
    [InlineData("t or a b; a=1; b=2", "t or a b; a=2; b=1", Structure)]
    [InlineData("t or a g; g and a b; a=1; b=2", "t or a; a=1", Structure)]
    [InlineData("t wsp a b; f fdep c a b; a=1; b=1@0.5; c=1", "t or c g; g wsp a b; a=1; b=1@0.5; c=1", Structure)]
    [InlineData("t and a g; g or b c; a=1; b=1; c=1", "t and b g; g or a c; a=1; b=1; c=1", "only by their rates: after")]
    [InlineData("t pand a b; a=1; b=1", "t pand b a; a=1; b=1", "only by their rates: after")]
    [InlineData("t or a b; a=1; b=2", "t or a; a=3", "they do not have the same events, and only the first has \"b\"")]
    [InlineData("t pand c x; c=1; x=3", "t pand c g; g or a b; a=1; b=2; c=1", "they do not have the same events")]

    // An event with a chance fails at time 0 or never, so these agree for any rates, and no order may put it after a delay.
    [InlineData("t pand p a; a=1; p prob=0.3", "t and p a; a=1; p prob=0.3", Undetermined)]
    [InlineData("t por p a; a=1; p prob=0.3", "t or p; p prob=0.3", Undetermined)]
    [InlineData("t and a p; a=1; p prob=0.3", "t and b p; b=1; p prob=0.3", "they do not have the same events")]
    [InlineData("t pand p a b; a=1; b=1; p prob=0.3", "t pand p b a; a=1; b=1; p prob=0.3", "only by their rates: after \"p\", then")]
    [InlineData("t and a p; a=1; b=1; p prob=0.3", "t and b p; a=1; b=1; p prob=0.3", "only by their rates: after \"p\", then")]
    [InlineData("t wsp a b; a=1@0.5; b=1@0.5", "t wsp b a; a=1@0.5; b=1@0.5", Undetermined)]
    public void SaysWhyEquivalentTreesAgree(string first, string second, string grounds)
    {
        var verdict = Pairs.Check(first, second, Asking);

        Assert.Equal(VerdictKind.Equivalent, verdict.Kind);
        Assert.Contains(grounds, verdict.ToString(), StringComparison.Ordinal);
    }

    [Fact]
    public void AKeptElementThatAgreesOnlyByItsRatesIsNamed()
    {
        var verdict = Pairs.Check("t or a b; k pand a b; a=1; b=1", "t or a b; k pand b a; a=1; b=1", Asking with { Keep = ["k"] });

        Assert.Contains("; for \"k\" the trees agree only by their rates", verdict.ToString(), StringComparison.Ordinal);
    }

    [Fact]
    public void ALargeTreeIsNotSearched()
    {
        var events = string.Join("; ", Enumerable.Range(0, 6000).Select(number => $"e{number}=1"));
        var gate = $"t or g {string.Join(' ', Enumerable.Range(2, 5998).Select(number => $"e{number}"))}";
        var first = Pairs.Tree($"{gate}; g pand e0 e1; {events}");

        Assert.Equal(Grounds.Structure, Equivalence.Check(first, first, Asking, Budget.Default).Grounds);
        Assert.Equal(Grounds.Undetermined, new GroundsSearch(first, Pairs.Tree($"{gate}; g pand e1 e0; {events}"), Budget.Default).Find());
    }

    [Fact]
    public void ManyDependentsAtOnceTakeLittleMemory()
    {
        var names = Enumerable.Range(0, 2000).Select(number => $"e{number}").ToList();
        var all = string.Join(' ', names);
        var tree = Pairs.Tree($"t pand {all}; f fdep q {all}; q prob=1; {string.Join("; ", names.Select(name => $"{name}=1"))}");
        var before = GC.GetAllocatedBytesForCurrentThread();

        Assert.Equal(Grounds.Undetermined, new GroundsSearch(tree, tree, Budget.Default).Find());
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 500_000_000);
    }

    [FactNeeding("python3")]
    public void TheReferenceBearsOutEachClaim()
    {
        using var scratch = new Scratch();
        var found = SparePairs.Mutants.Select(pair => (pair, Grounds: new GroundsSearch(pair.First.Tree, pair.Second.Tree, Budget.Default).Find())).ToList();

        // The reference has no way to fail an event with a chance at a chosen moment.
        var orders = found.Where(each => each.Grounds.Order is not null && !each.pair.First.Text.Contains("prob=", StringComparison.Ordinal))
            .Select((each, number) => Line(each.pair, each.Grounds.Order!, number)).AtLeast(30);
        var answers = Outside.Python("-c", Replay, scratch.Write("orders", string.Join('\n', orders))).Succeeded();

        Assert.Equal(string.Concat(orders.Select(_ => "True\n")), answers);
        Assert.All(found.Where(each => each.Grounds.IsStructure).AtLeast(50), each => Assert.True(each.pair.AreSame, each.pair.ToString()));

        string Line(SparePair pair, FailureOrder order, int number)
        {
            string[] paths = [scratch.Write($"{number}a", pair.First.Text), scratch.Write($"{number}b", pair.Second.Text)];
            return string.Join(' ', [paths[order.FailsFirstTree ? 0 : 1], paths[order.FailsFirstTree ? 1 : 0], .. order.Events]);
        }
    }
}
