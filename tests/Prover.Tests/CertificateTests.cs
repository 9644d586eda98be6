namespace GalileoTools.Prover.Tests;

public sealed class CertificateTests
{
    private const string Events = "a lambda=1 dorm=1; b rate=1 shape=2; c mean=0 stddev=1; p prob=0.5; q prob=1;";

    private static readonly (string First, string Second, string Answer)[] Claims =
    [
        ("t 2of3 a b c", "t or g h; g and a i; i or b c; h and b c", "unsat"),
        ("t 2of3 a b c", "t or a g; g and b c", "sat"),
        ("t pand a b", "t and g b; g por a b", "unsat"),
        ("t pand a b", "t pand b a", "sat"),
        ("t and g h; g pand a b; h pand b a", "t lambda=0 dorm=1", "unsat"),
        ("t and g h; g pand i j; h pand j i; i or a c; j or b c", "t lambda=0 dorm=1", "sat"),
        ("t and a b; f fdep c a b", "t or c g; g and a b", "unsat"),
        ("t and a b; f fdep a b; g fdep b a", "t or a b", "unsat"),
        ("t xor a b", "t and g h; g or a b; h nand a b", "unsat"),
        ("t iff a b", "t and a b", "sat"),
        ("t pand q a", "t or a", "unsat"),
        ("t pand q p", "t or p", "sat"),
        ("t and a b; s seq a b", "t or b; s seq a b", "unsat"),
        ("t or g c; g and a b; m mutex a b c", "t or c; m mutex c b a", "unsat"),
    ];

    [TheoryNeeding("z3", "cvc5")]
    [InlineData("z3")]
    [InlineData("cvc5")]
    public void SolversProveTrueClaimsAndRefuteFalseOnes(string solver) =>
        Assert.Equal(Claims, Claims.Zip(Solvers.Answers(solver, [.. Claims.Select(claim => Text(Tree(claim.First), Tree(claim.Second)))]),
            (claim, answer) => claim with { Answer = answer }));

    [TheoryNeeding("z3", "cvc5")]
    [InlineData("z3")]
    [InlineData("cvc5")]
    public void ANameCannotAssertAnything(string solver)
    {
        const string Hostile = "x\n(assert false)\r(assert false)|\u2028\"";
        var (first, second) = (Renamed(Tree("t and a b")), Renamed(Tree("t or a b")));

        Assert.Equal(["sat"], Solvers.Answers(solver, [Text(first, second)]));

        static FaultTree Renamed(FaultTree tree) => tree.With([.. tree.Elements.Select(element => element with { Name = element.Name + Hostile })], tree.Top);
    }

    [Theory]
    [InlineData("t wsp a b", "t and a b", "\"t\" in the first tree is a spare gate")]
    [InlineData("t or a", "t or a; f pdep=0.5 b a", "\"f\" in the second tree is a PDEP")]
    [InlineData("t pand a b; f fdep b a", "t pand a b", "\"f\" in the first tree is a dependency")]
    [InlineData("t or b; s seq a b", "t or b", "restriction \"s\"")]
    [InlineData("t or a x; x lambda=1 dorm=1", "t lambda=2 dorm=1", "not over the same events")]
    public void RefusesByName(string first, string second, string cause) =>
        Assert.Contains(cause, Assert.Throws<RefusalException>(() => Text(Tree(first), Tree(second))).Message, StringComparison.Ordinal);

    private static FaultTree Tree(string gates) => Trees.Parse($"toplevel t; {gates}; {Events}".Replace("; ", ";\n", StringComparison.Ordinal));

    private static string Text(FaultTree first, FaultTree second)
    {
        using var text = new StringWriter();
        new Certificate(first, second).WriteTo(text);
        return text.ToString();
    }
}
