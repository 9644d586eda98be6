namespace GalileoTools.Parser.Tests;

public sealed class OpenPsaReaderTests
{
    private const string EventA = """<define-basic-event name="a"><float value="0.1"/></define-basic-event>""";
    private const string TopOverA = """<define-gate name="top"><basic-event name="a"/></define-gate>""";
    private const string Time = "<system-mission-time/>";

    [Fact]
    public void NamesNestedFormulasWithoutTakingAName()
    {
        var tree = Trees.Parse(Model($"""
            <define-gate name="top"><label>Loss of cooling</label>
              <atleast min="2"><not><event name="a"/></not><gate name="top_not"/><constant value="false"/></atleast>
            </define-gate>
            <define-gate name="top_not"><imply><house-event name="h"/><basic-event name="a"/></imply></define-gate>
            <define-house-event name="h"><constant value="true"/></define-house-event>{EventA}
            """));

        Assert.Equal("Vote(Not(a), Or(Not(h), a), top_constant)", Formula(tree, tree.Top));
        Assert.Equal(2, tree[tree.Top].Threshold);
        Assert.Equal(new Distribution.Probability(1), tree[tree.IndexOf("h")].Distribution);
        Assert.Equal(new Distribution.Probability(0), tree[tree.IndexOf("top_constant")].Distribution);
    }

    [Fact]
    public void FindsPrivateNamesInTheirOwnScope()
    {
        var tree = Trees.Parse(Model($"""
            <define-gate name="top"><and><event name="a"/><gate name="Left.g"/><gate name="T.Right.g"/></and></define-gate>{EventA}
            <define-component name="Left" role="private"><define-gate name="g"><event name="a"/></define-gate>{EventA}</define-component>
            <define-component name="Right"><define-gate name="g" role="private"><event name="a"/></define-gate></define-component>
            """));

        Assert.Equal("And(a, Or(T.Left.a), Or(a))", Formula(tree, tree.Top));
    }

    [Fact]
    public void WorksOutExpressionsExactly()
    {
        Assert.Equal(
            new Distribution.Exponential(new Rational(1, 10)),
            DistributionOf($"""<exponential><div><add><parameter name="p"/><float value="2E-1"/></add><int value="3"/></div>{Time}</exponential>"""));
        Assert.Equal(new Distribution.Weibull(100, 2), DistributionOf($"""<Weibull><int value="100"/><int value="2"/><int value="0"/>{Time}</Weibull>"""));
        Assert.Equal(
            new Distribution.Probability(new Rational(4, 5)),
            DistributionOf("""<sub><int value="1"/><mul><neg><parameter name="p"/></neg><int value="-2"/></mul></sub>"""));
    }

    [Fact]
    public void KeepsTheDigitsOfATinyProbabilityAtAFixedTime()
    {
        var chance = Assert.IsType<Distribution.Probability>(DistributionOf("""<exponential><float value="1e-12"/><int value="2"/></exponential>""")).Chance;

        Assert.Equal(2e-12 - 2e-24, chance.ToDouble(), 1e-27);
    }

    [Fact]
    public void LeavesAMissingProbabilityOpen()
    {
        var result = TreeReader.Parse(Model($"""{TopOverA}<define-basic-event name="a"/>"""));

        Assert.Equal("a", Assert.Single(result.Tree!.Parameters));
        Assert.Equal("GAL1105", Assert.Single(result.Diagnostics).Code);
    }

    [Fact]
    public void AsksWhichOfSeveralTopsIsMeant()
    {
        var text = Model($"""{TopOverA}{TopOverA.Replace("top", "other")}{EventA}""");

        Assert.Contains("\"top\", \"other\"", Assert.Single(TreeReader.Parse(text).Diagnostics).Message);
        Assert.Equal("other", Trees.Parse(text, new ReadOptions { TopEvent = "other" }).TopEvent);
    }

