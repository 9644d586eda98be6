using System.Diagnostics;
using System.Globalization;
using System.Text.Json;

namespace GalileoTools.Cli.Tests;

public sealed class FormulaTests : IDisposable
{
    private static readonly string[] HostileNames =
        ["a\"); import os; (\"", @"\end{align*}$%^_&#~{", "line\nbreak\u001b[31m", "lambda", "t", "泵é\u202e", "x'''\\", "_failure", "a-b", "a_b"];

    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [TheoryNeeding("python3")]
    [InlineData("auto", 60, "static priority spares")]
    [InlineData("auto", 60, "constants fdep fdep-priority fdep-spares restrictions everything")]
    [InlineData("symbolic", 24, "static priority spares fdep-spares")]
    [InlineData("general", 8, "static priority fdep-priority restrictions")]
    [InlineData("structure", 60, "static priority spares fdep fdep-priority fdep-spares restrictions")]
    public void ThePythonOfRandomTreesAgreesWithOtherMethods(string form, int count, string families)
    {
        var size = Environment.GetEnvironmentVariable("GALILEO_RANDOM_TREES") ?? $"{count}";
        var summary = Outside.Python([Places.InRoot("tests/Cli.Tests/formula_sweep.py"), Galileo.Executable, _scratch.Folder, size, form, .. families.Split(' ')]).Succeeded();
        Assert.InRange(int.Parse(summary.Split(' ')[0], CultureInfo.InvariantCulture), count / 2, int.MaxValue);
    }

    [FactNeeding("python3")]
    public void TheCardiacAssistSystemHasThePapersStructureFunction()
    {
        // Both sides see only which events have failed and whether MS came before MA: so every subset, in an order and its reverse, is every case.
        const string Check = """
            import itertools, math, runpy, sys
            structure, names = runpy.run_path(sys.argv[1])["time_to_failure"], "CS SS MA MS MB P B PA PB PS".split()
            for size in range(len(names) + 1):
                for subset in itertools.combinations(names, size):
                    for order in itertools.permutations(subset) if size < 5 else (subset, subset[::-1]):
                        times = {name: place + 1 for place, name in enumerate(order)}
                        CS, SS, MA, MS, MB, P, B, PA, PB, PS = (times.get(name, math.inf) for name in names)
                        paper = min(CS, SS, max(MA, MS if MS < MA else math.inf), max(MA, MB), max(P, B), max(PA, PB, PS))
                        assert structure(times) == paper, order
            """;
        foreach (var options in (string[][])[[], ["--no-reduce"], ["--fdep", "simultaneous"]])
        {
            Outside.Python("-c", Check, Program(Places.InRoot("examples/cardiac-assist.dft"), ["--structure", .. options])).Succeeded();
        }
    }

    [TheoryNeeding("python3")]
    [InlineData("auto", 60, 80, "tangled negations priority spares fdep-spares fdep-priority everything constants spares restrictions")]
    [InlineData("auto", 6, 4, "priority:ageing fdep-priority:ageing")]
    [InlineData("inclusion-exclusion", 40, 50, "tangled negations priority spares fdep-spares fdep-priority everything constants")]
    [InlineData("importance", 18, 300, "tangled negations priority spares fdep fdep-priority everything constants fdep-spares:phases")]
    public void TheTextAndPythonOfEachFormAgreeWithOtherMethods(string form, int count, int leastValues, string families)
    {
        var size = Environment.GetEnvironmentVariable("GALILEO_RANDOM_TREES") ?? $"{count}";
        var script = Places.InRoot("tests/Cli.Tests/formula_forms.py");
        using var agree = JsonDocument.Parse(Outside.Python([script, Galileo.Executable, _scratch.Folder, size, form, .. families.Split(' ')]).Succeeded());
        Assert.InRange(agree.RootElement.GetProperty("text").GetInt32(), leastValues, int.MaxValue);
        Assert.InRange(agree.RootElement.GetProperty("python").GetInt32(), leastValues / 2, int.MaxValue);
    }

