using System.Collections.Immutable;
using GalileoTools.Model;
using GalileoTools.Storm;
using GalileoTools.Transforms;

namespace GalileoTools.Exporters;

/// <summary>Finishes a reduction that is to be written for Storm.</summary>
internal static class StormReduction
{
    /// <summary>The reduction and its text. Where Storm would go wrong on that in any spelling, and not on the original, nothing is reduced.</summary>
    public static (Reduction Reduction, TreeExport Export) Prepare(FaultTree original, Reduction reduction, ReduceOptions options, Budget budget)
    {
        reduction = Finish(reduction, options, budget);
        var export = StormWriter.Prepare(reduction.Tree, options.Keep, budget);
        if (export.Warnings.FirstOrDefault(StormHazards.IsHazard) is not { } hazard || Unreduced(original, options, budget) is not { } plain)
        {
            return (reduction, export);
        }

        var notice = new Diagnostic(Severity.Warning, "GAL1220", $"the tree is left unreduced, because in the reduced one {hazard.Message}");
        return (new Reduction(original, [], new Dictionary<string, ImmutableArray<string>>()), plain with { Warnings = plain.Warnings.Add(notice) });
    }

    /// <summary>Null unless Storm takes the tree, and is right on it.</summary>
    private static TreeExport? Unreduced(FaultTree original, ReduceOptions options, Budget budget)
    {
        try
        {
            var export = StormWriter.Prepare(original, options.Keep, budget);
            return export.Warnings.Any(warning => StormHazards.IsHazard(warning) || warning.Code == "GAL1206") ? null : export;
        }
        catch (RefusalException)
        {
            return null;
        }
    }

    /// <remarks>
    /// Storm's Galileo has ordinary events for transient ones, and gates for some simultaneous dependencies.
    /// More rules apply to those, so without a second round, reducing the output again would change it.
    /// </remarks>
    private static Reduction Finish(Reduction first, ReduceOptions options, Budget budget)
    {
        var hasTransients = first.Tree.Elements.Any(element => element.Details.IsTransient);
        var lowering = new Lowering(first.Tree, StormWriter.Format) { Kept = options.Keep.ToHashSet() };
        lowering.WithoutTransientEvents();
        lowering.WithSequentialDependencies();
        var lowered = lowering.Tree;
        if (lowered == first.Tree || (!hasTransients && !lowered.Elements.Any(IsNew)))
        {
            return first;
        }

        var second = Reducer.Reduce(lowered, options, budget);
        var origins = second.Tree.Elements
            .Where(element => second.Origins.ContainsKey(element.Name) || first.Origins.ContainsKey(element.Name) || IsNew(element))
            .ToDictionary(element => element.Name, element => second.Origins.GetValueOrDefault(element.Name, [element.Name]).SelectMany(Originals).Distinct().ToImmutableArray());
        return new Reduction(second.Tree, [.. first.Steps, .. second.Steps], origins);

        bool IsNew(Element element) => first.Tree.IndexOf(element.Name) < 0;

        // A new gate stands for its first input, the dependent. A new event is a kept dependent that gave its name to that gate.
        IEnumerable<string> Originals(string name)
        {
            var index = lowered.IndexOf(name);
            var source = !IsNew(lowered[index]) ? index
                : lowered[index].Kind is ElementKind.Or ? lowered[index].Inputs[0]
                : lowered.Users[index].First(user => lowered[user].Kind.IsGate());
            return first.Origins.GetValueOrDefault(lowered[source].Name, [lowered[source].Name]);
        }
    }
}
