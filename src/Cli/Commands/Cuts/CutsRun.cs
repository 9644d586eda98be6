using System.Numerics;
using GalileoTools.Analysis.Cuts;
using GalileoTools.Reports;

namespace GalileoTools.Cli;

/// <summary>What <c>cuts</c> found in one tree.</summary>
/// <param name="Tree">The tree.</param>
/// <param name="Cuts">Its cuts.</param>
/// <param name="Count">How many pass the filters.</param>
/// <param name="Listed">Null if only the count is wanted.</param>
/// <param name="Time">The time of all probabilities, if there are any.</param>
/// <param name="Bounds">Empty unless they were asked for.</param>
internal sealed record CutsResult(FaultTree Tree, CutSearch Cuts, BigInteger Count, IEnumerable<Cut>? Listed, double? Time, List<Bound> Bounds);

/// <summary>One run of <c>cuts</c>, with its options read.</summary>
internal sealed class CutsRun(Reading reading, Func<Budget> startBudget)
{
    /// <summary>In a folder, each file's output waits in memory for its turn.</summary>
    private const int MostHeld = 1_000_000;

    public required CutRequest Request { get; init; }

    public bool Lists { get; init; }

    /// <summary>Null for no bounds, and 0 for those without inclusion-exclusion.</summary>
    public int? BoundsDepth { get; init; }

    public bool IsJson { get; init; }

    public int Work(Job job)
    {
        if (reading.Load(job) is not { } tree)
        {
            return ExitCode.BadInput;
        }

        var needsTime = Request.Top is not null || Request.Cutoff > 0 || BoundsDepth is not null;
        var request = Request.Time is null && needsTime ? Request with { Time = MissionTimeOption.Assume(job, tree) } : Request;
        var cuts = CutSearch.Find(tree, request, startBudget());
        var count = cuts.Count();
        var bounds = BoundsDepth is { } depth ? cuts.Bounds(depth) : [];
        var sharesOutput = job.File.RelativePath is not null && job.Target is null;
        if (sharesOutput && Lists && BigInteger.Min(count, request.Top ?? count) > MostHeld)
        {
            throw new BudgetExceededException(
                $"{count} {cuts.Noun}s are too many to list as part of a folder; name the file itself, or use -o, --count or a filter");
        }

        var result = new CutsResult(tree, cuts, count, Lists ? cuts.List() : null, request.Time, bounds);
        Summarise(job, result);
        job.WriteResult(writer =>
        {
            if (IsJson)
            {
                CutsJson.Write(writer, job.File.Path, result);
            }
            else
            {
                CutsText.Write(writer, sharesOutput ? job.File.DisplayName : null, result);
            }
        });
        return ExitCode.Done;
    }

    private void Summarise(Job job, CutsResult result)
    {
        if (!result.Cuts.Constants.IsEmpty)
        {
            job.Say($"{job.File.DisplayName}: left out, since they never fail by themselves or have failed from the start: {NameList.Short(result.Tree, result.Cuts.Constants)}");
        }

        if (!IsJson && (Lists || result.Cuts.Kind is not CutKind.Sets))
        {
            var order = Request.MaxOrder < int.MaxValue ? $" of order {Request.MaxOrder} or less" : "";
            var cutoff = Request.Cutoff > 0 ? $" with a probability of at least {ShortNumber.Of(Request.Cutoff, 15)}" : "";
            var shown = Request.Top < result.Count ? $"the likeliest {Request.Top} of " : "";
            job.Say($"{job.File.DisplayName}: {shown}{result.Count} {result.Cuts.Noun}{(result.Count.IsOne ? "" : "s")}{order}{cutoff}");
        }
    }
}
