using System.Collections.Immutable;
using GalileoTools.Parser;
using GalileoTools.Storm;
using GalileoTools.Transforms;

namespace GalileoTools.Exporters;

/// <summary>Finishes a reduction that is to be written for Storm, so that Storm is right on it and reducing it again changes nothing.</summary>
/// <remarks>The writer lowers and respells. More rules may apply to what it makes, and the rules may undo what it has done.</remarks>
internal sealed class StormReduction(ReduceOptions options, Budget budget)
{
    private const int MostRounds = 8;

    /// <summary>A tree with more elements must have this many times fewer states to count as better.</summary>
    private const double ClearGain = 1.2;

    /// <summary>The reduction and its text. Where Storm would go wrong on that in any spelling, and not on the original, nothing is reduced.</summary>
    public (Reduction Reduction, TreeExport Export) Prepare(FaultTree original, Reduction reduction)
    {
        var current = Spell(WithStormsElements(reduction));
        List<Diagnostic> notices = [];
        if ((current.Hazard is not null || (current.MayChange && current.Tree.Count >= original.Count)) && Unreduced(original) is { Hazard: null } plain
            && !Improves(current, plain))
        {
            notices.AddRange(current.Hazard is { } hazard ? [new(Severity.Warning, Codes.LeftUnreduced, $"the tree is left unreduced, because in the reduced one {hazard.Message}")] : []);
            current = plain with { MayChange = true };
        }

        for (var round = 0; round < MostRounds && current is { Hazard: null, MayChange: true } && Again(current) is var next && Improves(next, current); round++)
        {
            notices = [.. current.Lowering.Warnings];
            current = next;
        }

        current.Lowering.Warn(notices);
        return (current.Reduction, StormWriter.Finish(current.Lowering));
    }

    private Spelling Spell(Reduction reduction)
    {
        var lowering = StormWriter.Lower(reduction.Tree, options.Keep);
        return new Spelling(reduction, lowering, MayChange: lowering.AroundStormsFaults(LineOrder.Applied, budget));
    }

    /// <summary>Null if Storm has no use for the tree.</summary>
    private Spelling? Unreduced(FaultTree original)
    {
        try
        {
            return Loader.Obstacle(original) is null ? Spell(new Reduction(original, [], new Dictionary<string, ImmutableArray<string>>())) : null;
        }
        catch (RefusalException)
        {
            return null;
        }
    }

    private Spelling Again(Spelling spelling) => Spell(Continue(spelling.Reduction, LineOrder.Applied(spelling.Tree)));

    private bool Improves(Spelling next, Spelling current) =>
        next.Hazard is null && (!next.MayChange || next.Tree.Count < current.Tree.Count || States(next) * ClearGain < States(current));

    private double States(Spelling spelling) => new SpaceEstimate(budget).Of(spelling.Tree, new Dictionary<string, Space>()).States;

    /// <summary>Storm's Galileo has ordinary events for transient ones, and gates for some simultaneous dependencies.</summary>
    private Reduction WithStormsElements(Reduction first)
    {
        var hasTransients = first.Tree.Elements.Any(element => element.Details.IsTransient);
        var lowering = new Lowering(first.Tree, StormWriter.Format) { Kept = options.Keep.ToHashSet() };
        lowering.WithoutTransientEvents();
        lowering.WithSequentialDependencies();
        var lowered = lowering.Tree;
        return lowered == first.Tree || (!hasTransients && lowered.Elements.All(element => first.Tree.IndexOf(element.Name) >= 0)) ? first : Continue(first, lowered);
    }

    /// <summary>Reduces what the writer has made of a reduction's tree.</summary>
    private Reduction Continue(Reduction first, FaultTree lowered)
    {
        var second = Reducer.Reduce(lowered, options, budget);
        var origins = second.Tree.Elements
            .Where(element => second.Origins.ContainsKey(element.Name) || first.Origins.ContainsKey(element.Name) || IsNew(element))
            .ToDictionary(element => element.Name, element => second.Origins.GetValueOrDefault(element.Name, [element.Name]).SelectMany(Originals).Distinct().ToImmutableArray());
        return new Reduction(second.Tree, [.. first.Steps, .. second.Steps], origins);

        bool IsNew(Element element) => first.Tree.IndexOf(element.Name) < 0;

        // A new gate stands for its first input of old, such as the dependent. A new event is a kept dependent that gave its name to that gate.
        IEnumerable<string> Originals(string name)
        {
            var index = lowered.IndexOf(name);
            IEnumerable<int> near = lowered[index].IsBasicEvent ? lowered.Users[index].Where(user => lowered[user].Kind.IsGate()) : lowered[index].Inputs;
            return near.Prepend(index).Select(each => lowered[each]).Where(element => !IsNew(element)).Take(1)
                .SelectMany(source => first.Origins.GetValueOrDefault(source.Name, [source.Name]));
        }
    }

    /// <param name="Reduction">A reduction.</param>
    /// <param name="Lowering">Its tree, ready for Storm but for the names.</param>
    /// <param name="MayChange">Whether rules may apply to that.</param>
    private sealed record Spelling(Reduction Reduction, Lowering Lowering, bool MayChange)
    {
        public FaultTree Tree => Lowering.Tree;

        public Diagnostic? Hazard => Lowering.Warnings.FirstOrDefault(StormHazards.IsHazard);
    }
}
