using System.Text.Json;
using GalileoTools.Analysis.Importance;
using GalileoTools.Analysis.Reliability;
using GalileoTools.Analysis.Static;
using GalileoTools.Exporters;
using GalileoTools.Reports;

namespace GalileoTools.Cli;

/// <summary>One run of <c>importance</c>, with its options read.</summary>
internal sealed class ImportanceRun(Reading reading, Func<Budget> startBudget)
{
    private static readonly MeasureTable PairColumns = new("pairs", ("first", "event"), ("second", "event"), ("birnbaum", "second-order Birnbaum"));

    public double? Time { get; init; }

    public required string Ranking { get; init; }

    public int Top { get; init; }

    public bool ListsPairs { get; init; }

    /// <summary>The names of two events, or none.</summary>
    public required string[] Compared { get; init; }

    public bool ChecksCoherence { get; init; }

    public ResultFormat Format { get; init; }

    private MeasureTable Columns => ListsPairs ? PairColumns : EventTable.Columns;

    public int Over(string path, Terminal terminal)
    {
        if (Format is ResultFormat.Csv && Directory.Exists(path))
        {
            terminal.Output.WriteLine(Columns.CsvHeader);
        }

        return Batch.Run(terminal, path, null, null, Work);
    }

    private static int EventNamed(FaultTree tree, string name) => tree.IndexOf(name) is var index and >= 0 && tree[index].IsBasicEvent
        ? index
        : throw new RefusalException($"--compare: the tree has no basic event \"{name}\"");

    private int Work(Job job)
    {
        if (reading.Load(job) is not { } tree)
        {
            return ExitCode.BadInput;
        }

        if (ChecksCoherence)
        {
            var coherence = StaticStructure.For("the coherence check", tree, startBudget()).Coherence();
            Write(job, json => CoherenceReport.WriteJson(json, tree, coherence), () => CoherenceReport.WriteText(job.Output, tree, coherence));
            return coherence.IsCoherent ? ExitCode.Done : ExitCode.No;
        }

        ReliabilityAnalysis.Require(tree, new ReliabilityRequest());
        var time = Time ?? MissionTimeOption.Assume(job, tree);
        (Compared.Length > 0 ? Compare : ListsPairs ? ListPairs : (Action<Job, FaultTree, double>)ListEvents)(job, tree, time);
        return ExitCode.Done;
    }

    private void Compare(Job job, FaultTree tree, double time)
    {
        var (first, second) = (EventNamed(tree, Compared[0]), EventNamed(tree, Compared[1]));
        var report = first != second
            ? new ComparisonReport(Compared[0], Compared[1], time, EventComparison.Of(StaticStructure.For("--compare", tree, startBudget()), first, second, time))
            : throw new UsageException("--compare needs two different events");
        Write(job, report.WriteJson, () => report.WriteText(job.Output));
    }

    private void ListPairs(Job job, FaultTree tree, double time)
    {
        var pairs = JointImportance.OfAllPairs(StaticStructure.For("--pairs", tree, startBudget()), time);
        WriteRows(job, pairs.Select(pair => ((string[])[tree[pair.First].Name, tree[pair.Second].Name], (double[])[pair.Birnbaum])), json =>
            json.WriteNumber("time", time), []);
    }

    private void ListEvents(Job job, FaultTree tree, double time)
    {
        var importance = TreeImportance.Of(tree, time, startBudget());
        if (importance.Irrelevant is [_, ..] irrelevant && Format is not ResultFormat.Json)
        {
            job.Say($"{job.File.DisplayName}: the top event never depends on {NameList.Short(tree, irrelevant)}");
        }

        string[] notes =
        [
            "",
            $"Q = {MeasureTable.Number(importance.Probability)} at time {ShortNumber.Of(time, 15)}.",
            "Birnbaum = Q1 - Q0, criticality = p (Q1 - Q0) / Q, Fussell-Vesely = (Q - Q0) / Q, RAW = Q1 / Q, RRW = Q / Q0.",
            $"{importance.Definition}.",
        ];
        WriteRows(job, EventTable.Rows(tree, importance, Ranking), WriteHead, notes);

        void WriteHead(Utf8JsonWriter json)
        {
            json.WriteNumber("time", time);
            json.WriteNumber("probability", importance.Probability);
            json.WriteString("definition", importance.Definition);
            if (importance.Irrelevant is { } events)
            {
                json.WriteStrings("irrelevant", events.Select(element => tree[element].Name));
            }
        }
    }

    private void WriteRows(Job job, IEnumerable<(string[] Names, double[] Values)> rows, Action<Utf8JsonWriter> head, string[] notes)
    {
        rows = rows.Take(Top);
        if (Format is ResultFormat.Csv)
        {
            job.Output.Write(job.File.RelativePath is null ? $"{Columns.CsvHeader}\n" : "");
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
            new JsonText(job.Output).Line(json =>
            {
                json.WriteString("file", job.File.Path);
                members(json);
            });
            return;
        }

        var inFolder = job.File.RelativePath is not null;
        job.Output.Write(inFolder ? $"{VisibleText.Of(job.File.DisplayName)}\n" : "");
        text();
        job.Output.Write(inFolder ? "\n" : "");
    }
}
