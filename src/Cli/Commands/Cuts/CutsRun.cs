namespace GalileoTools.Cli;

/// <summary>One run of <c>cuts</c>, with its options read.</summary>
internal sealed class CutsRun(CutOptions options, Limits limits)
{
    /// <summary>In a folder, each file's output waits in memory for its turn.</summary>
    private const int MostHeld = 1_000_000;

    public bool Lists { get; init; }

    /// <summary>Null for no bounds, and 0 for those without inclusion-exclusion.</summary>
    public int? BoundsDepth { get; init; }

    public bool IsJson { get; init; }

    public int On(Job job, FaultTree tree)
    {
        var needsTime = options.Top is not null || options.Cutoff > 0 || BoundsDepth is not null;
        var time = options.Time ?? (needsTime ? MissionTimeOption.Assume(job, tree) : null);
        var cuts = tree.FindCuts(options with { Time = time }, limits.Start());
        var bounds = BoundsDepth is { } depth ? cuts.Estimate(depth) : [];
        var sharesOutput = job.InFolder && job.Target is null;
        if (sharesOutput && Lists && BigInteger.Min(cuts.Count, options.Top ?? cuts.Count) > MostHeld)
        {
            throw new BudgetExceededException(
                $"{cuts.Count} {cuts.Noun}s are too many to list as part of a folder; name the file itself, or use -o, --count or a filter");
        }

        Summarise(job, cuts);
        return IsJson
            ? job.WriteResult(writer => WriteJson(writer, job.File.Path, cuts, time, bounds))
            : job.WriteResult(writer => WriteText(writer, sharesOutput ? job.File.DisplayName : null, cuts, bounds));
    }

    private static string Standing(CutEstimate bound) => (bound.IsUpperBound, bound.IsLowerBound) switch
    {
        (true, true) => "exact",
        (true, false) => "upper bound",
        (false, true) => "lower bound",
        _ => "estimate",
    };

    private void Summarise(Job job, CutList cuts)
    {
        if (cuts.LeftOut is [_, ..] constants)
        {
            job.Note($"left out, since they never fail by themselves or have failed from the start: {NameList.Short(constants)}");
        }

        if (!IsJson && (Lists || cuts.Type is not CutType.Sets))
        {
            var order = options.MaxOrder < int.MaxValue ? $" of order {options.MaxOrder} or less" : "";
            var cutoff = options.Cutoff > 0 ? $" with a probability of at least {ShortNumber.Of(options.Cutoff, 15)}" : "";
            var shown = options.Top < cuts.Count ? $"the likeliest {options.Top} of " : "";
            job.Note($"{shown}{cuts.Count} {cuts.Noun}{(cuts.Count.IsOne ? "" : "s")}{order}{cutoff}");
        }
    }

    private void WriteText(TextWriter output, string? file, CutList cuts, ImmutableArray<CutEstimate> bounds)
    {
        if (file is not null)
        {
            output.Write($"{VisibleText.Of(file)}:{(Lists ? '\n' : ' ')}");
        }

        if (Lists)
        {
            cuts.WriteLines(output);
        }
        else
        {
            output.WriteLine(cuts.Count);
        }

        if (!bounds.IsEmpty)
        {
            output.WriteLine();
            var rows = bounds.Select(bound => (string[])[bound.Method, ShortNumber.Of(bound.Probability, 10), Standing(bound)]);
            TextTable.Write(output, ["method", "probability", "is"], rows);
        }
    }

    /// <summary>One object on one line, whose list is written as it is found.</summary>
    private void WriteJson(TextWriter output, string file, CutList cuts, double? time, ImmutableArray<CutEstimate> bounds)
    {
        using var head = new StringWriter();
        head.WriteJsonLine(file, json => WriteHead(json, cuts, time, bounds));
        output.Write(head.ToString()[..^"}\n".Length]);
        if (Lists)
        {
            output.Write(",\"cuts\":");
            cuts.WriteJson(output);
        }

        output.Write("}\n");
    }

    private static void WriteHead(Utf8JsonWriter json, CutList cuts, double? time, ImmutableArray<CutEstimate> bounds)
    {
        json.WriteString("kind", $"{cuts.Noun}s");
        json.WritePropertyName("count");
        json.WriteRawValue(cuts.Count.ToString(CultureInfo.InvariantCulture));
        if (time is not null)
        {
            json.WriteNumber("time", time.Value);
        }

        if (!bounds.IsEmpty)
        {
            json.WriteObjects("bounds", bounds, bound =>
            {
                json.WriteString("method", bound.Method);
                json.WriteString("is", Standing(bound));
                json.WriteMeasure("probability", bound.Probability);
            });
        }
    }
}
