namespace GalileoTools.Prover.Tests;

public sealed class ProofTests
{
    /// <summary>Which of two events gets the shared spare depends on the order in which t fails them, and the better order on the time left.</summary>
    private const string Race = "g or p1 x; x and p2 y; p1 wsp a s; p2 wsp b s; f fdep t a b; a=0; b=0; s=1@0; t=1; y=3";

    private static readonly EquivalenceOptions Files = new() { AllowRounding = true };

    [Theory]
    [InlineData("isomorphism", "t or g a; g pand a b; a=1; b=2", "u or x h; y=2; x=1; h pand x y")]
    [InlineData("isomorphism", "t and g h; g pand a b; h or c d; a=1; b=1; c=1; d=1", "t and h g; g or a b; h pand d c; a=1; b=1; c=1; d=1")]
    [InlineData("isomorphism", "t or a b c; s seq a b c; f fdep d b c; a=1; b=2; c=3; d=4", "t or a b c; s seq b c; r seq a b; f fdep d c; e fdep d b; a=1; b=2; c=3; d=4")]
    [InlineData("isomorphism", "t and a b; a lambda=1 dorm=1 repair=2; b=2", "t and y x; x lambda=1 dorm=1 repair=2; y=2")]
    [InlineData("BDD", "t vot2 a b c; a rate=1 shape=2; b=2; c=3", "t or g h; g and a i; i or b c; h and b c; a rate=1 shape=2; b=2; c=3")]
    [InlineData("BDD", "t and a b; f fdep c a b; a=1; b=2; c=3", "t or c g; g and a b; a=1; b=2; c=3")]
    [InlineData("BDD", "t and a b; f fdep a b; g fdep b a; a=1; b=2", "t=3")]
    [InlineData("BDD", "t wsp a b; a=1@0; b=2", "t and a b; a=1; b=2")]
    [InlineData("BDD", "t nand a b; a=1; b=2", "t or g h; g not a; h not b; a=1; b=2")]
    [InlineData("BDD", "t and g c; g or a b; a=x; b=2*x; c=1; param x", "t and ab c; ab=3*x; c=1; param x")]
    [InlineData("BDD", "t or p q; m mutex p r; p or a b; a=1; b=2; q=1; r=1", "t or p q; m mutex p r; p=3; q=1; r=1")]
    [InlineData("BDD", "t or g c; g and a b; m mutex a b c; a rate=1 shape=2; b=2; c=1", "t or c; m mutex a b c; a rate=1 shape=2; b=2; c=1")]
    [InlineData("BDD", "t wsp a b; f fdep c a b; a=1; b=2@0; c=3", "t or c g; g wsp a b; a=1; b=2@0; c=3")]
    [InlineData("exact distributions", "t and a b; a=1; b=1", "t wsp x y; x=2; y=1@0")]
    [InlineData("exact distributions", "t wsp a b; a=1; b=2@0", "t wsp a b; a=2; b=1@0")]
    [InlineData("exact distributions", "t lambda=2 phases=2 dorm=1", "t wsp a b; a=2; b=2@0")]
    [InlineData("exact distributions", "t and a b; a=1; b=2", "t or p e3; p por e2 c2; s1 seq c1 c2; s2 seq c1 e2; s3 seq c2 e3; c1=3; c2=2/3; e2=4/3; e3=1")]
    [InlineData("exact distributions", "t and a b; a prob=0.5; b prob=0.4", "t prob=0.2")]
    [InlineData("exact distributions", "t and g c; g and a b; m mutex a b; a=1; b=2; c=1", "t=0")]
    [InlineData("exact Markov automata", "t and a b; a=x; b=x; param x", "t wsp a b; a=2*x; b=x@0; param x")]
    [InlineData("exact Markov automata, for any", "t or g h; g pand a b; h pand b a; a rate=1 shape=2; b mean=0 stddev=1", "t and a b; a rate=1 shape=2; b mean=0 stddev=1")]
    public void ProvesByTheCheapestMethod(string method, string first, string second)
    {
        var verdict = Pairs.Check(first, second);

        Assert.Equal(VerdictKind.Equivalent, verdict.Kind);
        Assert.StartsWith(method, verdict.Method, StringComparison.Ordinal);
        Assert.False(verdict.NeededTolerance);
    }