    [FactNeeding("python3")]
    public void InclusionExclusionOfTheCardiacAssistSystemHasSixTermsAndTheExactValue()
    {
        var tree = Places.InRoot("examples/cardiac-assist.dft");
        var text = Galileo.Run("formula", tree, "--form", "inclusion-exclusion").Succeeded();
        Assert.Contains("System = CS + SS + P * B + SwitchStuck + MA * MB + PA * PB * PS\n", text, StringComparison.Ordinal);
        var sum = text.Split("\nQ(t) = ")[1].Split("\nF_")[0];
        Assert.Equal(63, 1 + sum.Count(symbol => symbol is '+' or '-'));

        using var analysed = JsonDocument.Parse(Galileo.Run("analyze", tree, "--time", "200000", "--json").Succeeded());
        var expected = analysed.RootElement.GetProperty("unreliability")[0].GetProperty("min").GetDouble();
        Assert.Equal(expected, Run(Program(tree, "--form", "inclusion-exclusion"), "200000")[0], 1e-10);
    }

    [Fact]
    public void ALongMeanTimeIsWrittenOnlyOnRequest()
    {
        var tree = Places.InRoot("examples/asn-gateway.dft");
        Assert.EndsWith("\"--mttf\" writes it out.\nMTTF = integral(1 - Q(t), t, 0, infinity)\n", Galileo.Run("formula", tree).Succeeded(), StringComparison.Ordinal);
        Assert.InRange(Galileo.Run("formula", tree, "--mttf").Succeeded().Split("MTTF = ")[1].Count(symbol => symbol == '/'), 300, 1000);
    }

    [Fact]
    public void AmongAllEventsOneWithoutAFormulaIsNamedAndLeftOut()
    {
        var text = Galileo.Pipe("toplevel T; T csp A B; A lambda=1 dorm=1; B lambda=1 dorm=0;", "formula", "-", "--importance").Succeeded();
        Assert.Contains("# B has no formula, since its life as a spare", text, StringComparison.Ordinal);
        Assert.Contains("RAW_A(t)", text, StringComparison.Ordinal);
        Assert.DoesNotContain("RAW_B", text, StringComparison.Ordinal);
    }

    [FactNeeding("python3")]
    public void TermsThatCancelKeepTheirDigits()
    {
        // Six stages of rates 1 to 6 are the last of six unit lives: (1 - exp(-t))^6.
        var events = string.Concat(Enumerable.Range(1, 6).Select(rate => $"E{rate} lambda={rate} dorm=0;"));
        var values = Run(Program(_scratch.Write("chain.dft", $"toplevel T; T csp E1 E2 E3 E4 E5 E6; {events}")), "1e-30", "0");
        Assert.Equal(1, values[0] / 1e-180, 1e-14);
        Assert.Equal([0, 2.45], values[1..]);
    }

    [FactNeeding("python3")]
    public void SymbolicRatesMayCoincideOrVanish()
    {
        var tree = _scratch.Write("spare.dft", "param x; param y; toplevel T; T csp A B; A lambda=x dorm=1; B lambda=y dorm=0;");
        Assert.Contains("x - y != 0", Galileo.Run("formula", tree).Succeeded(), StringComparison.Ordinal);
        var program = Program(tree);
        Assert.Equal(1 - (3 * Math.Exp(-2)), Run(program, "1", "x=2", "y=2")[0], 1e-15);
        Assert.Equal([0, double.PositiveInfinity], Run(program, "1", "x=0", "y=2"));
        Assert.Contains("x=VALUE y=VALUE", Outside.Python(program, "1").Error, StringComparison.Ordinal);
    }

    [FactNeeding("python3")]
    public void TheMeanTimeIsFiniteOnlyWhereAParameterMakesFailureCertain()
    {
        var program = Program(_scratch.Write("coin.dft", "param p; toplevel A; D pdep=p X A; A lambda=0 dorm=1; X lambda=4 dorm=1;"));
        Assert.Equal((double.PositiveInfinity, 0.25), (Run(program, "p=0.5")[0], Run(program, "p=1")[0]));
    }

    [FactNeeding("python3")]
    public void AMeanTimeTooLargeToWriteIsIntegrated()
    {
        var names = Enumerable.Range(0, 8).Select(power => $"E{1 << power}").ToList();
        var tree = _scratch.Write("wide.dft", $"toplevel T; T and {string.Join(' ', names)}; {string.Concat(names.Select(name => $"{name} lambda={name[1..]} dorm=1;"))}");
        Assert.Contains("MTTF = integral(1 - Q(t), t, 0, infinity)", Galileo.Run("formula", tree, "--max-states", "1000").Succeeded(), StringComparison.Ordinal);
        Assert.Equal(Run(Program(tree))[0], Run(Program(tree, "--max-states", "1000"))[0], 1e-10);
    }

