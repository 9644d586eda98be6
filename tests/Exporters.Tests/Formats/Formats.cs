using GalileoTools.Parser;
using GalileoTools.Prover;

namespace GalileoTools.Exporters.Tests;

/// <summary>The formats that can be read back.</summary>
internal static class Formats
{
    public static readonly string[] Names = ["storm", "galileo", "dftcalc", "json", "openpsa"];

    public static TreeExport Prepare(string format, FaultTree tree) => format switch
    {
        "storm" => StormWriter.Prepare(tree, [], Budget.Default),
        "galileo" => GalileoWriter.Prepare(tree),
        "dftcalc" => DftCalcWriter.Prepare(tree, wasReadAsDftCalc: false, AreEquivalent),
        "json" => StormJsonWriter.Prepare(tree, Budget.Default),
        _ => OpenPsaWriter.Prepare(tree),
    };

    public static string Write(string format, FaultTree tree) => Written.Text(Prepare(format, tree).WriteTo);

    /// <summary>Null where the format refuses the tree.</summary>
    public static string? TryWrite(string format, FaultTree tree)
    {
        try
        {
            return Write(format, tree);
        }
        catch (RefusalException)
        {
            return null;
        }
    }

    public static FaultTree Read(string format, string text) => Trees.Parse(text, new ReadOptions { Dialect = format == "dftcalc" ? Dialect.DftCalc : Dialect.Storm });

    /// <summary>Runs a script of this folder that prints its complaints and then how many trees agree.</summary>
    public static void AssertAgreement(string script, string originals, string results, int atLeast)
    {
        var lines = Outside.Python(Places.InRoot($"tests/Exporters.Tests/Formats/{script}"), originals, results).Succeeded().TrimEnd().Split('\n');
        Assert.Empty(lines[..^1]);
        Assert.InRange(int.Parse(lines[^1], System.Globalization.CultureInfo.InvariantCulture), atLeast, int.MaxValue);
    }

    private static bool AreEquivalent(FaultTree first, FaultTree second, Budget budget) =>
        Equivalence.Check(first, second, EquivalenceOptions.Exact, budget).Kind is VerdictKind.Equivalent;
}
