using System.Text;
using GalileoTools.Exporters;
using GalileoTools.Parser;
using GalileoTools.Prover;

namespace GalileoTools.Cli;

/// <summary>The proof of <c>reduce --verify</c>: the bytes that are to be written, read back, against the original tree.</summary>
/// <param name="Reading">How the original was read.</param>
/// <param name="Keep">The names given with <c>--keep</c>.</param>
/// <param name="IsForStorm">Whether the result must hold as Storm reads it, whatever options the original was read with.</param>
internal sealed record ResultProof(ReadOptions Reading, IEnumerable<string> Keep, bool IsForStorm)
{
    private const string Fault = "nothing is written. This is a fault of galileo, please report it";

    /// <summary>The export with its text spelled once, so that what is proved is what is written.</summary>
    public static TreeExport Spelled(TreeExport export)
    {
        using var writer = new StringWriter { NewLine = "\n" };
        export.WriteTo(writer);
        var text = writer.ToString();
        return export with { Write = (_, target) => target.Write(text) };
    }

    /// <summary>Says the verdict and gives the exit code. Whoever asks for a proof gets no tree without one.</summary>
    public int Run(Job job, FaultTree original, TreeExport export, Budget budget)
    {
        var verdict = Of(original, export, budget);
        var (code, outcome) = verdict.Kind switch
        {
            VerdictKind.Equivalent => (ExitCode.Done, ""),
            VerdictKind.Different => (ExitCode.No, $"; {Fault}"),
            _ when verdict.IsFault => (ExitCode.NoAnswer, "; nothing is written"),
            _ => (ExitCode.NoAnswer, "; nothing is written. Raise --max-states or --timeout, or leave out --verify"),
        };
        job.Say($"{job.File.DisplayName}: {verdict}{outcome}");
        return code;
    }

    public Verdict Of(FaultTree original, TreeExport export, Budget budget)
    {
        var result = TreeReader.Read(Bytes(export), OptionsFor(export));
        if (result.Tree is null)
        {
            return new Verdict(VerdictKind.Different, $"the result cannot be read back: {result.Diagnostics.First(each => each.Severity is Severity.Error).Message}");
        }

        var written = WithOriginalNames(result.Tree, export.Renamings);
        var relevant = original.Elements.Where(element => element.Details.IsRelevant && element.Kind.HasOutput()).Select(element => element.Name);
        var options = new EquivalenceOptions { AllowRounding = true, Keep = [.. Keep.Union(relevant)] };
        return options.Keep.FirstOrDefault(name => written.IndexOf(name) < 0) is { } lost
            ? new Verdict(VerdictKind.Different, $"the result lacks \"{lost}\"")
            : Equivalence.Check(original, written, options, budget);
    }

    private static byte[] Bytes(TreeExport export)
    {
        using var writer = new StringWriter { NewLine = "\n" };
        export.WriteTo(writer);
        return Encoding.UTF8.GetBytes(writer.ToString());
    }

    private static FaultTree WithOriginalNames(FaultTree written, ImmutableArray<Renaming> renamings)
    {
        var parameters = renamings.Where(each => each.IsParameter).ToDictionary(each => each.To, each => each.From);
        var elements = renamings.Where(each => !each.IsParameter).ToDictionary(each => each.To, each => each.From);
        var renaming = new Lowering(written, "Galileo");
        renaming.RenameParameters(written.Parameters.Where(parameters.ContainsKey), name => parameters[name]);
        renaming.Rename(renaming.Where(element => elements.ContainsKey(element.Name)), element => elements[element.Name]);
        return renaming.Tree;
    }

    /// <summary>A file for galileo alone is read again with the options that the writer's warnings ask for.</summary>
    private ReadOptions OptionsFor(TreeExport export) => IsForStorm
        ? new ReadOptions()
        : new ReadOptions { SimultaneousDependencies = Reading.SimultaneousDependencies, Dialect = export.Tree.IsRepairable ? Reading.Dialect : Dialect.Storm };
}