    [FactNeeding("python3")]
    public void WeibullSparesInPythonAgreeWithAnalyze()
    {
        var tree = _scratch.Write("pumps.dft", "toplevel T; T wsp A S; A mean=0 stddev=0.9 dorm=1; S rate=0.8 shape=0.8 dorm=0.5;");
        using var analysed = JsonDocument.Parse(Galileo.Run("analyze", tree, "--time", "1", "--mttf", "--json").Succeeded());
        var values = Run(Program(tree), "1");
        Assert.Equal(analysed.RootElement.GetProperty("unreliability")[0].GetProperty("min").GetDouble(), values[0], 1e-9);
        Assert.Equal(analysed.RootElement.GetProperty("mttf").GetProperty("min").GetDouble(), values[1], 1e-8);
    }

    [FactNeeding("python3")]
    public void HostileNamesStayTextInPython()
    {
        var tree = HostileTree();
        var expected = Math.Pow(1 - Math.Exp(-1), HostileNames.Length - 1) / MathNet.Numerics.SpecialFunctions.Factorial(HostileNames.Length - 1);
        Assert.Equal(expected, Run(Program(tree), "1")[0], 1e-20);
        Assert.Equal(expected, Run(Program(tree, "--form", "general"), "1")[0], 1e-15);
        var events = Outside.Python("-c", "import json, runpy, sys; print(json.dumps(runpy.run_path(sys.argv[1])['EVENTS']))", Program(tree, "--structure")).Succeeded();
        Assert.Equal(HostileNames[1..].Order(StringComparer.Ordinal), JsonSerializer.Deserialize<string[]>(events)!);
        Assert.DoesNotContain('\u001b', Galileo.Run("formula", tree).Succeeded());
    }

    [FactNeeding("node", "tests/node_modules/katex")]
    public void KatexAcceptsTheLatex()
    {
        const string Render = """
            const katex = require("katex"), fs = require("fs");
            for (const file of process.argv.slice(1)) katex.renderToString(fs.readFileSync(file, "utf8"), { displayMode: true, strict: "error" });
            """;
        var others = _scratch.Write("others.dft", "param t; param e_1; toplevel T; T xor V G; V 2of3 A B C; G csp X Y; A prob=0.5; B lambda=1e-9; C lambda=1 phases=3; X lambda=t; Y lambda=e_1/3 dorm=0;");
        List<string> files = [];
        foreach (var tree in Directory.GetFiles(Places.InRoot("examples"), "*.dft").AtLeast(10).Append(HostileTree()).Append(others))
        {
            foreach (var options in (string[][])[[], ["--structure"]])
            {
                files.Add(_scratch[$"{files.Count}.tex"]);
                Galileo.Run(["formula", tree, "-o", files[^1], .. options]).Succeeded();
            }
        }

        foreach (var tree in (string[])[Places.InRoot("examples/hcas.dft"), HostileTree(), others])
        {
            foreach (var options in (string[][])[["--importance"], ["--form", "inclusion-exclusion"]])
            {
                files.Add(_scratch[$"{files.Count}.tex"]);
                Galileo.Run(["formula", tree, "-o", files[^1], .. options]).Succeeded();
            }
        }

        Outside.Run(new ProcessStartInfo("node", ["-e", Render, .. files]) { WorkingDirectory = Places.InRoot("tests") }).Succeeded();
    }

