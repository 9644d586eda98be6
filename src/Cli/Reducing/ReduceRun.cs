using GalileoTools.Parser;
using GalileoTools.Transforms;

namespace GalileoTools.Cli;

/// <summary>What <c>reduce</c> does with each tree.</summary>
internal sealed record ReduceRun(Dialect Dialect, ReduceOptions Options, Limits Limits, ReportFile? Report)
{
    public bool Checks { get; init; }

    public bool Verifies { get; init; }

    public bool CountsStates { get; init; }

    public bool IsExtended { get; init; }

    public int On(Job job, FaultTree tree)
    {
        var budget = Limits.Start();
        var reduced = IsExtended ? tree.ReduceExtended(Options, budget) : tree.ReduceForStorm(Options, budget);
        foreach (var step in reduced.Steps)
        {
            job.Note($"{step.Rule}: {step.Description}");
        }

        job.Report(reduced.Output.Warnings);
        if (Verifies && Prove(job, reduced, budget) is var verified and not ExitCode.Done)
        {
            return verified;
        }

        var code = Checks ? Compare(job, reduced.Output) : job.WriteResult(reduced.Output.WriteTo);
        var gain = new Gain(tree.Measure(), reduced.Tree.Measure(), CountsStates ? CountStates(job, tree, reduced.Tree, budget) : null);
        job.Note(gain.Summary(reduced.IsForStorm));
        Report?.Add(job.File, gain.Report(reduced));
        return code;
    }

    /// <summary>Says the verdict and gives the exit code. Whoever asks for a proof gets no tree without one.</summary>
    private int Prove(Job job, ReducedTree reduced, Budget budget)
    {
        var proof = reduced.Verify(Dialect, budget);
        job.Note(proof.Explanation + proof switch
        {
            { AreEquivalent: true } => "",
            { AreEquivalent: false } => "; nothing is written. This is a fault of galileo, please report it",
            { IsFault: true } => "; nothing is written",
            _ => "; nothing is written. Raise --max-states or --timeout, or leave out --verify",
        });
        return ExitCode.Of(proof.AreEquivalent);
    }

    /// <summary>The count is only for information, so a tree that has none still gets its result.</summary>
    private static (int?, int?, int)? CountStates(Job job, FaultTree original, FaultTree written, Budget budget)
    {
        try
        {
            return (original.CountStormStates(budget), written.CountStormStates(budget), budget.MaxStates);
        }
        catch (Exception failure) when (failure is RefusalException or BudgetExceededException)
        {
            job.Note($"the states were not counted: {failure.Message}");
            return null;
        }
    }

    private static int Compare(Job job, Conversion output)
    {
        var path = job.Target ?? job.File.Path;
        if (AtomicFile.Holds(path, output.WriteTo))
        {
            return ExitCode.Done;
        }

        job.Say(File.Exists(path) ? $"{path} differs from what reduce would write" : $"{path} is missing");
        return ExitCode.No;
    }
}
