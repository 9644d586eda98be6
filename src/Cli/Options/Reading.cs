using GalileoTools.Parser;

namespace GalileoTools.Cli;

/// <summary>How this run reads its trees.</summary>
/// <param name="Options">For the reader.</param>
/// <param name="Settings">The values of each parameter named by <c>--set</c>, in the order given.</param>
internal sealed record Reading(ReadOptions Options, OrderedDictionary<string, ImmutableArray<Amount>> Settings)
{
    /// <summary>The work of reading a job's file, setting its parameters, and then, unless it has errors, <paramref name="work"/>.</summary>
    public Func<Job, int> Then(Func<Job, FaultTree, int> work) =>
        job => job.Read(Options) is { } tree ? work(job, Assign(tree, job.InFolder)) : ExitCode.BadInput;

    /// <summary>Sets each parameter that has one value, and leaves those with a list open. In a folder, not every tree need have each.</summary>
    public FaultTree Assign(FaultTree tree, bool inFolder) => tree.SetParameters(
        from setting in Settings
        where tree.Parameters.Contains(setting.Key) ? setting.Value.Length == 1 : !inFolder
        select KeyValuePair.Create(setting.Key, setting.Value[0]));
}
