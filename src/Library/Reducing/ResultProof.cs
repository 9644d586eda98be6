using GalileoTools.Exporters;
using GalileoTools.Parser;
using GalileoTools.Prover;

namespace GalileoTools.Library;

/// <summary>The proof of a reduction: the bytes that are to be written, read back, against the original tree.</summary>
/// <param name="Dialect">How the original was read.</param>
/// <param name="Keep">The elements that were to be kept.</param>
/// <param name="IsForStorm">Whether the result must hold as Storm reads it, whatever options the original was read with.</param>
internal sealed record ResultProof(Dialect Dialect, IEnumerable<string> Keep, bool IsForStorm)
{
    /// <summary>The export with its text spelled once, so that what is proved is what is written.</summary>
    public static TreeExport Spelled(TreeExport export)
    {
        var text = TextOf(export);
        return export with { Write = (_, target) => target.Write(text) };
    }

    public Verdict Of(FaultTree original, TreeExport export, Budget budget)
    {
        var result = TreeReader.Read(Encoding.UTF8.GetBytes(TextOf(export)), OptionsFor(original, export));
        if (result.Tree is null)
        {
            var error = result.Diagnostics.First(each => each.Severity is Severity.Error);
            return new Verdict(VerdictKind.Different, $"the result cannot be read back: {error.Message}");
        }

        var written = WithOriginalNames(result.Tree, export.Renamings);
        var relevant = original.Elements.Where(element => element.Details.IsRelevant && element.Kind.HasOutput()).Select(element => element.Name);
        var options = new EquivalenceOptions { AllowRounding = true, Keep = [.. Keep.Union(relevant)] };
        return options.Keep.FirstOrDefault(name => written.IndexOf(name) < 0) is { } lost
            ? new Verdict(VerdictKind.Different, $"the result lacks \"{lost}\"")
            : Equivalence.Check(original, written, options, budget);
    }

    private static string TextOf(TreeExport export)
    {
        using var writer = new StringWriter { NewLine = "\n" };
        export.WriteTo(writer);
        return writer.ToString();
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
    private ReadOptions OptionsFor(FaultTree original, TreeExport export) => new()
    {
        SimultaneousDependencies = !IsForStorm && original.SimultaneousDependencies,
        Dialect = !IsForStorm && export.Tree.IsRepairable ? Dialect : Dialect.Storm,
    };
}
