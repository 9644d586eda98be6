namespace GalileoTools.Parser.Tests;

/// <summary>The same text in both dialects. The expected trees are those of the table in docs/dialects.md.</summary>
public class DialectTests
{
    [Theory]
    [InlineData("T csp A B; A lambda=1; B lambda=2;", "T=Spare(A,B) A=1 B=2", "0401")]
    [InlineData("T csp A B; A lambda=1; B lambda=0;", "T=Spare(A,B) A=1 B=0", "")]
    [InlineData("T hsp A B; A lambda=1; B lambda=2 dorm=0.5;", "T=Spare(A,B) A=1 B=2~0.5", "0403")]
    [InlineData("T wsp A B; A lambda=1 dorm=3; B lambda=2 dorm=3;", "T=Spare(A,B) A=1 B=2~3", "0402 0402")]
    [InlineData("T lambda=10 res=0.9 cov=0.5 interval=2 prio=1 maintain=3;", "T=10[cov=0.5][res=0.9][interval=2][prio=1][maintain=3]", "0306 0306 0306 0306 0306")]
    [InlineData("T lambda=1 repair=5;", "T=1[repair=5]", "")]
    [InlineData("T or A B; A cnst true; B cnst false;", "T=Or(A,B) A=prob(1) B=prob(0)", "")]
    [InlineData("T or A B C; A prob=0.3; B lambda=2 phases=3; C mean=-1 stddev=2;", "T=Or(A,B,C) A=prob(0.3) B=erlang(2,3) C=lognormal(-1,2)", "")]
    [InlineData("T or A B; A rate=4 shape=1; B rate=4 shape=2 dorm=0.5;", "T=Or(A,B) A=0.25 B=weibull(4,2)~0.5", "")]
    [InlineData("T wsp A B; A lambda=1; B rate=4 shape=1 dorm=0.5;", "T=Spare(A,B) A=1 B=0.25~0.5", "0408")]
    [InlineData("T 2of3 A A_copy2; A lambda=1 repl=2; A_copy2 lambda=2;", "T=Vote2(A,A_copy2_n2,A_copy2) A=1 A_copy2=2 A_copy2_n2=1", "0405")]
    [InlineData("T or A; D fdep B A; A lambda=1 repl=2; B lambda=2;", "T=Or(A,A_copy2) D=Dependency(B,A,A_copy2) A=1 B=2 A_copy2=1", "0405")]
    [InlineData("T csp A; A lambda=1 repl=2;", "T=Spare(A,A_copy2) A=1 A_copy2=1", "0405 0401")]
    [InlineData("T or A D; D fdep B A; A lambda=1; B lambda=2;", "T=Or(A) D=Dependency(B,A) A=1 B=2", "")]
    [InlineData("T or A S; S seq B A; A lambda=1; B lambda=2;", "T=Or(A) S=Seq(B,A) A=1 B=2", "0404")]
    [InlineData("T 3of3 A D B; D fdep B A; A lambda=1; B lambda=2;", "T=Vote2(A,B) D=Dependency(B,A) A=1 B=2", "0404")]
    [InlineData("T 2of3 A D B; D fdep B A; A lambda=1; B lambda=2;", "T=Vote2(A,B) D=Dependency(B,A) A=1 B=2", "0404")]
    [InlineData("T 2of3 A D D; D fdep B A; A lambda=1; B lambda=2;", "T=Vote2(A,T_never) D=Dependency(B,A) A=1 B=2 T_never=0", "0404 0404")]
    [InlineData("T and A; D fdep B T; A lambda=1; B lambda=2;", "T=Or(T_own,T_forced) D=Dependency(B,T_forced) A=1 B=2 T_forced=0 T_own=And(A)", "")]
    [InlineData("T sand A B; A lambda=1; B lambda=2 dorm=0.5;", "T=Spare(A,B) A=1 B=2~0.5", "0406")]
    [InlineData("T sand A B; A lambda=1; B lambda=2;", "T=And(A,B) A=1 B=2", "0406")]
    public void StormsReading(string source, string tree, string warnings) => Check(source, null, tree, warnings);

