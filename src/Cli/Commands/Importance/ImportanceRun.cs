namespace GalileoTools.Cli;

/// <summary>One run of <c>importance</c>, with its options read.</summary>
internal sealed class ImportanceRun(Reading reading, Limits limits)
{
    private static readonly MeasureTable PairColumns = new("pairs", ("first", "event"), ("second", "event"), ("birnbaum", "second-order Birnbaum"));

    private static readonly MeasureTable EventColumns = new(
        "events",
        ("name", "event"),
        ("probability", "probability"),
        ("birnbaum", "Birnbaum"),
        ("criticality", "criticality"),
        ("fussellVesely", "Fussell-Vesely"),
        ("raw", "RAW"),
        ("rrw", "RRW"));

    /// <summary>What <c>--sort</c> takes, the default first. The greatest value ranks first.</summary>
    public static OrderedDictionary<string, Func<EventMeasures, double>> Rankings { get; } = new()
    {
        ["birnbaum"] = each => each.Birnbaum,
        ["criticality"] = each => each.Criticality,
        ["fussell-vesely"] = each => each.FussellVesely,
        ["raw"] = each => each.Raw,
        ["rrw"] = each => each.Rrw,
        ["file"] = each => -each.Index,
    };

    public double? Time { get; init; }

    public required string Ranking { get; init; }

    public int Top { get; init; }

    public bool ListsPairs { get; init; }

    /// <summary>The names of two events, or none.</summary>
    public required string[] Compared { get; init; }

    public bool ChecksCoherence { get; init; }

    public ResultFormat Format { get; init; }

    private MeasureTable Columns => ListsPairs ? PairColumns : EventColumns;

    public int Over(string path, Terminal terminal)
    {
        if (Format is ResultFormat.Csv && Directory.Exists(path))
        {
            terminal.Output.WriteLine(Columns.CsvHeader);
        }

        return Batch.Run(terminal, path, null, null, reading.Then(ChecksCoherence ? CheckCoherence : Measure));
    }

    private int CheckCoherence(Job job, FaultTree tree)
    {
        var coherence = tree.CheckCoherence(limits.Start());
        Write(job, json => CoherenceReport.WriteJson(json, coherence), () => CoherenceReport.WriteText(job.Output, coherence));
        return ExitCode.Of(coherence.IsCoherent);
    }

    private int Measure(Job job, FaultTree tree)
    {
        tree.EnsureAnalyzable();
        var time = Time ?? MissionTimeOption.Assume(job, tree);
        if (Compared is [var first, var second])
        {
            var report = new ComparisonReport(first, second, time, tree.CompareEvents(first, second, time, limits.Start()));
            Write(job, report.WriteJson, () => report.WriteText(job.Output));
        }
        else if (ListsPairs)
        {
            var rows = tree.RankPairs(time, limits.Start()).Select(pair => new MeasureRow([pair.First, pair.Second], [pair.Birnbaum]));
            WriteRows(job, rows, json => json.WriteNumber("time", time), []);
        }
        else
        {
            ListEvents(job, tree.RankEvents(time, limits.Start()), time);
        }

        return ExitCode.Done;
    }

    private void ListEvents(Job job, ImportanceResult importance, double time)
    {
        if (importance.Irrelevant is [_, ..] irrelevant && Format is not ResultFormat.Json)
        {
            job.Note($"the top event never depends on {NameList.Short(irrelevant)}");
        }

        string[] notes =
        [
            "",
            $"Q = {MeasureTable.Number(importance.Probability)} at time {ShortNumber.Of(time, 15)}.",
            "Birnbaum = Q1 - Q0, criticality = p (Q1 - Q0) / Q, Fussell-Vesely = (Q - Q0) / Q, RAW = Q1 / Q, RRW = Q / Q0.",
            $"{importance.Definition}.",
        ];
        var rows = importance.RankedBy(Rankings[Ranking])
            .Select(each => new MeasureRow([each.Name], [each.Probability, each.Birnbaum, each.Criticality, each.FussellVesely, each.Raw, each.Rrw]));
        WriteRows(job, rows, WriteHead, notes);

        void WriteHead(Utf8JsonWriter json)
        {
            json.WriteNumber("time", time);
            json.WriteNumber("probability", importance.Probability);
            json.WriteString("definition", importance.Definition);
            if (importance.Irrelevant is { } events)
            {
                json.WriteStrings("irrelevant", events);
            }
        }
    }

    private void WriteRows(Job job, IEnumerable<MeasureRow> rows, Action<Utf8JsonWriter> head, string[] notes)
    {
        rows = rows.Take(Top);
        if (Format is ResultFormat.Csv)
        {
            job.Output.Write(job.InFolder ? "" : $"{Columns.CsvHeader}\n");
            MeasureTable.WriteCsv(job.Output, job.File.Path, rows);
            return;
        }

        Write(job, head + (json => Columns.WriteJson(json, rows)), () =>
        {
            Columns.WriteTable(job.Output, rows);
            Array.ForEach(notes, job.Output.WriteLine);
        });
    }

    private void Write(Job job, Action<Utf8JsonWriter> members, Action text)
    {
        if (Format is ResultFormat.Json)
        {
            job.Output.WriteJsonLine(job.File.Path, members);
        }
        else
        {
            job.WriteSection(text);
        }
    }
}
