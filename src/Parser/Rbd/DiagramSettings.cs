using System.Text.RegularExpressions;

namespace GalileoTools.Parser;

/// <summary>What a diagram says about how it is to be read, and the warnings where it leaves that open.</summary>
/// <param name="draft">Receives the reading of dependencies, and the warnings.</param>
/// <param name="options">What the user asks for.</param>
internal sealed partial class DiagramSettings(TreeDraft draft, ReadOptions options)
{
    public const string Fdep = "fdep";
    public const string DialectKey = "dialect";

    private readonly Dictionary<string, (string Value, SourceSpan Span)> _stated = [];

    /// <summary>Whether the line is such as <c>fdep simultaneous</c>.</summary>
    public static bool IsSetting(ReadOnlySpan<char> line) => Setting().IsMatch(line);

    public static bool IsParameter(ReadOnlySpan<char> line) => Parameter().IsMatch(line);

    /// <summary>Takes a line that declares a parameter or states a setting. False for any other.</summary>
    public bool Take(DiagramLine line)
    {
        if (IsParameter(line.Words))
        {
            var declared = Parameter().Match(line.Words.ToString());
            draft.DeclareParameter(declared.Groups["name"].Value);
            return true;
        }

        if (IsSetting(line.Words))
        {
            var stated = Setting().Match(line.Words.ToString());
            State(stated.Groups["key"].Value.ToLowerInvariant(), stated.Groups["value"].Value, line.Span);
            return true;
        }

        return false;
    }

    public void State(string key, string word, SourceSpan span)
    {
        var value = word.ToLowerInvariant();
        var other = key == Fdep ? "simultaneous" : "dftcalc";
        if (value != "storm" && value != other)
        {
            draft.Diagnostics.Error(Codes.Syntax, $"{key} is either storm or {other}, not \"{BlockLine.Excerpt(word)}\"", span);
        }
        else if (!_stated.TryAdd(key, (value, span)) && _stated[key].Value != value)
        {
            var first = _stated[key];
            draft.Diagnostics.Error(Codes.RepeatedAttribute, $"{key} is {value} here, but {first.Value} on line {first.Span.Line}", span);
        }
    }

    /// <param name="elements">The components, and the statements of the dynamic blocks.</param>
    /// <param name="mayHaveLostFdep">Whether files of this form were once written without saying when their dependents fail.</param>
    public void SettleDependencies(List<Element> elements, bool mayHaveLostFdep)
    {
        if (_stated.TryGetValue(Fdep, out var stated))
        {
            draft.SimultaneousDependencies |= stated.Value != "storm";
            if (stated.Value == "storm" && options.SimultaneousDependencies)
            {
                var message = "the diagram says that dependents fail after their trigger, but it is read with --fdep simultaneous, as asked";
                draft.Diagnostics.Warn(Codes.DiagramReading, message, stated.Span);
            }
        }
        else if (mayHaveLostFdep && elements.Find(element => element.Kind is ElementKind.Dependency) is { } dependency && elements.Exists(SeesOrder))
        {
            var taken = options.SimultaneousDependencies ? "with it, as --fdep simultaneous asks" : "after it, as in Storm";
            var message = $"the diagram does not say whether the dependents of \"{dependency.Name}\" fail with their trigger; here they fail {taken}";
            const string Hint = "read it with the --fdep with which it was written, or add the key \"fdep\" with \"storm\" or \"simultaneous\"";
            draft.Diagnostics.Warn(Codes.Unsaid, message, dependency.Span, Hint);
        }

        static bool SeesOrder(Element element) =>
            element.IsBasicEvent ? element.HasPhases() : !element.Kind.IsStaticGate() && element.Kind is not ElementKind.Dependency;
    }

    /// <summary>A tree without repair is always written in Storm's reading. One with repair means what its tool makes of it.</summary>
    public void SettleDialect(Element repaired)
    {
        var asked = options.Dialect is Dialect.DftCalc ? "dftcalc" : "storm";
        if (!_stated.TryGetValue(DialectKey, out var stated))
        {
            var message = $"the diagram has repair but names no dialect, so it is taken for {asked}'s; "
                + "if it was written from DFTCalc's, a component may have lost a prob= beside its lambda=";
            draft.Diagnostics.Warn(Codes.Unsaid, message, repaired.Span, "convert the tree again, or state the dialect: storm or dftcalc");
        }
        else if (stated.Value != asked)
        {
            var message = $"the diagram has repair in the dialect {stated.Value}, but is read in the dialect {asked}";
            draft.Diagnostics.Warn(Codes.DiagramReading, message, stated.Span, $"--dialect {stated.Value} keeps its meaning in a conversion");
        }
    }

    /// <summary>Older files declare no parameters. One without a value is refused by every analysis, so a slip gives no wrong number.</summary>
    public void SettleParameters(IEnumerable<KeyValuePair<string, SourceSpan>> used)
    {
        var hint = draft.Parameters.Count == 0
            ? "--set gives it a value"
            : "if a dynamic block spells the same parameter otherwise, --set must give both a value";
        foreach (var (name, span) in used.Where(each => !draft.Parameters.Contains(each.Key)))
        {
            draft.Diagnostics.WarnOnce("parameter", Codes.Unsaid, $"{name} is not declared, and is taken for an open parameter", span, hint);
            draft.DeclareParameter(name);
        }
    }

    [GeneratedRegex(@"^(?<key>fdep|dialect)\s+(?<value>\w+)\s*(;\s*)?($|//|#)", RegexOptions.IgnoreCase)]
    private static partial Regex Setting();

    [GeneratedRegex("""^param\s+("(?<name>[^"]+)"|(?<name>\w+))\s*(;\s*)?($|//|#)""", RegexOptions.IgnoreCase)]
    private static partial Regex Parameter();
}
