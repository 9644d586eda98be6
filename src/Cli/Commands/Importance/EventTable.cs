using GalileoTools.Analysis.Importance;
using GalileoTools.Analysis.Static;

namespace GalileoTools.Cli;

/// <summary>The rows and columns of the measures of single events.</summary>
internal static class EventTable
{
    public static MeasureTable Columns { get; } = new(
        "events",
        ("name", "event"),
        ("probability", "probability"),
        ("birnbaum", "Birnbaum"),
        ("criticality", "criticality"),
        ("fussellVesely", "Fussell-Vesely"),
        ("raw", "RAW"),
        ("rrw", "RRW"));

    /// <summary>What <c>--sort</c> takes, the default first. The greatest value ranks first.</summary>
    public static OrderedDictionary<string, Func<EventImportance, double>> Rankings { get; } = new()
    {
        ["birnbaum"] = each => each.Birnbaum,
        ["criticality"] = each => each.Criticality,
        ["fussell-vesely"] = each => each.FussellVesely,
        ["raw"] = each => each.Raw,
        ["rrw"] = each => each.Rrw,
        ["file"] = each => -each.Element,
    };

    public static IEnumerable<(string[] Names, double[] Values)> Rows(FaultTree tree, TreeImportance importance, string ranking) => importance.Events
        .OrderByDescending(each => Ranking.Key(Rankings[ranking](each)))
        .Select(each =>
        ((string[])[tree[each.Element].Name], (double[])[each.Probability, each.Birnbaum, each.Criticality, each.FussellVesely, each.Raw, each.Rrw]));
}
