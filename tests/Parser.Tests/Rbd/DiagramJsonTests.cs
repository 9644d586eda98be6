namespace GalileoTools.Parser.Tests;

public class DiagramJsonTests
{
    private const string A = "{'id':0,'type':'component','name':'A','distribution':'exponential','rate':'1','dorm':'1'}";
    private const string Ordered = "{'id':1,'type':'dynamic','name':'P','tree':'toplevel P; P pand B C; F fdep B C; B lambda=2; C lambda=3;'}";

    [Theory]
    [InlineData($"{{'system':'S','root':1,'blocks':[{A},{{'id':1,'type':'k-out-of-n','name':'','k':3.0,'parts':[0,0.0,'0']}}]}}", "A=1 S=Vote1(A,A,A)", "")]
    [InlineData("{'blocks':[{'type':'1-out-of-2','parts':['A',{'name':'A','lambda':0.5}]},]}", "System=Vote2(A,A) A=0.5", "")]
    [InlineData("{'parameters':['x'],'blocks':[{'name':'A','rate':'2*x','shape':3}]}", "A=weibull(2*x,3)", "")]
    [InlineData("{'blocks':[{'name':'a.b','distribution':'probability','prob':'a.b','dorm':'1'}]}", "a.b=prob(a.b)", "1154")]
    [InlineData("{'blocks':[{'name':'A','rate':1,'drom':0}]}", "A=1", "1005")]
    [InlineData($"{{'root':0,'blocks':[{A},{{'name':'B','prob':0.5}}]}}", "A=1 B=prob(0.5)", "0210")]
    [InlineData($"{{'blocks':[{Ordered}]}}", "P=Pand(B,C) F=Dependency(B,C) B=2 C=3", "1154")]
    [InlineData($"{{'fdep':'storm','blocks':[{Ordered}]}}", "P=Pand(B,C) F=Dependency(B,C) B=2 C=3", "")]
    [InlineData(
        $"{{'blocks':[{{'id':1,'type':'dynamic','name':'P','tree':'P por A; A lambda=2;'}},{A},{{'type':'series','name':'T','parts':[0,1]}}]}}",
        "P=Por(A_n2) A_n2=2 A=1 T=Or(A,P)",
        "1004")]
    public void ReadsTheDual(string text, string expected, string codes)
    {
        var result = Outline.Read(text);

        Assert.Equal((expected, codes), (Outline.Of(result), Outline.Codes(result)));
    }

    [Fact]
    public void TheFileSaysWhenDependentsFail() =>
        Assert.True(Outline.Read($"{{'blocks':[{Ordered}],'fdep':'simultaneous'}}").Tree!.SimultaneousDependencies);

    [Theory]
    [InlineData("{'type':'series','parts':[0,7]}", "0203", 29)]
    [InlineData("{'type':'serie','parts':[0]}", "0103", 9)]
    [InlineData("{'type':'k-out-of-n','parts':[0]}", "1003", 1)]
    [InlineData("{'type':'series','parts':0}", "1003", 26)]
    [InlineData("{'id':0,'type':'series','parts':[0]}", "0204", 7)]
    [InlineData("{'type':'series','parts':['0',{'name':'0','rate':2}]}", "0204", 27)]
    [InlineData("{'name':'B','rate':'1 dorm=0'}", "1003", 20)]
    [InlineData("{'name':'B','rate':1,'transient':true}", "1003", 34)]
    [InlineData("{'name':'B','distribution':'erlang','rate':1}", "0303", 28)]
    [InlineData(@"{'type':'dynamic','tree':'\'P\' por A;\nB lamda=1;'}", "0301", 43)]
    [InlineData("{'name':'B','rate':1}", "0202", 9)]
    [InlineData("{'name' 'B'}", "1001", 9)]
    public void AnErrorHasItsPlace(string block, string code, int column)
    {
        var error = Assert.Single(Outline.Read($"{{'blocks':[{A},|{block}]}}").Diagnostics);

        Assert.Equal((Severity.Error, $"GAL{code}", 2, column), (error.Severity, error.Code, error.Span.Line, error.Span.Column));
    }

    [Fact]
    public void NestingHasItsLimit()
    {
        var nested = string.Concat(Enumerable.Repeat("{'type':'series','parts':[", 600)) + A + string.Concat(Enumerable.Repeat("]}", 600));

        Assert.Equal("0004", Outline.Codes(Outline.Read($"{{'blocks':[{nested}]}}")));
    }
}
