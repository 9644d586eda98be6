using GalileoTools.Exporters;
using GalileoTools.Storm;
using GalileoTools.Transforms;

namespace GalileoTools.Library;

/// <summary>Finishes a reduction that is to be written for Storm, so that Storm is right on it and reducing it again changes nothing.</summary>
/// <remarks>The writer lowers and respells. More rules may apply to what it makes, and the rules may undo what it has done.</remarks>
internal sealed class StormReduction(ReduceOptions options, Budget budget)
{
    private const int MostRounds = 8;

    /// <summary>A tree with more elements must have this many times fewer states to count as better.</summary>
    private const double ClearGain = 1.2;

    /// <summary>
    /// The reduction and its text. Where Storm would go wrong on that in any spelling, and not on the original, nothing is reduced.
    /// </summary>
    public (Reduction Reduction, TreeExport Export) Prepare(FaultTree original, Reduction reduction)
    {
        var current = Spell(WithStormsElements(reduction));
        List<Diagnostic> notices = [];
        var isDoubtful = current.Hazard is not null || (current.MayChange && current.Tree.Count >= original.Count);
        if (isDoubtful && Unreduced(original) is { Hazard: null } plain && !Improves(current, plain))
        {
            if (current.Hazard is { } hazard)
            {
                notices.Add(new(Severity.Warning, Codes.LeftUnreduced, $"the tree is left unreduced, because in the reduced one {hazard.Message}"));
            }

            current = plain with { MayChange = true };
        }

        for (var round = 0; round < MostRounds && Better(current) is { } next; round++)
        {
            notices = [.. current.Lowering.Warnings];
            current = next;
        }

        current.Lowering.Warn(notices);
        return (current.Reduction, StormWriter.Finish(current.Lowering));
    }

    private Candidate Spell(Reduction reduction)
    {
        var lowering = StormWriter.Lower(reduction.Tree, options.Keep);
        return new Candidate(reduction, lowering, MayChange: lowering.AroundStormsFaults(LineOrder.Applied, budget));
    }

    /// <summary>Null if Storm has no use for the tree.</summary>
    private Candidate? Unreduced(FaultTree original)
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

    /// <summary>What reducing the spelled tree gives, if that is an improvement.</summary>
    private Candidate? Better(Candidate current)
    {
        var next = current is { Hazard: null, MayChange: true } ? Spell(Continue(current.Reduction, LineOrder.Applied(current.Tree))) : null;
        return next is not null && Improves(next, current) ? next : null;
    }

    private bool Improves(Candidate next, Candidate current) =>
        next.Hazard is null && (!next.MayChange || next.Tree.Count < current.Tree.Count || States(next) * ClearGain < States(current));

    private double States(Candidate spelling) => new SpaceEstimate(budget).Of(spelling.Tree, new Dictionary<string, Space>()).States;

    /// <summary>Storm's Galileo has ordinary events for transient ones, and other gates for some simultaneous dependencies and tie gates.</summary>
    private Reduction WithStormsElements(Reduction first)
    {
        var hasTransients = first.Tree.Elements.Any(element => element.Details.IsTransient);
        var untied = Untying.Of(first.Tree, options.Keep, budget);
        var lowering = new Lowering(untied, StormWriter.Format) { Kept = options.Keep.ToHashSet() };
        lowering.WithoutTieGates();
        lowering.WithoutTransientEvents();
        lowering.WithSequentialDependencies();
        var lowered = lowering.Tree;
        var hasNew = lowered != first.Tree && (hasTransients || lowered.Elements.Any(element => first.Tree.IndexOf(element.Name) < 0));
        return hasNew || untied != first.Tree ? Continue(first, lowered) : first;
    }

    /// <summary>Reduces what the writer has made of a reduction's tree.</summary>
    private Reduction Continue(Reduction first, FaultTree lowered)
    {
        var second = Reducer.Reduce(lowered, options, budget);
        var origins = second.Tree.Elements
            .Where(element => second.Origins.ContainsKey(element.Name) || first.Origins.ContainsKey(element.Name) || IsNew(element))
            .ToDictionary(element => element.Name, element => Sources(element.Name).SelectMany(Originals).Distinct().ToImmutableArray());
        return new Reduction(second.Tree, [.. first.Steps, .. second.Steps], origins);

        bool IsNew(Element element) => first.Tree.IndexOf(element.Name) < 0;

        ImmutableArray<string> Sources(string name) => second.Origins.GetValueOrDefault(name, [name]);

        // A new gate stands for its first input of old, such as the dependent. A new event is a kept dependent that gave its name to that gate.
        IEnumerable<string> Originals(string name)
        {
            var index = lowered.IndexOf(name);
            IEnumerable<int> near = lowered[index].IsBasicEvent
                ? lowered.Users[index].Where(user => lowered[user].Kind.IsGate())
                : lowered[index].Inputs;
            return near.Prepend(index).Select(each => lowered[each]).Where(element => !IsNew(element)).Take(1)
                .SelectMany(source => first.Origins.GetValueOrDefault(source.Name, [source.Name]));
        }
    }

    /// <param name="Reduction">A reduction.</param>
    /// <param name="Lowering">Its tree, ready for Storm but for the names.</param>
    /// <param name="MayChange">Whether rules may apply to that.</param>
    private sealed record Candidate(Reduction Reduction, Lowering Lowering, bool MayChange)
    {
        public FaultTree Tree => Lowering.Tree;

        public Diagnostic? Hazard => Lowering.Warnings.FirstOrDefault(StormHazards.IsHazard);
    }
}
