using GalileoTools.Exporters;
using GalileoTools.Storm;
using GalileoTools.Transforms;

namespace GalileoTools.Cli;

/// <summary>What <c>reduce</c> does with each file.</summary>
internal sealed record ReduceRun(Reading Reading, ReduceOptions Options, Func<Budget> StartClock, ReportFile? Report)
{
    public bool Checks { get; init; }

    public bool Verifies { get; init; }

    public bool CountsStates { get; init; }

    public bool IsExtended { get; init; }

    public int On(Job job)
    {
        if (Reading.Load(job) is not { } tree)
        {
            return ExitCode.BadInput;
        }

        var budget = StartClock();
        var reduction = Reducer.Reduce(tree, Options, budget);
        var isForStorm = !IsExtended && !reduction.Tree.IsRepairable;
        (reduction, var export) = isForStorm ? ForStorm(tree, reduction, budget) : (reduction, GalileoWriter.Prepare(reduction.Tree));
        foreach (var step in reduction.Steps)
        {
            job.Say($"{job.File.DisplayName}: {step.Rule}: {step.Description}");
        }

        job.Report(export.Warnings);
        if (Verifies)
        {
            export = ResultProof.Spelled(export);
            if (new ResultProof(Reading.Options, Options.Keep, isForStorm).Run(job, tree, export, budget) is var verified and not ExitCode.Done)
            {
                return verified;
            }
        }

        var code = Checks ? Compare(job, export) : Write(job, export);
        var gain = new Gain(TreeSize.Of(tree), TreeSize.Of(export.Tree)) { States = CountsStates ? CountStates(job, tree, export.Tree, budget) : null };
        job.Say($"{job.File.DisplayName}: {gain.Summary(isForStorm && !export.Tree.Elements.Any(IsBeyondMarkov))}");
        Report?.Add(job.File, gain.Report(reduction, export));
        return code;
    }

    private (Reduction, TreeExport) ForStorm(FaultTree original, Reduction reduction, Budget budget)
    {
        try
        {
            return new StormReduction(Options, budget).Prepare(original, reduction);
        }
        catch (RefusalException refusal) when (reduction.Tree.Elements.Any(element => element.Kind.IsNegating()))
        {
            throw new RefusalException($"{refusal.Message}; with --extended, reduce writes the tree for galileo alone", refusal.Span);
        }
    }

    private static bool IsBeyondMarkov(Element element) => element.Distribution is Distribution.Weibull or Distribution.LogNormal;

    /// <summary>The count is only for information, so a tree that has none still gets its result.</summary>
    private static (int?, int?, int)? CountStates(Job job, FaultTree original, FaultTree written, Budget budget)
    {
        try
        {
            var asStormReadsIt = new FaultTree(original.Elements, original.Top, original.Parameters);
            return (StormStates.Of(asStormReadsIt, budget.MaxStates, budget)?.Count, StormStates.Of(written, budget.MaxStates, budget)?.Count, budget.MaxStates);
        }
        catch (Exception failure) when (failure is RefusalException or BudgetExceededException)
        {
            job.Say($"{job.File.DisplayName}: the states were not counted: {failure.Message}");
            return null;
        }
    }

    private static int Write(Job job, TreeExport export)
    {
        job.WriteResult(export.WriteTo);
        return ExitCode.Done;
    }

    private static int Compare(Job job, TreeExport export)
    {
        var path = job.Target ?? job.File.Path;
        if (AtomicFile.Holds(path, export.WriteTo))
        {
            return ExitCode.Done;
        }

        job.Say(File.Exists(path) ? $"{path} differs from what reduce would write" : $"{path} is missing");
        return ExitCode.No;
    }
}
