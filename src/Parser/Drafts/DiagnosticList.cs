namespace GalileoTools.Parser;

/// <summary>Collects the diagnostics of one file. Of a flood with one code it keeps the first and counts the rest.</summary>
internal sealed class DiagnosticList
{
    public const int MostPerCode = 10_000;

    private readonly List<Diagnostic> _listed = [];
    private readonly OrderedDictionary<(string Code, Severity Severity), int> _counts = [];
    private readonly Dictionary<string, (int Index, int Repeats)> _topics = [];

    public bool HasErrors { get; private set; }

    public void Error(string code, string message, SourceSpan span = default, string? hint = null) =>
        Add(new Diagnostic(Severity.Error, code, message, span, hint));

    public void Warn(string code, string message, SourceSpan span = default, string? hint = null) =>
        Add(new Diagnostic(Severity.Warning, code, message, span, hint));

    /// <summary>Warns of the first case of a topic, and only counts the later ones.</summary>
    public void WarnOnce(string topic, string code, string message, SourceSpan span, string? hint = null)
    {
        if (_topics.TryGetValue(topic, out var first))
        {
            _topics[topic] = (first.Index, first.Repeats + 1);
            return;
        }

        _topics[topic] = (_listed.Count, 0);
        _listed.Add(new Diagnostic(Severity.Warning, code, message, span, hint));
    }

    public void Add(Diagnostic diagnostic)
    {
        HasErrors |= diagnostic.Severity is Severity.Error;
        var key = (diagnostic.Code, diagnostic.Severity);
        if ((_counts[key] = _counts.GetValueOrDefault(key) + 1) <= MostPerCode)
        {
            _listed.Add(diagnostic);
        }
    }

    /// <summary>All diagnostics, in the order of the file.</summary>
    public ImmutableArray<Diagnostic> Sorted()
    {
        if (_listed.Count == 0)
        {
            return [];
        }

        var all = _listed.ToArray();
        foreach (var (index, repeats) in _topics.Values.Where(topic => topic.Repeats > 0))
        {
            all[index] = all[index] with { Message = $"{all[index].Message} (and {repeats} more like it)" };
        }

        return
        [
            .. all.OrderBy(diagnostic => diagnostic.Span.Line).ThenBy(diagnostic => diagnostic.Span.Column),
            .. _counts.Where(count => count.Value > MostPerCode).Select(count =>
                new Diagnostic(count.Key.Severity, Codes.Unlisted, $"{count.Value - MostPerCode} more of {count.Key.Code} are not listed")),
        ];
    }
}
