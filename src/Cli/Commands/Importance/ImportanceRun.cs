namespace GalileoTools.Cli;

/// <summary>One run of <c>importance</c>, with its options read.</summary>
internal sealed class ImportanceRun(Reading reading, Limits limits)
{
    private const int PlotSteps = 50;
    private const int UsualCurves = 6;

    private static readonly MeasureTable PairColumns = new("pairs", "first", "second", "birnbaum");

    /// <summary>Empty where the user gave none.</summary>
    public ImmutableArray<double> Times { get; init; }

    public string? Plot { get; init; }

    public required EventRanking Ranking { get; init; }

    public int? Top { get; init; }

    public bool ListsPairs { get; init; }

    /// <summary>The names of two events, or none.</summary>
    public required string[] Compared { get; init; }

    public bool ChecksCoherence { get; init; }

    public ResultFormat Format { get; init; }

    private string CsvHeader => (ListsPairs ? PairColumns : EventReport.Columns).CsvHeader + (Times.Length > 1 ? ",time" : "");

    public int Over(string path, Terminal terminal)
    {
        if (Times.Length > 1 && (ListsPairs || ChecksCoherence || Compared.Length > 0))
        {
            throw new UsageException("--time takes one time with --pairs, --compare and --coherence, and a decimal needs a point, not a comma");
        }

        PlotOption.Validate(Plot, Times, path);
        if (Format is ResultFormat.Csv && Directory.Exists(path))
        {
            terminal.Output.WriteLine(CsvHeader);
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
        var times = Times.IsEmpty ? [MissionTimeOption.Assume(job, tree)] : Times;
        var budget = limits.Start();
        if (Compared is [var first, var second])
        {
            var report = new ComparisonReport(first, second, times[0], tree.CompareEvents(first, second, times[0], budget));
            Write(job, report.WriteJson, () => report.WriteText(job.Output));
        }
        else if (ListsPairs)
        {
            ListPairs(job, tree.RankPairs(times[0], budget), times[0]);
        }
        else
        {
            ListEvents(job, [.. times.Select(time => tree.RankEvents(time, budget))]);
        }

        if (Plot is not null)
        {
            var results = Enumerable.Range(0, PlotSteps + 1).Select(step => tree.RankEvents(times.Max() * step / PlotSteps, budget)).ToList();
            AtomicFile.Write(Plot, writer =>
                ImportanceResult.WritePlot(writer, tree.TopEvent, results, Ranking.Title, Ranking.Measure, Top ?? UsualCurves));
        }

        return ExitCode.Done;
    }

    private void ListPairs(Job job, IEnumerable<(string First, string Second, double Birnbaum)> pairs, double time)
    {
        var rows = pairs.Take(Top ?? int.MaxValue).Select(pair => new MeasureRow([pair.First, pair.Second], [pair.Birnbaum]));
        if (Format is ResultFormat.Csv)
        {
            WriteCsv(job, rows);
            return;
        }

        Write(job, WriteJson, () => MeasureTable.WriteTable(job.Output, ["event", "event", "second-order Birnbaum"], rows));

        void WriteJson(Utf8JsonWriter json)
        {
            json.WriteNumber("time", time);
            PairColumns.WriteJson(json, rows);
        }
    }

    private void ListEvents(Job job, List<ImportanceResult> results)
    {
        if (results[0].Irrelevant is [_, ..] irrelevant && Format is not ResultFormat.Json)
        {
            job.Note($"the top event never depends on {NameList.Short(irrelevant)}");
        }

        if (results.Max(result => result.CutSetsOverBudget) is var unreached and > 0)
        {
            job.Note($"the cut-set Fussell-Vesely importance of {unreached} events is left out; raise --max-states, or any --timeout");
        }

        var reports = results.ConvertAll(result => new EventReport(result, Ranking, Top ?? int.MaxValue));
        switch (Format)
        {
            case ResultFormat.Json:
                reports.ForEach(report => job.Output.WriteJsonLine(job.File.Path, report.WriteJson));
                break;
            case ResultFormat.Csv when reports is [var only]:
                WriteCsv(job, only.Rows);
                break;
            case ResultFormat.Csv:
                WriteCsv(job, reports.Zip(Times).SelectMany(at => at.First.Rows, (at, row) => row with { Values = [.. row.Values, at.Second] }));
                break;
            default:
                job.WriteSection(() => WriteTables(job.Output, reports));
                break;
        }
    }

    private static void WriteTables(TextWriter output, List<EventReport> reports)
    {
        foreach (var report in reports)
        {
            output.Write(report == reports[0] ? "" : "\n");
            report.WriteTable(output);
        }

        reports[0].WriteLegend(output);
    }

    private void WriteCsv(Job job, IEnumerable<MeasureRow> rows)
    {
        job.Output.Write(job.InFolder ? "" : $"{CsvHeader}\n");
        MeasureTable.WriteCsv(job.Output, job.File.Path, rows);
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