    [Theory]
    [InlineData("t pand a b; f fdep b a; a=1; b=2", "t pand g b; g or a b; a=1; b=2")]
    [InlineData("t pand a g; g pand b c; a=1; b=2; c=3", "t pand a b c; a=1; b=2; c=3")]
    [InlineData("t pand g h; g or c a; h or c b; a=1; b=2; c=3", "t or c g; g pand a b; a=1; b=2; c=3")]
    [InlineData("t and a b; f pdep=0.5 c a b; a=1; b=2; c=3", "t and a b; f pdep=0.5 c a; g pdep=0.5 c b; a=1; b=2; c=3")]
    [InlineData("t and a s; s wsp b c; f fdep c a; a=1; b=2; c=3@0", "t and g s; g or a c; s wsp b c; a=1; b=2; c=3@0")]
    [InlineData("t wsp a s; u wsp b s; a=1; b=1; s=1@0", "t wsp a s; a=1; s=1@0")]
    [InlineData("t or b; s seq a b; a=1; b=1", "t=1")]
    [InlineData("t or a; f fdep c a; a lambda=1 phases=2 dorm=1; c=1", "t or a c; a lambda=1 phases=2 dorm=1; c=1")]
    [InlineData("t or b; s seq g b; g and a b; a=1; b=1", "t or b; s seq a b; a=1; b=1")]
    [InlineData("t or g c; m mutex g c; g or a h; h and c d; a=1; c=1; d=3", "t or g d; m mutex g c; g or a; a=1; c=1; d=3")]
    [InlineData("t vot2 a a b; a=1; b=2", "t and a b; a=1; b=2")]
    [InlineData("t and a b; a rate=1 shape=2; b=1", "t and a b; a rate=1 shape=2.1; b=1")]
    [InlineData("t xor a b; a=1; b=2", "t or a b; a=1; b=2")]
    [InlineData("t or a b; a=x; b=x; param x", "t=x*x; param x")]
    [InlineData(Race, "g or p1 x; x and p2 y; p1 wsp a s; p2 wsp b s; f fdep t a; e fdep a b; a=0; b=0; s=1@0; t=1; y=3")]
    public void RefutesWhatOnlyLooksAlike(string first, string second)
    {
        var verdict = Pairs.Check(first, second, Files);

        Assert.Equal(VerdictKind.Different, verdict.Kind);
        Assert.NotEqual(verdict.Evidence!.First, verdict.Evidence.Second);
    }

    [Fact]
    public void EvidenceHasTheTwoProbabilitiesAndAShortestOrder()
    {
        var evidence = Pairs.Check("t pand a b; a=1; b=1", "t and a b; a=1; b=1").Evidence!;

        var both = Math.Pow(1 - Math.Exp(-evidence.Time!.Value.ToDouble()), 2);
        Assert.Equal(both / 2, Rational.Parse(evidence.First).ToDouble(), 1e-6);
        Assert.Equal(both, Rational.Parse(evidence.Second).ToDouble(), 1e-6);
        Assert.Equal(["b", "a"], evidence.Order!.Events.AsEnumerable());
        Assert.False(evidence.Order.FailsFirstTree);
    }

    [Fact]
    public void AMergedEventIsNotBlamedInAnOrder() =>
        Assert.Null(Pairs.Check("t or a b; a=1; b=2", "t or ab; ab=4").Evidence!.Order);

    [Fact]
    public void ARareChangeIsADifference()
    {
        var verdict = Pairs.Check("t or a g; g and b c d e; a=1; b=1e-9; c=2e-9; d=3e-9; e=4e-9", "t or a; a=1", Files);

        Assert.Equal(VerdictKind.Different, verdict.Kind);
        Assert.Equal(["b", "c", "d", "e"], verdict.Evidence!.Order!.Events.Order());
    }

    [Theory]
    [InlineData("t and a b; a=1/3; b=1", "t and a b; a=0.33333333333333333; b=1")]
    [InlineData("t and a b; a rate=1/3 shape=2; b=1", "t and a b; a rate=0.33333333333333333 shape=2; b=1")]
    [InlineData("t and a b; a=1; b=2", "t or p e3; p por e2 c2; s1 seq c1 c2; s2 seq c1 e2; s3 seq c2 e3; c1=3; c2=0.66666666666666667; e2=1.33333333333333333; e3=1")]
    public void RoundingPassesOnlyWhereItIsAllowedAndIsReported(string first, string second)
    {
        Assert.Equal((VerdictKind.Equivalent, true), Pairs.Check(first, second, Files) is var verdict ? (verdict.Kind, verdict.NeededTolerance) : default);
        Assert.NotEqual(VerdictKind.Equivalent, Pairs.Check(first, second).Kind);
    }

    [Theory]
    [InlineData("t and a b; a=1; b=1", "t and a b; a=1.00000000001; b=1")]
    [InlineData("t prob=0.99999999999999", "t prob=1")]
    [InlineData("t por a b; a=1e-20; b=1", "t por a b; a=2e-20; b=1")]
    [InlineData("t por a b; a=1; b=1e-20", "t=1")]
    public void TheToleranceIsRelativeToEveryWeight(string first, string second) =>
        Assert.NotEqual(VerdictKind.Equivalent, Pairs.Check(first, second, Files).Kind);

