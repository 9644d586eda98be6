using System.Diagnostics;

namespace GalileoTools.Cli.Tests;

/// <summary>Each limit is met in a process of its own with a capped heap, so that running out of memory or stack fails the test.</summary>
public class ReadingLimitTests
{
    public static TheoryData<string, string> Excesses { get; } = new()
    {
        { "parentheses", "200 levels" },
        { "powers", "multiplied out" },
        { "copies", "2000000 elements" },
        { "words", "2000100 words" },
        { "errors", "10000 statements" },
        { "json", "000" },
        { "xml", "000" },
        { "entities", "DTD" },
    };

    [Theory]
    [MemberData(nameof(Excesses))]
    public void PastALimitTheRefusalNamesIt(string excess, string limit) => AssertRefused(limit, Check(300, writer => writer.Write(excess switch
    {
        "parentheses" => $"toplevel A; A lambda={new string('(', 1_000_000)}1;",
        "powers" => "param a; param b; param c; param d; toplevel A; A lambda=(a+b+c+d+1)^200;",
        "copies" => "toplevel T; T or A; A lambda=1 repl=2000000;",
        "words" => $"toplevel T; T or {Repeat("A ", 3_000_000)};",
        "errors" => Repeat("= ;", 1_000_000),
        "json" => $"{{\"nodes\": {new string('[', 1_000_000)}",
        "xml" => $"<opsa-mef><define-fault-tree name=\"f\"><define-gate name=\"g\">{Repeat("<and>", 1_000_000)}",
        _ => "<?xml version=\"1.0\"?><!DOCTYPE opsa-mef [<!ENTITY a \"aaaa\"><!ENTITY b \"&a;&a;&a;&a;\">]><opsa-mef>&b;</opsa-mef>",
    })));

    [Fact]
    public void AnExpressionMayNestToTheLimit() =>
        Check(100, writer => writer.Write($"toplevel A; A lambda={new string('(', 200)}1{new string(')', 200)};")).Succeeded();

    [Fact]
    public void AFileOverTheLimitIsNotRead() => AssertRefused("256 MB", Check(100, writer => writer.BaseStream.SetLength((256 << 20) + 1)));

    [Fact]
    public void OneElementTooManyIsRefused() => AssertRefused("2000000 elements", Check(1000, writer => Chain(writer, 2_000_000, "lambda=1")));

    [Fact]
    public void ADeepChainIsReadAndADeepCycleNamed()
    {
        Check(200, writer => Chain(writer, 200_000, "lambda=1")).Succeeded();
        AssertRefused("(199981 more)", Check(200, writer => Chain(writer, 200_000, "or 0")));
    }

    private static string Repeat(string text, int count) => string.Concat(Enumerable.Repeat(text, count));

    private static void Chain(StreamWriter writer, int gates, string end)
    {
        writer.Write("toplevel 0;\n");
        for (var gate = 0; gate < gates; gate++)
        {
            writer.Write($"{gate} or {gate + 1};\n");
        }

        writer.Write($"{gates} {end};\n");
    }

    private static void AssertRefused(string words, Outcome outcome)
    {
        Assert.True(outcome.ExitCode == 2, outcome.Error);
        Assert.Contains(words, outcome.Output, StringComparison.Ordinal);
    }

    private static Outcome Check(int megabytes, Action<StreamWriter> write)
    {
        using var scratch = new Scratch();
        using (var writer = new StreamWriter(scratch["tree"]))
        {
            write(writer);
        }

        return Outside.Run(new ProcessStartInfo(Galileo.Executable, ["check", scratch["tree"], "--json"]) { Environment = { ["DOTNET_GCHeapHardLimit"] = $"0x{(long)megabytes << 20:X}" } });
    }
}