    [Theory]
    [InlineData("T pand A B; D fdep X A B; X lambda=1; A lambda=1; B lambda=1;", "", 2, "race")]
    [InlineData("T pand A B; D fdep X A B; X lambda=1; A lambda=1; B lambda=1;", "--structure", 2, "race")]
    [InlineData("T pand A B; A prob=0.5; B prob=0.5;", "--structure", 2, "\"A\" (at time 0) and \"B\" (at time 0) race")]
    [InlineData("T or A; D pdep=0.5 X A; X lambda=1; A lambda=1;", "--structure", 2, "\"D\" fails its dependents by chance")]
    [InlineData("T or A; A rate=1 shape=2;", "--form explicit", 2, "\"A\" is not exponential")]
    [InlineData("T or A; A lambda=1 repair=1;", "--dialect storm", 2, "repair")]
    [InlineData("T or A; A lambda=1;", "--structure --form general", 2, "--structure has no --form")]
    [InlineData("T pand A B C D; A lambda=1; B lambda=1; C lambda=1; D lambda=1;", "--max-states 5", 3, "\"T\"")]
    [InlineData("T 2of4 A B C D; A lambda=1; B lambda=1; C lambda=1; D lambda=1;", "--form inclusion-exclusion --max-states 2000", 3, "more than 5 terms")]
    [InlineData("T or A; A lambda=1;", "--importance T", 2, "no basic event \"T\"")]
    [InlineData("T csp A B; A lambda=1; B lambda=1 dorm=0;", "--importance A B", 2, "the importance of \"B\" has no formula")]
    [InlineData("T or A B; M mutex A B; A lambda=1; B lambda=1;", "--importance", 2, "a SEQ or MUTEX")]
    [InlineData("T pand A B; A lambda=0; B lambda=1;", "--importance A", 2, "never fails by itself")]
    [InlineData("T or A; A lambda=1;", "--importance --structure", 2, "choose one of")]
    [InlineData("T or A; A lambda=1;", "--mttf --form general", 2, "--mttf needs the explicit form")]
    public void WhatHasNoFormulaIsRefusedAndNothingIsWritten(string gates, string options, int code, string reason)
    {
        var outcome = Galileo.Pipe($"toplevel T; {gates}", ["formula", "-", "-o", _scratch["out.txt"], .. options.Split(' ', StringSplitOptions.RemoveEmptyEntries)]);
        Assert.Equal((code, false), (outcome.ExitCode, File.Exists(_scratch["out.txt"])));
        Assert.Contains(reason, outcome.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void AFormulaGrowsWithTheDiagramAndNotWithTheCutSets()
    {
        // 15 of 30 has 155 million minimal cut sets, and a diagram of 240 nodes.
        var names = Enumerable.Range(0, 30).Select(number => $"E{number}").ToList();
        var tree = $"toplevel T; T 15of30 {string.Join(' ', names)}; {string.Concat(names.Select(name => $"{name} rate=1 shape=2;"))}";
        Assert.InRange(Galileo.Pipe(tree, "formula", "-").Succeeded().Length, 240, 240 * 80);
    }

    [FactNeeding("python3")]
    public void ADeepTreeNeedsNoDeepRecursion()
    {
        const int Depth = 6000;
        var gates = string.Concat(Enumerable.Range(0, Depth).Select(level => $"G{level} {(level % 2 == 0 ? "or" : "and")} E{level} G{level + 1}; E{level} prob=0.5;"));

        // The fixed point of q = 1/2 + 1/2 * 1/2 * q.
        Assert.Equal(2.0 / 3, Run(Program(_scratch.Write("deep.dft", $"toplevel G0; {gates} G{Depth} prob=0.5;")), "1")[0], 1e-15);
    }

    /// <summary>What the script prints: the unreliability at each time, then the mean time to failure.</summary>
    private static double[] Run(string program, params string[] arguments) =>
    [
        .. Outside.Python([program, .. arguments]).Succeeded().Split('\n', StringSplitOptions.RemoveEmptyEntries)
            .Select(line => double.Parse(line.Split(" = ")[1].Replace("inf", "Infinity", StringComparison.Ordinal), CultureInfo.InvariantCulture)),
    ];

    private string Program(string tree, params string[] options)
    {
        Galileo.Run(["formula", tree, "-o", _scratch["formula.py"], .. options]).Succeeded();
        return _scratch["formula.py"];
    }

    /// <summary>A PAND, since JSON can hold names that Galileo cannot.</summary>
    private string HostileTree() => _scratch.Write("hostile.json", JsonSerializer.Serialize(new
    {
        toplevel = "0",
        nodes = HostileNames.Select((name, id) => new
        {
            data = id == 0
                ? (object)new { id = "0", name, type = "pand", children = Enumerable.Range(1, HostileNames.Length - 1).Select(child => $"{child}") }
                : new { id = $"{id}", name, type = "be", rate = "1", dorm = "1" },
        }),
    }));
}
