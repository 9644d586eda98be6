using GalileoTools.Analysis.Reliability;
using GalileoTools.Markov;
using GalileoTools.Reports;
using GalileoTools.Transforms;

namespace GalileoTools.Cli;

internal enum ResultFormat
{
    Table,
    Json,
    Csv,
}

/// <summary>The result for one choice of the parameters that <c>--set</c> gave a list.</summary>
internal sealed record ResultRow(OrderedDictionary<string, Rational> Parameters, ReliabilityResult Result)
{
    public string Label => string.Join(", ", Parameters.Select(parameter => $"{parameter.Key}={parameter.Value}"));
}

/// <summary>One run of <c>analyze</c>, with its options read.</summary>
internal sealed class AnalyzeRun(Reading reading, Func<Budget> startBudget)
{
    private const int MaxRows = 100_000;

    public required ReliabilityRequest Request { get; init; }

    public ResultFormat Format { get; init; }

    public bool Reduces { get; init; }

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

        return Batch.Run(terminal, path, null, null, Work);
    }

    private void Validate(string path)
    {
        if (Limit is not null && Request.Times.IsEmpty)
        {
            throw new UsageException("--fail-above needs --time");
        }

        if (Plot is not null && !Request.Times.Any(time => time > 0))
        {
            throw new UsageException("--plot needs a positive --time, at which the curve ends");
        }

        if (Plot is not null && (Directory.Exists(path) || !Plot.EndsWith(".svg", StringComparison.OrdinalIgnoreCase)))
        {
            throw new UsageException("--plot draws one tree, into a file whose name ends in .svg");
        }

        if (reading.Settings.Values.Aggregate(1.0, (count, values) => count * values.Length) > MaxRows)
        {
            throw new UsageException($"the lists of --set give more than the limit of {MaxRows} rows");
        }
    }

    private int Work(Job job)
    {
        if (reading.Load(job) is not { } tree)
        {
            return ExitCode.BadInput;
        }

        var request = Request is { Times: [], Mttf: false } ? Request with { Times = [1], Mttf = ReliabilityAnalysis.NegationBelowTop(tree) is null } : Request;
        var budget = startBudget();
        var asked = request.Times.Length;
        request = Plot is null ? request : request with { Times = request.Times.AddRange(UnreliabilityPlot.Times(request.Times.Max())) };
        List<ResultRow> all = [.. Choices(tree).Select(values => new ResultRow(values, Analyze(ParameterValues.Assign(tree, values), request, budget)))];
        var rows = all.ConvertAll(row => row with { Result = row.Result with { Unreliability = row.Result.Unreliability[..asked] } });
        Write(job, rows);
        if (Plot is not null)
        {
            var curves = all.ConvertAll(row => new PlotCurve(row.Label, [.. row.Result.Unreliability[asked..].Select(at => new PlotPoint(at.Time, at.Min, at.Max))]));
            AtomicFile.Write(Plot, writer => UnreliabilityPlot.Write(writer, tree.TopEvent, curves));
        }

        return CheckLimit(job, rows);
    }

    /// <summary>Every combination of the listed values, the last parameter changing fastest.</summary>
    private IEnumerable<OrderedDictionary<string, Rational>> Choices(FaultTree tree) => Varied.Where(name => tree.Parameters.Contains(name)).Aggregate(
        (IEnumerable<OrderedDictionary<string, Rational>>)[[]],
        (choices, name) => choices.SelectMany(choice => reading.Settings[name].Select(value => new OrderedDictionary<string, Rational>(choice) { [name] = value })));

    private ReliabilityResult Analyze(FaultTree tree, ReliabilityRequest request, Budget budget)
    {
        // A static tree is simplified while its diagram is built. Rules do not keep the order of lines, by which --races first goes.
        var keepsLines = request.Races is Races.First
            && tree.Elements.Any(element => element.Kind is ElementKind.Dependency || element.Distribution is Distribution.Probability);
        if (Reduces && !keepsLines && !ReliabilityAnalysis.IsStatic(tree))
        {
            ReliabilityAnalysis.Require(tree, request);
            try
            {
                return ReliabilityAnalysis.Analyze(Reducer.Reduce(tree, new ReduceOptions { Collapse = CollapseMode.Never }, budget).Tree, request, budget);
            }
            catch (RefusalException)
            {
                // The tree as written gives the refusal in the user's own names, if it gives one at all.
            }
        }

        return ReliabilityAnalysis.Analyze(tree, request, budget);
    }

    private void Write(Job job, List<ResultRow> rows)
    {
        switch (Format)
        {
            case ResultFormat.Json:
                ResultJson.Write(job.Output, job.File.Path, rows);
                break;
            case ResultFormat.Csv:
                if (job.File.RelativePath is null)
                {
                    ResultCsv.WriteHeader(job.Output, Varied);
                }

                ResultCsv.Write(job.Output, job.File.Path, Varied, rows);
                break;
            default:
                ResultTable.Write(job.Output, job.File.RelativePath is null ? null : job.File.DisplayName, rows);
                break;
        }
    }

    private int CheckLimit(Job job, List<ResultRow> rows)
    {
        var code = ExitCode.Done;
        foreach (var row in rows)
        {
            foreach (var (time, _, max, _) in row.Result.Unreliability.Where(at => at.Max > Limit).Take(1))
            {
                var where = row.Parameters.Count > 0 ? $" with {row.Label}" : "";
                var value = ShortNumber.Of(max, 10);
                var limit = ShortNumber.Of(Limit!.Value, 15);
                job.Say($"{job.File.DisplayName}: the unreliability {value} at time {ShortNumber.Of(time, 15)}{where} is above {limit}");
                code = ExitCode.No;
            }
        }

        return code;
    }
}
