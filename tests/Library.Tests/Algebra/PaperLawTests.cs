namespace GalileoTools.Library.Tests;

/// <summary>The laws of the papers that proofs/Papers states, typed as they are printed.</summary>
public class PaperLawTests
{
    public static TheoryData<string> AlwaysTrue =>
    [
        // The algebra's Table 1, and Table 3 of the paper on closed forms.
        "A+B=B+A", "A.B=B.A", "A+A=A", "A.NEVER=NEVER", "AΔB=BΔA", "(A◁B).(B◁A)=NEVER", "A◁(B+C)=(A◁B).(A◁C)", "(A⊴B).(B⊴A)=AΔB",
        "(A⊴B)+(AΔB)=A⊴B", "(A◁B)+(AΔB)+(A.(B◁A))=A", "X⊴(Y+Z)=(X⊴Y).(X⊴Z)", "(AΔB)ΔC=AΔ(BΔC)", "AΔA=A",

        // Theorems 1, 2 and 4, Equations 8, 10, 13 and 15, and the hot spare.
        "PAND(A, B) = B.(A⊴B)", "FDEP(A, T) = A + T", "WSP(A, Ba, Bd) = HSP(A, Ba); Bd = Ba", "HSP(Y, X) = Y.X",
        "WSP(A, Ba, Bd) = A.(Bd◁A) + Ba.(A◁Ba) + AΔBa + AΔBd", "shared_spare(A, B, Ca, Cd) = A.(Cd◁A) + Ca.(A◁Ca) + A.(B◁A)",
        "PAND(A, PAND(B, C)) = C.(B⊴C).(A⊴(C.(B⊴C)))",

        // The rewrite rules 1 to 5, 7 to 18, 20, 21 and 23, and the worked rewrite.
        "AND(A, B, C) = AND(C, A, B)", "OR(A, B, C) = OR(B, C, A)", "atleast(2, A, B, C, D) = atleast(2, D, B, A, C)",
        "PAND(G, H) = PAND(G, G); G = A + B; H = A + B", "AND(A) = A", "OR(A) = A", "atleast(1, A) = A", "PAND(A) = A", "PAND(A, B) = PAND(A, OR(B))",
        "AND(AND(A, B), C) = AND(A, B, C)", "OR(OR(A, B), C) = OR(A, B, C)", "PAND(PAND(A, B), C, D) = PAND(A, B, C, D)",
        "AND(A, A, B) = AND(A, B)", "OR(A, A, B) = OR(A, B)", "PAND(A, A, B) = PAND(A, B)", "X.(X + Y) = X", "X + X.Y = X", "X.Y + Y.Z = (X + Z).Y",
        "OR(A, NEVER, B) = OR(A, B)", "OR(A, ALWAYS, B) = ALWAYS", "AND(A, NEVER, B) = NEVER", "PAND(A, NEVER, B) = NEVER", "PAND(A, NEVER) = NEVER",
        "AND(ALWAYS, A, B) = AND(A, B)", "PAND(ALWAYS, A, B) = PAND(A, B)", "atleast(1, A, B, C) = A + B + C", "atleast(3, A, B, C) = A.B.C",
        "atleast(3, A, B, C, D, E) = A.atleast(2, B, C, D, E) + atleast(3, B, C, D, E)", "X.Y = PAND(X, Y) + PAND(Y, X)",
        "PAND(B, PAND(C1, C2), D) = PAND(C1, C2).PAND(B, C2, D)", "PAND(X + Y, A, B) = PAND(X, A, B) + PAND(Y, A, B)",
        "(ALWAYS◁A).PAND(A, ALWAYS, B) = NEVER", "PAND(c.(c + d), d.f) = PAND(c, d.f)",

        // The static gates.
        "xor(A, B) = not(A).B + A.not(B)", "not(A + B) = not(A).not(B)", "A.B + not(A).not(B) = not(xor(A, B))",
    ];

    public static TheoryData<string> TrueWithoutTies =>
    [
        // Equation 2, Theorem 3, Equations 16 and 17, rule 19, Definition 13 without a rival, and Lemma 5.1.
        "AΔB = NEVER",
        "WSP(A, Ba, NEVER) = CSP(A, Ba)",
        "PAND(A, PAND(B, C)) = C.(B◁C).(A◁C)",
        "PAND(A, PAND(B, C)) = C.(A◁C).(B◁A) + C.(B◁C).(A◁B)",
        "PAND(X, Y).PAND(Y, X) = NEVER",
        "shared_spare(A, NEVER, active(C), dormant(C)) = WSP(A, active(C), dormant(C))",
        """
        shared_spare(PA, PB, PS, PS)·shared_spare(PB, PA, PS, PS) + PAND(MS, MA) + HSP(MA, MB) + HSP(FDEP(CS + SS, P), FDEP(CS + SS, B))
            = CS + SS + (MA·(MS ◁ MA)) + MA·MB + P·B + PA·PB·PS
        """,
        Cascades("(I# + J# + K# + L#)·(A# ◁ (I# + J# + K# + L#))·((B#·C#·D#·E#·W#·G#·H#) ◁ (I# + J# + K# + L#))"),
    ];

    [Theory]
    [MemberData(nameof(AlwaysTrue))]
    public void ALawHoldsWithAndWithoutTies(string law) => Assert.Equal((true, true), (TimeAlgebra.Prove(law).Holds, TimeAlgebra.Prove(law, distinct: true).Holds));

    [Theory]
    [MemberData(nameof(TrueWithoutTies))]
    public void ALawForDistinctTimesIsBrokenByATie(string law)
    {
        var budget = new Budget { MaxStates = 100_000 };
        var counterexample = TimeAlgebra.Prove(law, budget: budget).Counterexample!;

        Assert.True(TimeAlgebra.Prove(law, distinct: true, budget).Holds);
        Assert.True(counterexample.NeedsTie);
        Assert.Contains(counterexample.Times.Where(each => double.IsFinite(each.Time)).CountBy(each => each.Time), step => step.Value > 1);
    }

    [Fact]
    public void Theorem6NeedsNoDistinctTimesAndFewSteps()
    {
        var law = Cascades("PAND(A#, I# + J# + K# + L#)·PAND(B#·C#·D#·E#·W#·G#·H#, I# + J# + K# + L#)");

        Assert.True(TimeAlgebra.Prove(law, budget: new Budget { MaxStates = 100_000 }).Holds);
    }

    [Fact]
    public void Rule23FailsForAnInputThatFailsAtTimeZero()
    {
        var counterexample = TimeAlgebra.Prove("PAND(A, ALWAYS, B) = NEVER", distinct: true).Counterexample!;

        Assert.Equal([("A", 0, null), ("B", 1, null)], counterexample.Times.ToArray());
        Assert.Equal((1, double.PositiveInfinity), (counterexample.Left, counterexample.Right));
    }

    /// <summary>Storm's dependent is forced in a step after its trigger's.</summary>
    [Fact]
    public void Theorem2FailsWhereTheDependentFollowsItsTrigger() =>
        Assert.False(TimeAlgebra.Prove("PAND(A + CSP(T, Forced), T) = PAND(FDEP(A, T), T)", distinct: true).Holds);

    private static string Cascades(string reduced) =>
        $"{Twice("PAND(A#·(A# + N# + O# + P#), PAND(B#·C#·D#·E#·W#·G#·H#, I# + J# + K# + L#))")} = {Twice(reduced)}";

    private static string Twice(string half) => $"{half.Replace('#', '1')} + {half.Replace('#', '2')}";
}
