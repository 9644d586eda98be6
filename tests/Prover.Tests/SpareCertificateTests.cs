using System.Text.RegularExpressions;
using GalileoTools.Parser;
using GalileoTools.Transforms;
using Xunit.Abstractions;

namespace GalileoTools.Prover.Tests;

/// <summary>Holds the certificates of random trees with spares to the brute-force reference and to the stepper.</summary>
public sealed partial class SpareCertificateTests(ITestOutputHelper output)
{
    private static readonly FaultTree Never = Trees.Parse("toplevel never;\nnever lambda=0 dorm=1;\n");

    [FactNeeding("z3", "python3")]
    public void NoMutantWithOtherValuesIsProved()
    {
        // A tree and its reduction have the same values, so the reference's answer holds for both.
        var claims = SparePairs.Mutants.SelectMany(pair => new[] { pair.First.Tree, Reduced(pair.First.Tree) },
            (pair, tree) => (Pair: pair, Script: Claim(tree, pair.Second.Tree))).Where(claim => claim.Script is not null).ToList();

        var answers = claims.Zip(Solvers.Answers("z3", [.. claims.Select(claim => claim.Script!)]), (claim, answer) => (claim.Pair, answer)).ToList();

        output.WriteLine(string.Join('\n', answers.CountBy(each => (each.Pair.AreSame, each.answer))));
        Assert.All(answers.Where(each => !each.Pair.AreSame).AtLeast(100), each => Assert.True(each.answer == "sat", each.Pair.ToString()));
        Floors.AssertCompared(answers.Count(each => each.answer == "unsat"), floor: 100);
    }

    [FactNeeding("z3", "python3")]
    public void EachTreeIsProvedAgainstItselfAndItsReduction()
    {
        var claims = SparePairs.Originals.SelectMany(each => new[] { each.Tree, Reduced(each.Tree) },
            (each, other) => (each.Text, Script: Claim(each.Tree, other))).Where(claim => claim.Script is not null).AtLeast(80);

        var answers = Solvers.Answers("z3", [.. claims.Select(claim => claim.Script!)]);

        output.WriteLine($"{claims.Count} of {2 * SparePairs.Originals.Count} claims");
        Assert.All(claims.Zip(answers), each => Assert.True(each.Second == "unsat", each.First.Text));
    }

    [TheoryNeeding("z3", "python3")]
    [InlineData(false)]
    [InlineData(true)]
    public void TheTopEventFailsWhenTheSteppersDoes(bool simultaneous)
    {
        var options = new ReadOptions { SimultaneousDependencies = simultaneous };
        var trees = SparePairs.Originals.Select(each => (each.Text, Tree: TreeReader.Parse(each.Text, options).Tree!))
            .Concat(TangledTrees.Valid(2 * SparePairs.Originals.Count, options: options)).Where(each => each.Tree is not null);
        var questions = trees.SelectMany((each, seed) => Questions(each.Tree, new Random(seed)).Select(question => (each.Text, question))).AtLeast(200);

        var answers = Solvers.Answers("z3", [.. questions.Select(each => each.question.Script)]);

        output.WriteLine($"{questions.Count} questions");
        Assert.All(questions.Zip(answers), each => Assert.True(each.Second == each.First.question.Answer, $"{each.First.Text}\n{each.First.question}"));
    }

    private static FaultTree Reduced(FaultTree tree) => Reducer.Reduce(tree, new ReduceOptions { Level = ReduceLevel.Logic }, Budget.Default).Tree;

    private static string? Claim(FaultTree first, FaultTree second)
    {
        try
        {
            using var text = new StringWriter();
            new Certificate(first, second).WriteTo(text);
            return text.ToString();
        }
        catch (RefusalException)
        {
            return null;
        }
    }

    /// <summary>Against a tree that never fails, "sat" says that the top event has failed. It must have at the stepper's step, and not before.</summary>
    private static IEnumerable<(string Script, string Answer)> Questions(FaultTree tree, Random random)
    {
        // A run would have to tell the steps of a later instant apart for an event with a chance that a restriction holds back.
        if (tree.BelowRestrictions().Where((isRestricted, index) => isRestricted && tree[index].Distribution is Distribution.Probability).Any()
            || Claim(tree, Never) is not { } script)
        {
            yield break;
        }

        var (times, failure) = Run(tree, random);
        var facts = string.Concat(EventDeclaration().Matches(script).Select(match => times.TryGetValue(match.Groups[2].Value, out var time)
            ? $"(assert (= {match.Groups[1]} {time}.0))\n"
            : $"(assert (<= NEVER {match.Groups[1]}))\n"));
        yield return failure is null ? (Asking("true"), "unsat") : (Asking($"(= NOW {failure}.5)"), "sat");
        if (failure is not null)
        {
            yield return (Asking($"(< NOW {failure}.0)"), "unsat");
        }

        string Asking(string now) =>
            script.Replace("(check-sat)", $"{facts}(assert (and (= START 100) (= NEVER 1000) {now}))\n(check-sat)", StringComparison.Ordinal);
    }

    /// <summary>One random run. The steps of time 0 are numbered from 0, time itself starts at 100, and each delay takes 1.</summary>
    private static (Dictionary<string, int> Times, int? Failure) Run(FaultTree tree, Random random)
    {
        var stepper = new PlainStepper(tree);
        var times = new Dictionary<string, int>();
        var state = stepper.Initial;
        var now = 100;
        for (var step = 0; ; step++)
        {
            var instant = stepper.InstantMoves(state);
            var moves = instant.Count > 0 || stepper.TopHasFailed(state) ? instant : stepper.TimedMoves(state);
            if (moves.Count == 0)
            {
                return (times, stepper.TopHasFailed(state) ? now : null);
            }

            var move = moves[random.Next(moves.Count)];
            var index = move.Weight / 2;
            now += instant.Count > 0 ? 0 : 1;
            state = move.Miss is not null && random.Next(2) == 0 ? move.Miss : move.Hit;
            if (tree[index].IsBasicEvent && PlainStepper.HasFailed(state, index))
            {
                times[tree[index].Name] = now == 100 ? step : now;
            }
        }
    }

    [GeneratedRegex(@"^\(declare-const (e\d+) Real\).* ; (\S+)$", RegexOptions.Multiline)]
    private static partial Regex EventDeclaration();
}
