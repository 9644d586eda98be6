using GalileoTools.Parser;

namespace GalileoTools.Cli;

/// <summary>How this run reads its trees.</summary>
/// <param name="Options">For the reader.</param>
/// <param name="Settings">The values of each parameter named by <c>--set</c>, in the order given.</param>
internal sealed record Reading(ReadOptions Options, OrderedDictionary<string, ImmutableArray<Rational>> Settings)
{
    /// <summary>Reads the job's file, reports its diagnostics and sets its parameters. Null if the file has errors.</summary>
    public FaultTree? Load(Job job)
    {
        var result = job.Read(job.ReadBytes(), Options);
        job.Report(result.Diagnostics);
        return result.Tree is { } tree ? Assign(tree, inFolder: job.File.RelativePath is not null) : null;
    }

    /// <summary>Sets each parameter that has one value, and leaves those with a list open. In a folder, not every tree need have each.</summary>
    public FaultTree Assign(FaultTree tree, bool inFolder) => ParameterValues.Assign(
        tree,
        Settings.Where(setting => tree.Parameters.Contains(setting.Key) ? setting.Value.Length == 1 : !inFolder)
            .ToDictionary(setting => setting.Key, setting => setting.Value[0]));
}