    [Fact]
    public void ARaceWhoseBestOrderNeverChangesAllowsEqualDistributionsBesideIt() => Assert.Equal(
        VerdictKind.Equivalent,
        Pairs.Check("t and g m; g pand a b; f fdep c a b; a=1; b=1; c=1; m wsp x y; x=1; y=2@0",
            "t and g m; g pand a b; f fdep c a b; a=1; b=1; c=1; m wsp x y; x=2; y=1@0").Kind);

    [Fact]
    public void ARaceThatWatchesAnotherModuleSeesMoreThanItsDistribution()
    {
        // Either spare gate gets s, and then fails after one slow or three quick stages. The two forms of m have one distribution but show different wear.
        const string Watching = "top and r m; r or u v; u pand a b w; v pand b a z; f fdep t a b; a=0; b=0; t=1; w lambda=3 phases=3 dorm=1; z=0.7; ";

        Assert.NotEqual(VerdictKind.Equivalent, Pairs.Check($"{Watching}m wsp x y; x=0.5; y=5@0", $"{Watching}m wsp x y; x=5; y=0.5@0").Kind);
        Assert.Equal(VerdictKind.Equivalent, Pairs.Check($"{Watching}m and x y; x=1; y=1", $"{Watching}m wsp x y; x=2; y=1@0").Kind);
    }

    [Fact]
    public void EachTreeHasItsOwnReadingOfDependencies()
    {
        const string Dependent = "t pand a b; f fdep b a; a=1; b=2";
        var (simultaneous, gated) = (Pairs.Tree(Dependent, simultaneous: true), Pairs.Tree("t pand g b; g or a b; a=1; b=2"));

        Assert.Equal(VerdictKind.Equivalent, Equivalence.Check(simultaneous, gated, EquivalenceOptions.Exact, Budget.Default).Kind);
        Assert.Equal(VerdictKind.Different, Equivalence.Check(simultaneous, Pairs.Tree(Dependent), EquivalenceOptions.Exact, Budget.Default).Kind);
    }

    [Fact]
    public void KeptElementsAreComparedAsTheyAreInTheWholeTree()
    {
        const string Cold = "t wsp a b; a=1; b=2@0";
        var verdict = Pairs.Check(Cold, "t wsp a b; a=2; b=1@0", new() { Keep = ["b", "a"] });

        Assert.Equal((VerdictKind.Different, "a"), (verdict.Kind, verdict.Element));
        Assert.Throws<RefusalException>(() => Pairs.Check(Cold, "t=1", new() { Keep = ["a"] }));
    }

    [Fact]
    public void AModuleKeepsItsSpareAwakeAlsoWhereOnlyADependencyStillSeesIt()
    {
        // The gate h never matters, but it connects s to the top, so that s is never dormant.
        const string Rest = "t or p h; h and p m; p pand x y; f fdep m x; m or q w; q pand k s; w wsp a s; x=0; y=1; k=1; a=1; ";

        Assert.Equal(VerdictKind.Equivalent, Pairs.Check($"{Rest}s=2@0", $"{Rest.Replace("t or p h; h and p m; ", "", StringComparison.Ordinal)}s=2").Kind);
        Assert.Equal(VerdictKind.Different, Pairs.Check($"{Rest}s=2@0", $"{Rest.Replace("t or p h; h and p m; ", "", StringComparison.Ordinal)}s=2@0").Kind);
    }

    [Fact]
    public void RepairableTreesAreNeverMergedNorRefuted() => Assert.Equal(
        VerdictKind.Unknown,
        Pairs.Check("t or a b; a lambda=1 dorm=1 repair=1; b lambda=2 dorm=1 repair=1", "t lambda=3 dorm=1 repair=1").Kind);

    [Fact]
    public void ASpentBudgetGivesAnUnknownThatNamesTheModule()
    {
        var verdict = Equivalence.Check(
            Pairs.Tree("t wsp a b c; a=1; b=2@0; c=3@0"), Pairs.Tree("t wsp a b c; a=3; b=2@0; c=1@0"), EquivalenceOptions.Exact, new Budget { MaxStates = 2 });

        Assert.Equal(VerdictKind.Unknown, verdict.Kind);
        Assert.Contains("\"t\"", verdict.Method, StringComparison.Ordinal);
    }

    [Fact]
    public void DeepTreesNeedNoDeepStack()
    {
        const int Depth = 8_000;
        var verdict = Equivalence.Check(Chain("l or x y; x=1; y=2; z=0"), Chain("l=3; z=0"), EquivalenceOptions.Exact, Budget.Default);

        Assert.Equal(VerdictKind.Equivalent, verdict.Kind);

        static FaultTree Chain(string last) => Pairs.Tree(
            string.Concat(Enumerable.Range(0, Depth).Select(level => $"g{level} {(level % 2 == 0 ? "or" : "pand")} e{level} {(level + 1 < Depth ? $"g{level + 1}" : "l")}; e{level}=1; ")) + last);
    }
}
