namespace GalileoTools.Transforms;

/// <summary>Turns the graph's edits into the steps of the trace, so that no rule has to describe itself.</summary>
internal sealed class Journal
{
    private const int NamesShown = 12;

    private readonly List<string> _edits = [];
    private readonly List<string> _removed = [];
    private readonly List<string> _touched = [];

    public List<RewriteStep> Steps { get; } = [];

    /// <summary>The names in quotes, with those past the first few only counted.</summary>
    public static string List(IReadOnlyCollection<string> names) =>
        string.Join(", ", names.Take(NamesShown).Select(name => $"\"{name}\""))
        + (names.Count > NamesShown ? $" and {names.Count - NamesShown} more" : "");

    public void Defined(Node node) => Note(node.Name, $"\"{node.Name}\" = {Definition(node)}");

    public void Replaced(Node node, Node successor)
    {
        _touched.Add(successor.Name);
        Note(node.Name, $"\"{node.Name}\" -> \"{successor.Name}\"");
    }

    public void Renamed(Node node, string name) => Note(name, $"\"{node.Name}\" and \"{name}\" swap names");

    public void Removed(Node node) => _removed.Add(node.Name);

    /// <summary>Makes one step of the edits since the last.</summary>
    public void EndStep(string rule)
    {
        List<string> edits = [.. _edits.Take(NamesShown)];
        if (_edits.Count > NamesShown)
        {
            edits.Add($"{_edits.Count - NamesShown} more edits");
        }

        if (_removed.Count > 0)
        {
            edits.Add($"removed {List(_removed)}");
        }

        Steps.Add(new RewriteStep(rule, string.Join("; ", edits), [.. _touched.Concat(_removed).Distinct()]));
        _edits.Clear();
        _removed.Clear();
        _touched.Clear();
    }

    private static string Definition(Node node) => node.Element.Distribution switch
    {
        _ when !node.IsEvent => $"{Keyword(node)}({List(Array.ConvertAll(node.Inputs, input => input.Name))})",
        Distribution.Exponential { Rate.IsZero: false } exponential => $"an event of rate {exponential.Rate}",
        var constant => constant.NeverFails ? "NEVER" : "ALWAYS",
    };

    private static string Keyword(Node node) => node.Kind switch
    {
        ElementKind.Vote => $"{node.Quorum}of{node.Inputs.Length}",
        ElementKind.Dependency => node.Element.Probability.IsOne ? "FDEP" : "PDEP",
        var kind => kind.ToString().ToUpperInvariant(),
    };

    private void Note(string name, string edit)
    {
        _touched.Add(name);
        _edits.Add(edit);
    }
}
