using GalileoTools.Markov;
using GalileoTools.Prover;

namespace GalileoTools.Library.Tests;

/// <summary>The text of <c>formula --structure</c>, as <c>prove</c> reads it.</summary>
public class SequenceSumTests
{
    private const string KeepsFactors = "stay as factors";

    public static TheoryData<string> Examples => [.. Directory.GetFiles(Places.InRoot("examples"), "*.dft").AtLeast(10).Select(path => Path.GetFileName(path)).Order()];

    [Theory]
    [InlineData("T pand A G; G pand B C;", "T = C·(B before C)·(A before C)")]
    [InlineData("T or G H; G pand A B; H pand B A;", "T = B·A")]
    [InlineData("T and G H; G pand A B; H pand B A;", "T = NEVER")]
    [InlineData("T and G H I; G pand A B; H pand B C; I pand A C;", "T = C·(B before C)·(A before B)")]
    [InlineData("T and G H; G or A B; H or A C;", "T = A + B·C")]
    [InlineData("T por A G; G or A B;", "T = A before B")]
    [InlineData("T simult G H; G or A B; H or A C;", "T = A before (B + C)")]
    [InlineData("T before A G; G and A B;", "T = A before B")]
    [InlineData("T or A G; G not A;", "T = ALWAYS")]
    public void ASmallTreeReachesItsShortestForm(string gates, string expected) =>
        Assert.Equal([expected], Equations(Structure(Trees.Parse($"toplevel T; {gates} A lambda=1; B lambda=1; C lambda=1;"))));

    [Fact]
    public void TheCascadedPandHasTheTwoTermsOfTheorem5() => Assert.Equal(
        [
            "System = Any1·((B1·C1·D1·E1·W1·G1·H1) before Any1)·(A1 before Any1) + Any2·((B2·C2·D2·E2·W2·G2·H2) before Any2)·(A2 before Any2)",
            "Any1 = I1 + J1 + K1 + L1",
            "Any2 = I2 + J2 + K2 + L2",
        ],
        Equations(Structure(Example("cascaded-pand.dft"))));

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void TheCardiacAssistSystemHasTheTermsOfLemma51(bool reduce) => Assert.Equal(
        ["(MS before MA)·MA", "B·P", "CS", "MA·MB", "PA·PB·PS", "SS"],
        Terms(Structure(Example("cardiac-assist.dft"), reduce)).Select(term => string.Join('·', term.Order(StringComparer.Ordinal))).Order(StringComparer.Ordinal));

    [Theory]
    [MemberData(nameof(Examples))]
    public void AnExampleIsReadBackAndHasNothingToSpare(string file)
    {
        var tree = Example(file);
        var text = Structure(tree);

        Assert.DoesNotContain(KeepsFactors, text, StringComparison.Ordinal);
        Assert.InRange(CompareWithStepper(tree, text), 1, int.MaxValue);
        AssertNothingToSpare(tree, text);
    }

    [Theory]
    [InlineData(0, false, true)]
    [InlineData(1000, false, false)]
    [InlineData(2000, true, false)]
    public void RandomTreesKeepTheirFunctionInAllOrdersAndHaveNothingToSpare(int firstSeed, bool negation, bool reduce)
    {
        var (trees, ordered, orders) = (0, 0, 0);
        foreach (var source in Enumerable.Range(firstSeed, 200).Select(seed => RandomTree(new Random(seed), negation)))
        {
            if (Parser.TreeReader.Parse(source).Tree is not { } tree || UnlessRefused(tree) is not { } text)
            {
                continue;
            }

            var failure = Record.Exception(() =>
            {
                orders += CompareWithStepper(tree, text);
                AssertNothingToSpare(tree, text);
            });
            Assert.True(failure is null, $"{source}\n{text}\n{failure}");
            trees++;
            ordered += text.Contains(" before ", StringComparison.Ordinal) ? 1 : 0;
        }

        Assert.True(trees >= 100 && ordered >= 30 && orders >= 10_000, $"{trees} trees, {ordered} with an order, {orders} orders");

        string? UnlessRefused(FaultTree tree)
        {
            try
            {
                return Structure(tree, reduce);
            }
            catch (RefusalException)
            {
                return null;
            }
        }
    }

