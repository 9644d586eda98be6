using GalileoTools.Markov;
using GalileoTools.Parser;

namespace GalileoTools.Prover.Tests;

/// <summary>A fault in the code that the prover shares with collapse makes a wrong gadget. The prover, with the same fault, must not confirm it.</summary>
public sealed class PlainCheckTests
{
    /// <summary>The builder mistakes the tree for the one of which the gadget is right.</summary>
    [Theory]
    [InlineData("t wsp a b; a=1; b=2@0.5", "t wsp a b; a=1; b=2@0", "t wsp x y; x=2; y=1@0")]
    [InlineData("t wsp a b; u wsp c b; a=1; b=2@0; c=1", "t wsp a b; a=1; b=2@0", "t wsp x y; x=2; y=1@0")]
    [InlineData("t wsp a b; f fdep c a; a=1; b=2@0; c=1e-14", "t wsp a b; a=1; b=2@0", "t wsp x y; x=2; y=1@0")]
    [InlineData("t pand a b; f fdep c a b; a=0; b=0; c=1", "t pand a b; f fdep c a; g fdep a b; a=0; b=0; c=1", "t=1")]
    [InlineData("t wsp a b; a=x; b=x@0.5; param x", "t wsp a b; a=x; b=x@0; param x", "t lambda=x phases=2 dorm=1; param x")]
    public void AWrongChainProvesNothing(string module, string mistakenFor, string gadget)
    {
        var faulty = new SharedMethods { Chain = (_, lumping, budget) => SharedMethods.Default.Chain(Pairs.Tree(mistakenFor), lumping, budget) };

        Assert.Equal(VerdictKind.Equivalent, Pairs.Check(mistakenFor, gadget).Kind);
        AssertFault("disagrees with its plain chain", module, gadget, faulty);
    }

    /// <summary>The plain chain of a spare with n like events has 2^n states, and the folded one n. The last of them fails after n stages.</summary>
    [Theory]
    [InlineData(4, 0)]
    [InlineData(24, 1)]
    public void TheVerdictCountsTheModulesWithoutAPlainChain(int count, int tooLarge)
    {
        var names = Enumerable.Range(1, count).Select(number => $"e{number}").ToList();
        var together = $"t wsp p g; p=100; g and {string.Join(' ', names)}; {string.Join("; ", names.Select(name => $"{name}=1@0"))}";
        var inTurn = $"t wsp p {string.Join(' ', names)}; p=100; {string.Join("; ", names.Select((name, place) => $"{name}={place + 1}@0"))}";

        var verdict = Pairs.Check(together, inTurn);

        Assert.Equal((VerdictKind.Equivalent, tooLarge), (verdict.Kind, verdict.UncheckedModules));
        Assert.Equal(tooLarge > 0, verdict.ToString().Contains("too large for the plain check", StringComparison.Ordinal));
    }

    /// <summary>Two of three events with rate 1 have failed after a stage of rate 3 and one of rate 2. Erlang stages give terms with powers of t.</summary>
    [Theory]
    [InlineData("t 2of3 a b c; a=1; b=1; c=1", 3, 2)]
    [InlineData("t wsp a b; a=2; b=2@0", 2, 2)]
    public void ASurvivalFunctionMustBeThatOfThePlainChain(string module, int first, int second)
    {
        var check = ChainCheck.For(Pairs.Tree(module), ChainCheck.ModuleWork, Budget.Default)!;

        check.RequireSame(Stages(second));
        Assert.Throws<ProverFaultException>(() => check.RequireSame(Stages(second - new Rational(1, 1_000_000_000_000_000))));

        ExponentialPolynomial Stages(Rational last) => new CoxianForm([first, last], [1, 1, 0]).ToPolynomial(new ExactWork(Budget.Default, "t"));
    }

    [Theory]
    [InlineData("t and a b; a=1; b=1", "t wsp x y; x=2; y=1@0", "t wsp x y; x=2; y=1.000001@0")]
    [InlineData("t pand a b; a=p; b=q; param p; param q", "t pand x y; y=q; x=p; param q; param p", "t pand x y; x=q; y=p; param p; param q")]
    [InlineData("t pand a b; f fdep c a b; a=0; b=0; c=1", "t pand b a; f fdep c a b; a=0; b=0; c=1", "t=1")]
    public void TwoSmallTreesMustHaveLikePlainChains(string tree, string right, string wrong)
    {
        var check = ChainCheck.For(Pairs.Tree(tree), ChainCheck.TreeWork, Budget.Default)!;

        check.RequireSame(Pairs.Tree(right), Budget.Default);
        Assert.Throws<ProverFaultException>(() => check.RequireSame(Pairs.Tree(wrong), Budget.Default));
    }

    /// <summary>Each stage of rate 2 ends the row with chance 1/2, so that the row fails at rate 1. Its losers would make 2^40 states.</summary>
    [Fact]
    public void ALongRowOfStagesHasAPlainChain()
    {
        var stages = Enumerable.Range(1, 40).ToList();
        var row = $"t or e41 {string.Join(' ', stages.Select(k => $"p{k}"))}; e41=1; " + string.Join("; ", stages.Select(k =>
            $"p{k} por e{k} c{k}; e{k}=1; c{k}=1; x{k} seq c{k} e{k + 1}" + (k < 40 ? $"; y{k} seq c{k} c{k + 1}" : "")));

        var verdict = Pairs.Check(row, "t=1");

        Assert.Equal((VerdictKind.Equivalent, 0), (verdict.Kind, verdict.UncheckedModules));
    }

