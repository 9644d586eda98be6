using GalileoTools.Analysis.Importance;

namespace GalileoTools.Library;

/// <summary>The measures of one basic event. Q1 and Q0 are the top event's probability given that it has, and has not, failed.</summary>
/// <remarks>A measure that is undefined is not a number, and a worth may be infinite.</remarks>
public sealed class EventMeasures
{
    private readonly EventImportance _measures;
    private readonly Lazy<CutSetShares> _cutSets;

    internal EventMeasures(FaultTree tree, EventImportance measures, Lazy<CutSetShares> cutSets)
    {
        _cutSets = cutSets;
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

    /// <summary>The probability of the minimal cut sets that hold the event, over Q. Not a number within a dynamic module.</summary>
    /// <remarks>It costs more than the other measures, so it is found for all events when it is first read, under the same budget.</remarks>
    public double CutSetFussellVesely => _cutSets.Value.Values[Index];

    /// <summary>The risk achievement worth, Q1 / Q.</summary>
    public double Raw => _measures.Raw;

    /// <summary>The risk reduction worth, Q / Q0.</summary>
    public double Rrw => _measures.Rrw;

    /// <summary>Each worth less 1, with the digits that a subtraction would lose.</summary>
    public (double Raw, double Rrw) Excess => (_measures.RawExcess, _measures.RrwExcess);
}