    [Fact]
    public void AHugeProductKeepsItsSumsAsNamedFactors()
    {
        var gates = Enumerable.Range(0, 12).Select(number => $"G{number} or A{number} B{number}; A{number} lambda=1; B{number} lambda=1;");
        var tree = Trees.Parse($"toplevel T; T and {string.Join(' ', Enumerable.Range(0, 12).Select(number => $"G{number}"))}; {string.Concat(gates)}");
        var text = Structure(tree);

        Assert.Contains(KeepsFactors, text, StringComparison.Ordinal);
        Assert.Equal(13, Equations(text).Length);
        Assert.InRange(CompareWithStepper(tree, text), 10, int.MaxValue);
    }

    [Fact]
    public void ASmallBudgetLeavesTheFunctionRightAndSaysSo()
    {
        var tree = Example("cascaded-pand.dft");
        var text = tree.DeriveFormula(new() { Form = FormulaForm.Structure }, new Budget { MaxStates = 200 });
        var theorem6 = "PAND(A#, I# + J# + K# + L#)·PAND(B#·C#·D#·E#·W#·G#·H#, I# + J# + K# + L#)";

        Assert.Contains(KeepsFactors, text, StringComparison.Ordinal);
        Assert.True(TimeAlgebra.Prove($"{text}System = {theorem6.Replace('#', '1')} + {theorem6.Replace('#', '2')}", distinct: true).Holds);
    }

    [Fact]
    public void EventsThatFailAtTimeZeroMayTie()
    {
        var text = Structure(Trees.Parse("toplevel T; T pand G H; G or A B; H or A B C; A prob=0.5; B prob=0.5; C lambda=1;"));

        Assert.Contains("at time 0", text, StringComparison.Ordinal);
        Assert.True(TimeAlgebra.Prove($"{text}A = ALWAYS; B = ALWAYS; T·(ALWAYS before C) = ALWAYS before C").Holds);
    }

    /// <summary>They fail in some order, so never in both, and never together.</summary>
    [Theory]
    [InlineData("T and G H; G pand A B; H pand B A;")]
    [InlineData("T simult A B;")]
    public void EventsThatFailAtTimeZeroTakeAStepEach(string gates) =>
        Assert.Equal(["T = NEVER"], Equations(Structure(Trees.Parse($"toplevel T; {gates} A prob=0.5; B prob=0.5;"))));

    [Fact]
    public void ATopEventThatIsABasicEventIsNotConfusedWithItsOwnTime()
    {
        Assert.True(TimeAlgebra.Prove($"{Structure(Trees.Parse("toplevel A; A lambda=1;"))}A = A·A").Holds);
        Assert.Equal(["A_n2 = A + B"], Equations(Structure(Trees.Parse("toplevel A; D fdep B A; A lambda=1; B lambda=1;"), reduce: false)));
    }

    /// <summary>Five events under gates of every kind that share them, and sometimes a spare gate or two, a dependency or a restriction.</summary>
    private static string RandomTree(Random random, bool negation)
    {
        string[] events = ["A", "B", "C", "D", "E"];
        var early = Pick(0, 0, 0.5);
        List<string> lines = [.. events.Select(name => $"{name} {(random.NextDouble() < early ? "prob=0.5" : "lambda=1")} dorm={Pick("0", "0.5", "1")};")];
        List<string> inputs = [.. events];
        foreach (var primary in events.Take(random.Next(3)))
        {
            lines.Add($"S{primary} wsp {primary} E;");
            inputs.Remove("E");
            inputs.Add($"S{primary}");
        }

        for (var number = 0; number < 4; number++)
        {
            lines.Add($"G{number} {Pick("and", "or", "or", "vot2", "pand", "pand", "por", "before", "simult")} {Some(inputs, Pick(2, 2, 3))};");
            inputs.Add($"G{number}");
        }

        lines.Add(Pick("", "", $"X fdep {Some(events, 2)};", $"X seq {Some(events, 2)};", $"X mutex {Some(events, 2)};"));
        lines.Add(negation ? $"N not G2; T {Pick("and", "or", "xor", "nand")} G3 N G1;" : $"T {Pick("and", "or", "or", "vot2", "pand")} G3 G2 G1;");
        return $"toplevel T; {string.Join(' ', lines)}";

        T Pick<T>(params T[] choices) => choices[random.Next(choices.Length)];
        string Some(IEnumerable<string> names, int count) => string.Join(' ', names.OrderBy(_ => random.Next()).Take(count));
    }

