namespace GalileoTools.Library.Tests;

public class RandomLawTests
{
    private const int Count = 2000;

    /// <summary>Where a law holds, z3 must find no times. Where it does not, z3 must confirm the very times and values that were given.</summary>
    [FactNeeding("z3")]
    public void TheVerdictsAndCounterexamplesAgreeWithZ3()
    {
        List<string> script = [RandomLaws.Prelude];
        List<(string Law, bool Distinct, string Answer)> expected = [];
        var telling = 0;
        foreach (var (left, right, hasNegation) in Enumerable.Range(0, Count).Select(seed => new RandomLaws(seed).Next()))
        {
            var law = $"({left.Text}) = {right.Text}";
            foreach (var distinct in (bool[])[false, true])
            {
                var verdict = TimeAlgebra.Prove(law, distinct);
                var (first, second) = hasNegation ? (AtNow(left), AtNow(right)) : (left.Smt, right.Smt);
                var witness = verdict.Counterexample is { } found ? Witness(found, first, second) : "true";
                script.Add($"(push) (assert (and {(distinct ? "untied" : "true")} {witness} (distinct {first} {second}))) (check-sat) (pop)");
                expected.Add((law, distinct, verdict.Holds!.Value ? "unsat" : "sat"));
                telling += !distinct && verdict.Holds.Value && !IsTrivial(left, right) ? 1 : 0;
            }
        }

        using var scratch = new Scratch();
        var answers = Outside.Run("z3", scratch.Write("laws.smt2", string.Join('\n', script))).Succeeded().Split('\n', StringSplitOptions.RemoveEmptyEntries);

        Assert.Equal(2 * Count, answers.Length);
        Assert.Empty(expected.Where((each, index) => each.Answer != answers[index]).Take(5));
        Assert.InRange(telling, Count / 5, Count);
        Assert.InRange(expected.Count(each => each is { Distinct: true, Answer: "sat" }), Count / 5, Count);
        Assert.InRange(expected.Chunk(2).Count(pair => pair[0].Answer != pair[1].Answer), Count / 25, Count);
    }

    private static string AtNow(TwoSpellings side) => $"(when (bvule {side.Smt} now) now)";

    private static string Bits(double time) => double.IsFinite(time) ? $"(_ bv{(int)time} 3)" : "never";

    private static string Witness(LawCounterexample found, string left, string right) => string.Join(' ', (string[])
    [
        .. found.Times.Select(each => $"(= {each.Name} {Bits(each.Time)})"),
        .. found.Times.Where(each => each.IsDormant is not null).Select(each => $"(= dormant{each.Name} {(each.IsDormant!.Value ? "true" : "false")})"),
        $"(= now {Bits(found.Moment ?? 0)}) (= {left} {Bits(found.Left)}) (= {right} {Bits(found.Right)})",
    ]);

    /// <summary>The sides only list the same symbols in another order, or are constant.</summary>
    private static bool IsTrivial(TwoSpellings left, TwoSpellings right) => left.Text.Order().SequenceEqual(right.Text.Order())
        || TimeAlgebra.Prove($"NEVER = {left.Text}").Holds is true
        || TimeAlgebra.Prove($"ALWAYS = {left.Text}").Holds is true;
}
