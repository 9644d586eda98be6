using GalileoTools.Prover;

namespace GalileoTools.Transforms.Tests;

/// <summary>Outside solvers check what the real rules do, in the time-of-failure algebra and so for any distributions.</summary>
public sealed class RuleCertificateTests
{
    private const int LargestArity = 6;

    private static readonly Lazy<Dictionary<string, string>> Instances = new(CertifyInstances);

    [TheoryNeeding("z3", "cvc5")]
    [InlineData("z3")]
    [InlineData("cvc5")]
    public void EveryGateRuleHoldsAtEveryArity(string solver) => AssertAnswers("unsat", solver, Instances.Value);

    [TheoryNeeding("z3", "cvc5")]
    [InlineData("z3")]
    [InlineData("cvc5")]
    public void EverySnapshotThatTheAlgebraCanExpressHolds(string solver)
    {
        var claims = new Dictionary<string, string>();
        foreach (var (name, snapshot) in SnapshotProofTests.Snapshots().Where(each => each.Name.Contains("/fires", StringComparison.Ordinal)))
        {
            try
            {
                claims[name] = Claim(snapshot.Tree, snapshot.Reduce(Budget.Default));
            }
            catch (RefusalException)
            {
                // Races, merged events and the like are left to verify; that no gate rule is left out is asserted below.
            }
        }

        Assert.Empty(RulePatterns.ByRule.Keys.Except(claims.Keys.Select(name => name.Split('/')[0])));
        Floors.AssertCompared(claims.Count, floor: 60);
        AssertAnswers("unsat", solver, claims);
    }

    [TheoryNeeding("z3", "cvc5")]
    [InlineData("z3")]
    [InlineData("cvc5")]
    public void ARuleWithoutItsSideConditionIsRefuted(string solver) =>
        AssertAnswers("sat", solver, SnapshotProofTests.WrongRewrites().ToDictionary(wrong => wrong.Name, wrong => Claim(wrong.Before, wrong.After)));

    [Fact]
    public void EveryRuleHasPatternsOrIsNoGateRule() => Assert.Equal(
        ["dependency-to-gate", "excluded-inputs", "hot-spare", "idle-constraint", "implied-dependency", "merge-events", "merge-pdeps", "skip-relay", "split-seq"],
        RuleCatalogue.Local.Select(rule => rule.Name).Except(RulePatterns.ByRule.Keys).Order(StringComparer.Ordinal));

    private static Dictionary<string, string> CertifyInstances()
    {
        var (claims, idle) = (new Dictionary<string, string>(), new List<string>());
        foreach (var (rule, pattern) in RulePatterns.ByRule.SelectMany(each => each.Value, (each, pattern) => (each.Key, pattern)))
        {
            foreach (var (arity, canTie) in Enumerable.Range(1, LargestArity)
                .SelectMany(arity => (bool[])(arity <= 2 ? [false, true] : [false]), (arity, canTie) => (arity, canTie)))
            {
                var (name, tree) = ($"{rule}: {pattern}, n = {arity}{(canTie ? " with ties" : "")}", Trees.Parse(RulePatterns.Instance(pattern, arity, canTie)));
                var reduction = Reducer.Reduce(tree, new ReduceOptions { Rules = [rule], RecordSteps = true }, Budget.Default);
                claims[name] = Claim(tree, reduction.Tree);

                // With one operand the reader may leave the rule nothing to do, and with ties a side condition may forbid it.
                idle.AddRange(arity == 1 || canTie || reduction.Steps.Any(step => step.Rule == rule) ? [] : [name]);
            }
        }

        Assert.True(idle.Count == 0, $"the rule did nothing to\n{string.Join('\n', idle)}");
        return claims;
    }

    private static string Claim(FaultTree before, FaultTree after)
    {
        using var text = new StringWriter();
        new Certificate(before, after).WriteTo(text);
        return text.ToString();
    }

    private static void AssertAnswers(string expected, string solver, Dictionary<string, string> claims)
    {
        Assert.NotEmpty(claims);
        var wrong = claims.Keys.Zip(Solvers.Answers(solver, claims.Values)).Where(claim => claim.Second != expected).ToList();
        Assert.True(wrong.Count == 0, string.Join('\n', wrong));
    }
}
