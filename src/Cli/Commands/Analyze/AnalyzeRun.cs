namespace GalileoTools.Cli;

/// <summary>The result for one choice of the parameters that <c>--set</c> gave a list.</summary>
internal sealed record ResultRow(OrderedDictionary<string, Amount> Parameters, AnalysisResult Result)
{
    public string Label => string.Join(", ", Parameters.Select(parameter => $"{parameter.Key}={parameter.Value}"));
}

/// <summary>One run of <c>analyze</c>, with its options read.</summary>
internal sealed class AnalyzeRun(Reading reading, Limits limits, AnalysisOptions options)
{
    private const int MaxRows = 100_000;

    public ResultFormat Format { get; init; }

    public double? Limit { get; init; }

    public string? Plot { get; init; }

    private List<string> Varied => [.. reading.Settings.Where(setting => setting.Value.Length > 1).Select(setting => setting.Key)];

    public int Over(string path, Terminal terminal)
    {
        Validate(path);
        if (Format is ResultFormat.Csv && Directory.Exists(path))
        {
            ResultCsv.WriteHeader(terminal.Output, Varied);
        }

        return Batch.Run(terminal, path, null, null, reading.Then(On));
    }

    private void Validate(string path)
    {
        if (Limit is not null && options.Times.IsEmpty)
        {
            throw new UsageException("--fail-above needs --time");
        }

        PlotOption.Validate(Plot, options.Times, path);
        if (reading.Settings.Values.Aggregate(1.0, (count, values) => count * values.Length) > MaxRows)
        {
            throw new UsageException($"the lists of --set give more than the limit of {MaxRows} rows");
        }
    }

    private int On(Job job, FaultTree tree)
    {
        var question = options is { Times: [], Mttf: false } ? options with { Times = [1], Mttf = !tree.CanRecover() } : options;
        var budget = limits.Start();
        List<ResultRow> rows = [.. Choices(tree).Select(values => new ResultRow(values, tree.SetParameters(values).Analyze(question, budget)))];
        Write(job, rows);
        if (Plot is not null)
        {
            AtomicFile.Write(Plot, writer => AnalysisResult.WritePlot(writer, tree.TopEvent, rows.Select(row => (row.Label, row.Result))));
        }

        return CheckLimit(job, rows);
    }

    /// <summary>Every combination of the listed values, the last parameter changing fastest.</summary>
    private List<OrderedDictionary<string, Amount>> Choices(FaultTree tree)
    {
        List<OrderedDictionary<string, Amount>> choices = [[]];
        foreach (var name in Varied.Where(tree.Parameters.Contains))
        {
            var values = reading.Settings[name];
            choices = [.. from choice in choices from value in values select new OrderedDictionary<string, Amount>(choice) { [name] = value }];
        }

        return choices;
    }

    private void Write(Job job, List<ResultRow> rows)
    {
        switch (Format)
        {
            case ResultFormat.Json:
                rows.ForEach(row => job.Output.WriteJsonLine(job.File.Path, json => ResultJson.Write(json, row)));
                break;
            case ResultFormat.Csv:
                if (!job.InFolder)
                {
                    ResultCsv.WriteHeader(job.Output, Varied);
                }

                ResultCsv.Write(job.Output, job.File.Path, Varied, rows);
                break;
            default:
                job.WriteSection(() => ResultTable.Write(job.Output, rows));
                break;
        }
    }

    private int CheckLimit(Job job, List<ResultRow> rows)
    {
        var code = ExitCode.Done;
        foreach (var row in rows)
        {
            foreach (var (time, probability) in row.Result.Unreliability.Where(at => at.Probability.Max > Limit).Take(1))
            {
                var where = row.Parameters.Count > 0 ? $" with {row.Label}" : "";
                var limit = ShortNumber.Of(Limit!.Value, 15);
                job.Note($"the unreliability {ShortNumber.Of(probability.Max, 10)} at time {ShortNumber.Of(time, 15)}{where} is above {limit}");
                code = ExitCode.No;
            }
        }

        return code;
    }
}
