using GalileoTools.Exporters;
using GalileoTools.Parser;
using GalileoTools.Transforms;

namespace GalileoTools.Library;

/// <summary>A reduction that is ready to be written, and how it came about.</summary>
public sealed class ReducedTree
{
    private readonly FaultTree _original;
    private readonly ImmutableArray<string> _keep;
    private readonly Reduction _reduction;
    private TreeExport _export;

    private ReducedTree(FaultTree original, ReduceOptions options, (Reduction Reduction, TreeExport Export) result, bool isForStorm)
    {
        _original = original;
        _keep = options.Keep;
        (_reduction, _export) = result;
        IsForStorm = isForStorm;
    }

    /// <summary>The tree as it is written, under the names in the file.</summary>
    public FaultTree Tree => _export.Tree;

    /// <summary>The file, with the warnings about it.</summary>
    public Conversion Output => new(_export);

    /// <summary>Whether the file is spelled for Storm, and not for this library alone.</summary>
    public bool IsForStorm { get; }

    /// <summary>The rewrites in their order. Empty without <see cref="ReduceOptions.RecordSteps"/>.</summary>
    public ImmutableArray<ReductionStep> Steps => [.. _reduction.Steps.Select(step => new ReductionStep(step))];

    /// <summary>Each new or merged element of <see cref="Tree"/>, with the original elements that it stands for.</summary>
    public ImmutableArray<(string Name, ImmutableArray<string> Originals)> ListOrigins()
    {
        var former = _export.Renamings.Where(renaming => !renaming.IsParameter).ToDictionary(renaming => renaming.To, renaming => renaming.From);
        var origins = ImmutableArray.CreateBuilder<(string, ImmutableArray<string>)>();
        foreach (var element in Tree.Elements)
        {
            if (_reduction.Origins.ContainsKey(Former(element)))
            {
                origins.Add((element.Name, Originals(element)));
            }
            else if (_reduction.Tree.IndexOf(Former(element)) < 0)
            {
                // An element that the writer added stands for its inputs.
                origins.Add((element.Name, [.. element.Inputs.SelectMany(input => Originals(Tree[input])).Distinct()]));
            }
        }

        return origins.ToImmutable();

        string Former(Element element) => former.GetValueOrDefault(element.Name, element.Name);

        ImmutableArray<string> Originals(Element element) => _reduction.Origins.GetValueOrDefault(Former(element), [Former(element)]);
    }

    /// <summary>Reads the file's text back, and proves it equivalent to the original, also for the kept and the relevant elements.</summary>
    /// <param name="dialect">The dialect in which the original was read, in which a repairable result is read too.</param>
    /// <param name="budget">The limits of the proof.</param>
    public Comparison Verify(Dialect dialect = Dialect.Storm, Budget? budget = null)
    {
        _export = ResultProof.Spelled(_export);
        return new Comparison(new ResultProof(dialect, _keep, IsForStorm).Of(_original, _export, budget.OrDefault()));
    }

    internal static ReducedTree Extended(FaultTree original, Reduction reduction, ReduceOptions options) =>
        new(original, options, (reduction, GalileoWriter.Prepare(reduction.Tree)), isForStorm: false);

    /// <summary>Storm reads no repairable tree, so that is written for this library. Anything else that Storm lacks is refused.</summary>
    internal static ReducedTree ForStorm(FaultTree original, Reduction reduction, ReduceOptions options, Budget budget)
    {
        try
        {
            return reduction.Tree.IsRepairable
                ? Extended(original, reduction, options)
                : new ReducedTree(original, options, new StormReduction(options, budget).Prepare(original, reduction), isForStorm: true);
        }
        catch (RefusalException refusal) when (reduction.Tree.Elements.Any(element => element.Kind.IsNegating() || element.Kind.IsTieGate()))
        {
            throw new RefusalException($"{refusal.Message}; with --extended, reduce writes the tree for galileo alone", refusal.Span);
        }
    }

    /// <summary>For Storm where that can express the result, and otherwise for this library.</summary>
    internal static ReducedTree Of(FaultTree original, ReduceOptions options, Budget budget)
    {
        var reduction = Reducer.Reduce(original, options, budget);
        return TryForStorm(original, reduction, options, budget) ?? Extended(original, reduction, options);
    }

    /// <summary>The tree from which the file of <see cref="Of"/> is written, with the user's own names and details.</summary>
    internal static FaultTree BeforeWriting(FaultTree original, ReduceOptions options, Budget budget)
    {
        var reduction = Reducer.Reduce(original, options, budget);
        return (reduction.Tree.IsRepairable ? null : TryForStorm(original, reduction, options, budget))?._reduction.Tree ?? reduction.Tree;
    }

    /// <summary>The steps as they lead to <see cref="Tree"/>, where an element stands for itself under its former name.</summary>
    internal Reduction AsWritten()
    {
        var origins = ListOrigins().ToDictionary(origin => origin.Name, origin => origin.Originals);
        foreach (var renaming in _export.Renamings.Where(renaming => !renaming.IsParameter))
        {
            origins[renaming.To] = [renaming.From, .. origins.GetValueOrDefault(renaming.To, [])];
        }

        return new Reduction(Tree, _reduction.Steps, origins);
    }

    private static ReducedTree? TryForStorm(FaultTree original, Reduction reduction, ReduceOptions options, Budget budget)
    {
        try
        {
            return ForStorm(original, reduction, options, budget);
        }
        catch (RefusalException)
        {
            return null;
        }
    }
}
