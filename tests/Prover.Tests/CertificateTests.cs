namespace GalileoTools.Prover.Tests;

public sealed class CertificateTests
{
    private const string Events = "a lambda=1 dorm=1; b rate=1 shape=2; c mean=0 stddev=1; p prob=0.5; q prob=1; "
        + "cold lambda=1 dorm=0; warm lambda=1 dorm=0.5;";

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

        // Hot, cold and warm spares.
        ("t wsp a b", "t and a b", "unsat"),
        ("t wsp a b c", "t wsp c b a", "unsat"),
        ("t wsp a cold", "t and a cold", "sat"),
        ("t wsp a warm", "t and a warm", "sat"),
        ("t wsp a warm cold", "t wsp a cold warm", "sat"),
        ("t wsp a b warm", "t wsp g warm; g and b a", "unsat"),
        ("t wsp a x; x lambda=1 dorm=0.5", "t wsp a x; x lambda=1 dorm=0.25", "sat"),
        ("t wsp x a; x lambda=1 dorm=0.5", "t wsp x a; x lambda=1 dorm=0.25", "unsat"),
        ("t pand a g; g wsp a cold", "t wsp a cold", "unsat"),
        ("t or x; f fdep cold x; g wsp a cold; x lambda=0 dorm=1", "t wsp a cold", "unsat"),
        ("t or x; f fdep warm x; g wsp a warm; x lambda=0 dorm=1", "t wsp a warm", "sat"),

        // A shared spare: the first pair is Eq. 13 of Elderhalli et al. for a hot one.
        ("t wsp a c; g wsp b c", "t or h i; h and a c; i pand b a", "unsat"),
        ("t wsp a c; g wsp b c", "t wsp a c", "sat"),
        ("t and g h; g wsp a warm; h wsp b warm", "t and h g; h wsp b warm; g wsp a warm", "unsat"),
        ("t and g h; g wsp a c p; h wsp b p c", "t and a b c p", "unsat"),
        ("t wsp a b; g wsp b c", "t or a", "unsat"),

        // Modules.
        ("t wsp a g; g wsp warm cold", "t wsp a warm cold", "unsat"),
        ("t wsp a g; g wsp warm cold", "t wsp a g; g and warm cold", "sat"),
        ("t wsp a g; g or warm cold", "t wsp a g; g or cold warm", "unsat"),
        ("t or g h; g wsp a cold; h and b cold", "t or g h; g and a cold; h and b cold", "unsat"),

        // Dependencies. Once c has failed, it no longer matters whether the spare wakes.
        ("t wsp a warm; f fdep c a warm", "t or c g; g wsp a warm", "unsat"),
        ("t wsp a warm; f fdep c a", "t wsp a warm", "sat"),
        ("t wsp a warm; f fdep c a", "t wsp g warm; g or a c", "unsat"),
        ("t wsp a cold; f fdep c cold", "t wsp a g; g or cold c", "unsat"),
        ("t and b h; h or c g; g wsp a warm; f fdep c a", "t and b h; h or c g; g wsp a warm", "unsat"),
        ("t pand a b; f fdep b a", "t pand a b", "unsat"),
        ("t pand a b; f fdep b a", "t pand g b; g or a b", "sat"),
        ("t wsp a c; g wsp b c; f fdep a b", "t wsp a c; g wsp b c", "unsat"),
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
    [InlineData("t or a", "t or a; f pdep=0.5 b a", "\"f\" in the second tree is a PDEP")]
    [InlineData("t pand a b; f fdep c a b", "t pand a b", "\"t\" in the first tree may depend on the open order in which \"a\" and \"b\"")]
    [InlineData("t wsp a warm; g wsp b warm; f fdep c a b", "t or a", "\"t\" in the first tree may depend on the open order")]
    [InlineData("t or a; f fdep c a; s seq b a", "t or a", "\"f\" in the first tree is a dependency that a restriction can hold back")]
    [InlineData("t or x; f fdep c x; x lambda=1 phases=2 dorm=1", "t or c", "\"f\" in the first tree is a dependency that waits")]
    [InlineData("t or a; f fdep h a; g wsp b cold; h or g cold", "t or a", "\"cold\" in the first tree is a spare whose module")]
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
