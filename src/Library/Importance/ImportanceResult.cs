using GalileoTools.Analysis.Importance;
using GalileoTools.Analysis.Static;

namespace GalileoTools.Library;

/// <summary>The importance of every basic event of a tree at one time.</summary>
public sealed class ImportanceResult
{
    internal ImportanceResult(FaultTree tree, TreeImportance importance)
    {
        Probability = importance.Probability;
        Definition = importance.Definition;
        Events = [.. importance.Events.Select(each => new EventMeasures(tree, each))];
        Irrelevant = importance.Irrelevant is { } events ? tree.NamesOf(events) : null;
    }

    /// <summary>Q, the top event's probability.</summary>
    public double Probability { get; }

    /// <summary>What Q1 and Q0 mean for this tree, in words.</summary>
    public string Definition { get; }

    /// <summary>By falling Birnbaum importance, and else in the order of the file.</summary>
    public ImmutableArray<EventMeasures> Events { get; }

    /// <summary>The events on which the top event never depends; null if the order of failures may matter.</summary>
    public ImmutableArray<string>? Irrelevant { get; }

    /// <summary>The events by another measure, the greatest first. Values that differ only by rounding keep their order.</summary>
    public IEnumerable<EventMeasures> RankedBy(Func<EventMeasures, double> measure) => Events.OrderByDescending(each => Ranking.Key(measure(each)));
}

/// <summary>The measures of one basic event. Q1 and Q0 are the top event's probability given that it has, and has not, failed.</summary>
/// <remarks>A measure that is undefined is not a number, and a worth may be infinite.</remarks>
public sealed class EventMeasures
{
    private readonly EventImportance _measures;

    internal EventMeasures(FaultTree tree, EventImportance measures)
    {
        _measures = measures;
        Name = tree[measures.Element].Name;
    }

    /// <summary>The event's name.</summary>
    public string Name { get; }

    /// <summary>Its place in <see cref="FaultTreeOperations.ListElements"/>.</summary>
    public int Index => _measures.Element;

    /// <summary>p, the probability that it has failed by itself.</summary>
    public double Probability => _measures.Probability;

    /// <summary>Q1 - Q0.</summary>
    public double Birnbaum => _measures.Birnbaum;

    /// <summary>p (Q1 - Q0) / Q.</summary>
    public double Criticality => _measures.Criticality;

    /// <summary>(Q - Q0) / Q, which equals the criticality.</summary>
    public double FussellVesely => _measures.FussellVesely;

    /// <summary>The risk achievement worth, Q1 / Q.</summary>
    public double Raw => _measures.Raw;

    /// <summary>The risk reduction worth, Q / Q0.</summary>
    public double Rrw => _measures.Rrw;
}