    [Theory]
    [InlineData("""<define-CCF-group name="g"><members><basic-event name="a"/></members></define-CCF-group>""", "GAL1103", "define-CCF-group")]
    [InlineData("""<define-gate name="a"><cardinality min="1" max="2"/></define-gate>""", "GAL1103", "cardinality")]
    [InlineData("""<define-gate name="a"><atleast><event name="top"/></atleast></define-gate>""", "GAL1104", "min")]
    [InlineData("""<define-gate name="a"><gate name="b"/></define-gate>""", "GAL0203", "\"b\"")]
    [InlineData("""<define-basic-event name="a"><GLM/></define-basic-event>""", "GAL1103", "GLM")]
    [InlineData("""<define-basic-event name="a"><lognormal-deviate/></define-basic-event>""", "GAL1103", "lognormal-deviate")]
    [InlineData("""<define-basic-event name="a"><float value="0,1"/></define-basic-event>""", "GAL1104", "comma")]
    [InlineData("""<define-basic-event name="a"><float value="1.5"/></define-basic-event>""", "GAL0304", "1.5")]
    [InlineData("""<define-basic-event name="a"><div><int value="1"/><int value="0"/></div></define-basic-event>""", "GAL1104", "zero")]
    [InlineData($"""<define-basic-event name="a"><mul><float value="0.1"/>{Time}</mul></define-basic-event>""", "GAL1103", "mission time")]
    [InlineData($"""<define-basic-event name="a"><Weibull><int value="1"/><int value="2"/><int value="3"/>{Time}</Weibull></define-basic-event>""", "GAL1103", "shift")]
    [InlineData("""<define-basic-event name="a"><parameter name="p"/></define-basic-event>""", "GAL0203", "\"p\"")]
    [InlineData("""<define-basic-event name="a"><parameter name="p"/></define-basic-event><define-parameter name="p"><parameter name="p"/></define-parameter>""", "GAL0205", "cycle")]
    [InlineData("""<define-basic-event name="a">0.1</define-basic-event>""", "GAL1102", "text")]
    [InlineData("""<define-basic-event name="a"></define-gate>""", "GAL1101", "define-gate")]
    public void NamesTheCauseAndItsLine(string definition, string code, string mention)
    {
        var result = TreeReader.Parse(Model($"{TopOverA}\n{definition}"));
        var diagnostic = Assert.Single(result.Diagnostics);

        Assert.Null(result.Tree);
        Assert.Equal((code, 4), (diagnostic.Code, diagnostic.Span.Line));
        Assert.Contains(mention, diagnostic.Message);
    }

    [Fact]
    public void RefusesADtd()
    {
        var diagnostic = Assert.Single(TreeReader.Parse("<?xml version=\"1.0\"?>\n<!DOCTYPE opsa-mef [<!ENTITY x \"y\">]>\n<opsa-mef>&x;</opsa-mef>").Diagnostics);

        Assert.Contains("DTD", diagnostic.Message);
        Assert.Equal(2, diagnostic.Span.Line);
    }

    [Theory]
    [InlineData(996, true)]
    [InlineData(997, false)]
    [InlineData(200_000, false)]
    public void NestsToTheLimit(int formulas, bool isRead)
    {
        var nested = $"{string.Concat(Enumerable.Repeat("<or>", formulas))}<event name=\"a\"/>{string.Concat(Enumerable.Repeat("</or>", formulas))}";
        var result = TreeReader.Parse(Model($"""<define-gate name="top">{nested}</define-gate>{EventA}"""));

        Assert.Equal(isRead ? [] : ["the file nests deeper than the limit of 1000 levels"], result.Diagnostics.Select(diagnostic => diagnostic.Message));
    }

    [Fact]
    public void StopsParametersThatSquareEachOther()
    {
        var squares = Enumerable.Range(0, 60).Select(n => $"""<define-parameter name="p{n}"><mul><parameter name="p{n + 1}"/><parameter name="p{n + 1}"/></mul></define-parameter>""");
        var text = Model($"""
            {TopOverA}<define-basic-event name="a"><parameter name="p0"/></define-basic-event>
            {string.Concat(squares)}<define-parameter name="p60"><float value="0.3"/></define-parameter>
            """);

        Assert.Contains("limit", Assert.Single(TreeReader.Parse(text).Diagnostics).Message);
    }

    [Fact]
    public void AnswersDamagedFilesWithDiagnostics() => Damage.Survives(
        Model($"""
            <define-gate name="top"><atleast min="1"><not><event name="a"/></not><gate name="T.b"/></atleast></define-gate>{EventA}
            <define-basic-event name="b"><exponential><parameter name="p"/>{Time}</exponential></define-basic-event>
            <define-parameter name="p"><int value="2"/></define-parameter>
            """),
        "<", ">", "/", "\"", "&", "<or/>", "<label/>", " role=\"private\"", "1e999", "-", "0", "<![CDATA[x]]>", "<!DOCTYPE x>", Time, EventA, TopOverA);

    private static string Model(string definitions) => $"<?xml version=\"1.0\"?>\n<opsa-mef><define-fault-tree name=\"T\">\n{definitions}\n</define-fault-tree></opsa-mef>";

    private static Distribution DistributionOf(string expression) => Trees.Parse(Model($"""
        <define-basic-event name="a">{expression}</define-basic-event>{TopOverA}<define-parameter name="p"><float value=".1"/></define-parameter>
        """))[0].Distribution;

    private static string Formula(FaultTree tree, int element) =>
        tree[element].IsBasicEvent ? tree[element].Name : $"{tree[element].Kind}({string.Join(", ", tree[element].Inputs.Select(input => Formula(tree, input)))})";
}
