using GalileoTools.Analysis.Importance;
using GalileoTools.Analysis.Static;
using GalileoTools.Reports;

namespace GalileoTools.Library;

/// <summary>The importance of every basic event of a tree at one time.</summary>
public sealed class ImportanceResult
{
    private readonly Lazy<CutSetShares> _cutSets;

    internal ImportanceResult(FaultTree tree, double time, TreeImportance importance)
    {
        _cutSets = importance.CutSets;
        Time = time;
        Probability = importance.Probability;
        Definition = importance.Definition;
        Events = [.. importance.Events.Select(each => new EventMeasures(tree, each, _cutSets))];
        Irrelevant = importance.Irrelevant is { } events ? tree.NamesOf(events) : null;
    }

    /// <summary>The time at which probabilities are taken.</summary>
    public double Time { get; }

    /// <summary>Q, the top event's probability.</summary>
    public double Probability { get; }

    /// <summary>What Q1 and Q0 mean for this tree, in words.</summary>
    public string Definition { get; }

    /// <summary>By falling Birnbaum importance, and else in the order of the file.</summary>
    public ImmutableArray<EventMeasures> Events { get; }

    /// <summary>The events on which the top event never depends; null if the order of failures may matter.</summary>
    public ImmutableArray<string>? Irrelevant { get; }

    /// <summary>How many events lack <see cref="EventMeasures.CutSetFussellVesely"/> only because the budget did not reach them.</summary>
    public int CutSetsOverBudget => _cutSets.Value.Unreached;

    /// <summary>Draws one measure over time as an SVG picture. Events with the same values share a curve.</summary>
    /// <param name="writer">Where the picture goes.</param>
    /// <param name="title">Its heading.</param>
    /// <param name="results">Results for one tree, at two or more times.</param>
    /// <param name="measureName">What the axis is called.</param>
    /// <param name="measure">The measure.</param>
    /// <param name="curves">How many curves to draw, of those that are the highest at some time.</param>
    public static void WritePlot(
        TextWriter writer, string title, IEnumerable<ImportanceResult> results, string measureName, Func<EventMeasures, double> measure, int curves)
    {
        var ordered = results.OrderBy(result => result.Time).ToList();
        ArgumentOutOfRangeException.ThrowIfLessThan(ordered.Count, 2, nameof(results));
        var highest = ordered.SelectMany(result => result.Events.OrderBy(each => each.Index))
            .GroupBy(each => each.Name, measure, (name, values) => (Name: name, Values: values.ToArray()))
            .GroupBy(each => string.Join(' ', each.Values.Select(value => ShortNumber.Of(value, 9))))
            .Select(same => (Names: same.Select(each => each.Name).ToList(), same.First().Values))
            .OrderByDescending(curve => curve.Values.Max(Math.Abs));
        ImportancePlot.Write(writer, title, measureName, [.. ordered.Select(result => result.Time)], [.. highest.Take(curves)]);
    }

    /// <summary>The events by another measure, the greatest first. Values that differ only by rounding keep their order.</summary>
    public IEnumerable<EventMeasures> RankedBy(Func<EventMeasures, double> measure) => Events.OrderByDescending(each => Ranking.Key(measure(each)));
}