    private static FaultTree Example(string file) => Trees.Load(Places.InRoot($"examples/{file}"));

    private static string Structure(FaultTree tree, bool reduce = true) => tree.DeriveFormula(new() { Form = FormulaForm.Structure, Reduce = reduce });

    private static string[] Equations(string text) => [.. text.Replace("\n    ", " ").Split('\n').Where(line => line is [not '#', ..])];

    private static List<string[]> Terms(string text) => [.. Split(Equations(text)[0].Split(" = ")[1], '+').Select(term => Split(term, '·'))];

    private static string[] Split(string text, char sign)
    {
        var depth = 0;
        var marked = text.Select(c => (depth += c switch { '(' => 1, ')' => -1, _ => 0 }) == 0 && c == sign ? '|' : c);
        return string.Concat(marked).Split('|', StringSplitOptions.TrimEntries);
    }

    private static void AssertNothingToSpare(FaultTree tree, string text)
    {
        var terms = Terms(text);
        Assert.True(IsEqual(terms));
        if (terms is [["NEVER" or "ALWAYS"]] || text.Contains(KeepsFactors, StringComparison.Ordinal) || text.Contains("at time 0", StringComparison.Ordinal))
        {
            return;
        }

        // Each check reads the whole sum twice, so a long one is sampled.
        foreach (var term in terms.Where((_, place) => place % (1 + (terms.Count / 12)) == 0))
        {
            Assert.False(IsEqual([.. terms.Where(other => other != term)]));
            Assert.All(term, factor => Assert.False(IsEqual([.. terms.Select(other => other == term ? [.. term.Except([factor])] : other)])));
        }

        bool IsEqual(List<string[]> sum) => TimeAlgebra.Prove(
            $"{text}({tree.TopEvent}) = NEVER{string.Concat(sum.Select(term => $" + ALWAYS{string.Concat(term.Select(factor => $"·({factor})"))}"))}",
            distinct: true).Holds!.Value;
    }

    /// <summary>Compares after every failure of all orders, or of a seeded sample for more than six events. Gives the number of comparisons.</summary>
    private static int CompareWithStepper(FaultTree tree, string text)
    {
        var claim = new AlgebraClaim(AlgebraReader.Read($"{text}({tree.TopEvent}) = NEVER", _ => { }));
        var stepper = new Stepper(tree);
        var random = new Random(1);
        int[] events = [.. Enumerable.Range(0, tree.Count).Where(index => tree[index].IsBasicEvent)];
        var compared = 0;
        Visit(stepper.Initial, new AlgebraScenario([], []), 0);
        return compared;

        void Visit(TreeState state, AlgebraScenario scenario, int time)
        {
            if (stepper.Pending(state) is [var firing, ..])
            {
                var isOwn = firing.Cause == firing.Dependent;
                Visit(firing.Hit, isOwn ? scenario with { Times = scenario.Times.Add(tree[firing.Cause].Name, 0) } : scenario, time);
                if (firing.Miss is not null)
                {
                    Visit(firing.Miss, scenario, time);
                }

                return;
            }

            compared++;
            Assert.Equal(stepper.TopHasFailed(state), double.IsFinite(scenario.Evaluate(claim).Left));
            var next = events.Where(index => stepper.IsAgeing(state, index) && stepper.Fail(state, index) is not null).OrderBy(_ => random.Next());
            foreach (var index in next.Take(events.Length <= 6 || time == 0 ? events.Length : time < 2 ? 2 : 1))
            {
                var name = tree[index].Name;
                var dormant = stepper.IsActive(state, index) ? scenario.Dormant : scenario.Dormant.Add(name);
                Visit(stepper.Fail(state, index)!, new AlgebraScenario(scenario.Times.Add(name, time + 1), dormant), time + 1);
            }
        }
    }
}
