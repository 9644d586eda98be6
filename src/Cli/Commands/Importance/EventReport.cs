namespace GalileoTools.Cli;

/// <summary>The measures of single events at one time.</summary>
internal sealed class EventReport(ImportanceResult importance, EventRanking ranking, int top)
{
    private readonly List<EventMeasures> _events = [.. importance.RankedBy(ranking.Order ?? ranking.Measure).Take(top)];

    public static MeasureTable Columns { get; } =
        new("events", "name", "probability", "birnbaum", "criticality", "fussellVesely", "raw", "rrw", "cutSetFussellVesely");

    public IEnumerable<MeasureRow> Rows => _events.Select(each => new MeasureRow(
        [each.Name], [each.Probability, each.Birnbaum, each.Criticality, each.FussellVesely, each.Raw, each.Rrw, each.CutSetFussellVesely]));

    /// <summary>What the columns of the table mean.</summary>
    public void WriteLegend(TextWriter output)
    {
        output.WriteLine("Birnbaum = Q1 - Q0, criticality = (Q - Q0) / Q, RAW = Q1 / Q, RRW = Q / Q0.");
        var lack = importance.Irrelevant is null ? " An event within a dynamic module has none." : "";
        output.WriteLine($"Cut-set FV (Fussell-Vesely) is the probability of the cut sets with the event, over Q.{lack}");
        output.WriteLine($"{importance.Definition}.");
    }

    public void WriteTable(TextWriter output)
    {
        List<(string Title, Func<EventMeasures, string> Cell)> columns =
        [
            ("event", each => each.Name),
            ("probability", each => MeasureTable.Number(each.Probability)),
            ("Birnbaum", each => MeasureTable.Number(each.Birnbaum)),
            ("criticality", each => MeasureTable.Number(each.Criticality)),
            ("RAW", each => MeasureTable.Worth(each.Raw, each.Excess.Raw)),
            ("RRW", each => MeasureTable.Worth(each.Rrw, each.Excess.Rrw)),
        ];
        if (_events.Exists(each => !double.IsNaN(each.CutSetFussellVesely)))
        {
            columns.Insert(4, ("cut-set FV", each => double.IsNaN(each.CutSetFussellVesely) ? "-" : MeasureTable.Number(each.CutSetFussellVesely)));
        }

        var rows = _events.Select(each => columns.Select(column => column.Cell(each)).ToArray());
        TextTable.Write(output, [.. columns.Select(column => column.Title)], rows);
        output.WriteLine();
        output.WriteLine($"Q = {MeasureTable.Number(importance.Probability)} at time {ShortNumber.Of(importance.Time, 15)}.");
    }

    public void WriteJson(Utf8JsonWriter json)
    {
        json.WriteNumber("time", importance.Time);
        json.WriteNumber("probability", importance.Probability);
        json.WriteString("definition", importance.Definition);
        if (importance.Irrelevant is { } events)
        {
            json.WriteStrings("irrelevant", events);
        }

        Columns.WriteJson(json, Rows);
    }
}