    [Theory]
    [InlineData("T csp A B; A lambda=1; B lambda=2;", "T=Spare(A,B) A=1~0 B=2~0", "")]
    [InlineData("T hsp A B; A lambda=1; B lambda=2;", "T=Spare(A,B) A=1~0 B=2~0", "0403")]
    [InlineData("T wsp A B; A lambda=1 dorm=3; B lambda=2 dorm=3;", "T=Spare(A,B) A=1 B=2~3", "")]
    [InlineData("T lambda=10 res=0.9;", "T=1~0", "")]
    [InlineData("T lambda=.5 repl=3 shape=2;", "T=0.5~0", "0306 0408 0405")]
    [InlineData("T lambda=2 prob=0.3;", "T=And(T_delay,T_chance) T_chance=prob(0.3) T_delay=2~0", "")]
    [InlineData("T prob=0.3;", "T=And(T_delay,T_chance) T_chance=prob(0.3) T_delay=1~0", "0408")]
    [InlineData("T or A B; A prob=0; B lambda=2 prob=1;", "T=Or(A,B) A=0~0 B=2~0", "")]
    [InlineData("T lambda=2 prob=0.3 repair=1;", "T=2~0[repair=1][prob=0.3]", "")]
    [InlineData("T 2of3 A B; A lambda=1 dorm=1; B lambda=2 dorm=1;", "T=Vote2(A,B) A=1 B=2", "0207")]
    [InlineData("T and A D; D fdep B A; A lambda=1 dorm=1; B lambda=2 dorm=1;", "T=And(A,D_never) D=Dependency(B,A) A=1 B=2 D_never=0", "")]
    [InlineData("T seq A B; A lambda=1 dorm=1; B lambda=2 dorm=1;", "T=Spare(A,B) A=1~0 B=2~0", "")]
    [InlineData("T sand A B; A lambda=1; B lambda=2;", "T=Spare(A,B) A=1~0 B=2~0", "")]
    [InlineData("T wsp A B; A lambda=1 phases=2; B lambda=2 phases=2;", "T=Spare(A,B) A=erlang(1,2)~0 B=And(B_phase1,B_phase2) B_phase1=2~0 B_phase2=2~0 B_order=Seq(B_phase1,B_phase2)", "")]
    [InlineData("T lambda=1 phases=2; D fdep B T; B lambda=2;", "T=Or(T_own,T_forced) D=Dependency(B,T_forced) B=2~0 T_forced=0 T_own=erlang(1,2)~0", "")]
    [InlineData("T pand A B; D fdep A B; A lambda=1; B lambda=2;", "T=Pand(A,B) D=Dependency(A,B) A=1~0 B=2~0", "0407")]
    [InlineData("T wsp A N; N wsp B C; A lambda=1; B lambda=2 dorm=1; C lambda=3;", "T=Spare(A,N) N=Spare(B,C) A=1~0 B=2 C=3~0", "")]
    public void DftCalcsReading(string source, string tree, string warnings) => Check(source, Outline.DftCalc, tree, warnings);

    [Theory]
    [InlineData("T or S A; S seq A B; A lambda=1; B lambda=1;", "seq")]
    [InlineData("T seq A G; G or B; A lambda=1; B lambda=1;", "seq")]
    [InlineData("T sand A B; A lambda=1 repair=1; B lambda=1;", "repair")]
    [InlineData("T or S W; S sand A B; W wsp C B; A lambda=1; B lambda=1; C lambda=1;", "sand")]
    [InlineData("T wsp I B; B wsp J K; R wsp L K; I lambda=1; J lambda=1 dorm=0.3; K lambda=1; L lambda=1;", "part of a spare")]
    [InlineData("T lambda=1 phases=2 res=0.5;", "res and phases")]
    [InlineData("T wsp A N; N wsp B C; P or N X; D fdep A N; A lambda=1; B lambda=1 dorm=1; C lambda=1; X lambda=1;", "is a dependent")]
    public void WhatHasNoEquivalentIsRefusedByName(string source, string words)
    {
        var error = Assert.Single(Outline.Read($"toplevel T; {source}", Outline.DftCalc).Diagnostics);

        Assert.Equal((Severity.Error, Codes.NoEquivalent), (error.Severity, error.Code));
        Assert.Contains(words, error.Message, StringComparison.Ordinal);
    }

    private static void Check(string source, ReadOptions? options, string tree, string warnings)
    {
        var result = Outline.Read($"toplevel T; {source}", options);

        Assert.Equal(tree, Outline.Of(result));
        Assert.Equal(warnings, Outline.Codes(result));
    }
}