    [Fact]
    public void AnOverlookedRaceProvesNothing()
    {
        const string Race = "p pand a b; f fdep c a b; a=1; b=1; c=1";

        AssertFault("its plain chain has one", $"t or p m; m and x y; x=1; y=1; {Race}", $"t or p m; m wsp x y; x=2; y=1@0; {Race}", new() { MayRace = _ => false });
    }

    /// <summary>The finder sees a tree with the same elements and other edges.</summary>
    [Theory]
    [InlineData("shares", "t pand g h; g pand a b; h pand c b; a=1; b=2; c=3", "t pand g h; g pand a b; h pand c c; a=1; b=2; c=3")]
    [InlineData("shares", "t pand g c; g pand a b; f fdep c a; a=1; b=2; c=3", "t pand g c; g pand a b; f fdep c c; a=1; b=2; c=3")]
    [InlineData("dormancy", "t wsp c g; g pand a b; a=1@0; b=2@0; c=3", "t pand c g; g pand a b; a=1@0; b=2@0; c=3")]
    [InlineData("bears on", "t pand g c; g pand a b; s mutex g c; a=1; b=2; c=3", "t pand g c; g pand a b; s and g c; a=1; b=2; c=3")]
    public void AWrongModuleProvesNothing(string fault, string text, string seenAs)
    {
        var tree = Pairs.Tree(text);
        var mistaken = Pairs.Tree(seenAs).Modules;
        var pieces = Enumerable.Range(0, tree.Count).Where(root => mistaken.IsRoot(root) && tree[root].Name is "t" or "g").Select(root =>
        {
            var members = mistaken.Members(root, member => tree[member].Name == "g");
            return new TreePiece(root, members, new Excerpt(Pairs.Tree(seenAs), members, root, member => member != root && tree[member].Name == "g").Tree);
        });

        Assert.Contains(fault, Assert.Throws<ProverFaultException>(() => new ModuleCheck(tree).Require([.. pieces])).Message);
    }

    /// <summary>Here the finder misses that the module is a spare, so that it seems to be the AND of two active events.</summary>
    [Fact]
    public void AModuleThatCanBeDormantIsNotCutOut()
    {
        var faulty = new SharedMethods
        {
            Modules = tree => tree.With([.. tree.Elements.Select(each => each.Name == "t" ? each with { Kind = ElementKind.Pand } : each)], tree.Top).Modules,
        };

        AssertFault("was taken for independent", "t wsp c g; g and a b; a=1@0; b=1@0; c=3", "t wsp c g; g wsp a b; a=2; b=1@0; c=3", faulty);
    }

    /// <summary>A spare gate w below both the top and the spare m leaves c cold. An OR in its place connects them, and so does a stand-in.</summary>
    [Theory]
    [InlineData("t pand w s; m or w c; c=3@0", "t pand w s; m or w c; c=3", "different")]
    [InlineData("t pand o s; o or w; m or o c; c=3@0", "t pand w s; m or w c; c=3@0", "different")]
    [InlineData("t pand o s; o or w; m or o c; c=3@0", "t pand w s; m or w c; c=3", "equivalent")]
    public void CuttingOutASpareGateChangesNoDormancy(string first, string second, string verdict)
    {
        const string Rest = "w wsp a b; s wsp p m; a=1; b=2@0; p=1";

        Assert.Equal(verdict, Pairs.Check($"{first}; {Rest}", $"{second}; {Rest}").Word);
    }

    [Theory]
    [InlineData(false, false)]
    [InlineData(true, false)]
    [InlineData(false, true)]
    public void TheTwoBuildersAgreeOnTangledTrees(bool negations, bool simultaneous)
    {
        var compared = 0;
        foreach (var (text, tree) in TangledTrees.Valid(200, negations, new ReadOptions { SimultaneousDependencies = simultaneous }))
        {
            try
            {
                var chain = ChainBuilder.Build(tree, Budget.Default);
                var check = ChainCheck.For(tree, ChainCheck.ModuleWork, Budget.Default);
                check?.RequireSame(chain);
                compared += check is null ? 0 : 1;
                new LawDecomposition(new LawTable(), SharedMethods.Default, Budget.Default).Of(tree);
            }
            catch (RefusalException) when (simultaneous)
            {
                // A dependent that a restriction holds back has no meaning.
            }
            catch (ProverFaultException fault)
            {
                Assert.Fail($"{fault.Message}\n{text}");
            }
        }

        Assert.InRange(compared, 120, 200);
    }

    private static void AssertFault(string message, string first, string second, SharedMethods faulty)
    {
        var verdict = Pairs.Check(first, second, new EquivalenceOptions { AllowRounding = true, Shared = faulty });

        Assert.Equal((VerdictKind.Unknown, true), (verdict.Kind, verdict.IsFault));
        Assert.Contains(message, verdict.Method);
    }
}
