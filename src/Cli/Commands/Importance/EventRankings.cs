namespace GalileoTools.Cli;

/// <summary>A measure by which events are ranked, the greatest first, and plotted.</summary>
internal sealed record EventRanking(string Title, Func<EventMeasures, double> Measure)
{
    /// <summary>What ranks the events, where that is not the measure.</summary>
    public Func<EventMeasures, double>? Order { get; init; }
}

internal static class EventRankings
{
    /// <summary>What <c>--sort</c> takes, the default first.</summary>
    public static OrderedDictionary<string, EventRanking> All { get; } = new()
    {
        ["birnbaum"] = new("Birnbaum importance", each => each.Birnbaum),
        ["criticality"] = new("Criticality", each => each.Criticality),
        ["fussell-vesely"] = new("Fussell-Vesely importance", each => each.FussellVesely),
        ["cut-set-fussell-vesely"] = new("Cut-set Fussell-Vesely importance", each => each.CutSetFussellVesely),
        ["raw"] = new("Risk achievement worth", each => each.Raw),
        ["rrw"] = new("Risk reduction worth", each => each.Rrw),
        ["file"] = new("Birnbaum importance", each => each.Birnbaum) { Order = each => -each.Index },
    };
}
