namespace GalileoTools.Cli;

/// <summary>The verdict on a law, as text or JSON.</summary>
internal sealed class LawReport(TextWriter output, bool distinct, bool asJson)
{
    public void Write(LawVerdict verdict)
    {
        if (asJson)
        {
            WriteJson(verdict.Counterexample is null ? "holds" : "refuted", verdict.Counterexample);
        }
        else if (verdict.Counterexample is { } counterexample)
        {
            WriteText(counterexample);
        }
        else
        {
            output.WriteLine(distinct ? "holds if no two names fail at the same time" : "holds");
        }
    }

    /// <summary>For people, the error message says it all.</summary>
    public void WriteUnknown()
    {
        if (asJson)
        {
            WriteJson("unknown", null);
            output.Flush();
        }
    }

    private static string Time(double time) => double.IsFinite(time) ? time.ToString(CultureInfo.InvariantCulture) : "never";

    private static string Spelled(string name, bool? isDormant)
    {
        var text = NameSpelling.IsPlain(name) ? name : VisibleText.Quoted(name);
        return isDormant switch { true => $"dormant({text})", false => $"active({text})", null => text };
    }

    private static void WriteMembers(Utf8JsonWriter json, LawCounterexample counterexample)
    {
        json.WriteObjects("times", counterexample.Times, each =>
        {
            json.WriteString("name", each.Name);
            json.WriteMeasure("time", each.Time);
            if (each.IsDormant is { } isDormant)
            {
                json.WriteBoolean("dormant", isDormant);
            }
        });
        if (counterexample.Moment is { } moment)
        {
            json.WriteNumber("moment", moment);
            json.WriteBoolean("left", double.IsFinite(counterexample.Left));
            json.WriteBoolean("right", double.IsFinite(counterexample.Right));
        }
        else
        {
            json.WriteMeasure("left", counterexample.Left);
            json.WriteMeasure("right", counterexample.Right);
        }

        json.WriteBoolean("needsTie", counterexample.NeedsTie);
    }

    private void WriteJson(string verdict, LawCounterexample? counterexample) => new JsonText(output).Line(json =>
    {
        json.WriteString("verdict", verdict);
        json.WriteBoolean("distinct", distinct);
        if (counterexample is not null)
        {
            json.WriteObject("counterexample", () => WriteMembers(json, counterexample));
        }
    });

    private void WriteText(LawCounterexample counterexample)
    {
        output.WriteLine("does not hold");
        if (!counterexample.Times.IsEmpty)
        {
            var steps = counterexample.Times.GroupBy(each => each.Time, each => Spelled(each.Name, each.IsDormant));
            TextTable.Write(output, ["time", "fails"], steps.Select(step => (string[])[Time(step.Key), string.Join(", ", step)]));
        }

        var (holding, other) = double.IsFinite(counterexample.Left) ? ("left", "right") : ("right", "left");
        output.WriteLine(counterexample.Moment is { } moment
            ? $"at time {Time(moment)} the {holding} side holds and the {other} side does not"
            : $"left side: {Time(counterexample.Left)}, right side: {Time(counterexample.Right)}");
        if (counterexample.NeedsTie)
        {
            output.WriteLine("only a tie breaks it: it holds with --distinct");
        }
    }
}
