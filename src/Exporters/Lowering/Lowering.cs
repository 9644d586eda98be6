namespace GalileoTools.Exporters;

/// <summary>A tree on its way into a format: each step replaces what the format lacks by something of the same meaning, or refuses.</summary>
/// <param name="tree">The tree to write.</param>
/// <param name="format">The format's name as a subject in messages, such as "Storm's Galileo".</param>
internal sealed class Lowering(FaultTree tree, string format) : TreeEditor(tree)
{
    private const int NamesShown = 3;

    private readonly List<Diagnostic> _warnings = [];
    private readonly List<Renaming> _renamings = [];

    public string Format => format;

    public IReadOnlyList<Diagnostic> Warnings => _warnings;

    /// <summary>The names that, like the top event, must keep their time to failure.</summary>
    public IReadOnlySet<string> Kept { get; init; } = new HashSet<string>();

    public void Rename(IReadOnlyCollection<int> indices, Func<Element, string> wish) => Replace(indices, element =>
    {
        var name = FreshName(wish(element));
        _renamings.Add(new Renaming(element.Name, name));
        return element with { Name = name };
    });

    /// <summary>Renames each element whose name <paramref name="readable"/> changes.</summary>
    public void WithNames(Func<Element, string> readable) => Rename(Where(element => readable(element) != element.Name), readable);

    public void WithParameterNames(Func<string, string> readable) => RenameParameters(Parameters.Where(name => readable(name) != name), readable);

    public void RenameParameters(IEnumerable<string> parameters, Func<string, string> wish)
    {
        var fresh = new FreshNames(Parameters);
        var before = _renamings.Count;
        _renamings.AddRange(parameters.Select(name => new Renaming(name, fresh.Take(wish(name)), IsParameter: true)));
        var names = _renamings[before..].ToDictionary(renaming => renaming.From, renaming => renaming.To);
        if (names.Count > 0)
        {
            Replace(element => element.Quantities().Any(quantity => !quantity.IsConstant), element => element.Map(Renamed));
            Parameters = [.. Parameters.Select(Name)];
        }

        string Name(string name) => names.GetValueOrDefault(name, name);

        Quantity Renamed(Quantity quantity) => quantity.IsConstant ? quantity : Sum(quantity.Numerator) / Sum(quantity.Denominator);

        Quantity Sum(Polynomial polynomial) => polynomial.Terms.Aggregate(Quantity.Zero, (sum, term) => sum + Product(term));

        Quantity Product(Polynomial.Term term) =>
            term.Factors.Aggregate((Quantity)term.Coefficient, (product, name) => product * Quantity.Parameter(Name(name)));
    }

    /// <summary>Refuses the first element for which the condition holds.</summary>
    public void Refuse(Func<Element, bool> condition, Func<Element, string> reason)
    {
        if (Tree.Elements.FirstOrDefault(condition) is { } element)
        {
            throw new RefusalException(reason(element), element.Span);
        }
    }

    public void Warn(IEnumerable<Diagnostic> warnings) => _warnings.AddRange(warnings);

    /// <summary>One warning for all of these elements, if there are any. The message is given a list of their names.</summary>
    public void Warn(string code, IReadOnlyList<int> indices, Func<string, string> message, string? hint = null)
    {
        if (indices.Count > 0)
        {
            var names = Some(indices.Count, place => $"\"{this[indices[place]].Name}\"");
            _warnings.Add(new Diagnostic(Severity.Warning, code, message(names), this[indices[0]].Span, hint));
        }
    }

    public void Warn(string code, Func<Element, bool> condition, Func<string, string> message, string? hint = null) =>
        Warn(code, Where(condition), message, hint);

    public TreeExport Finish(Action<FaultTree, TextWriter> write)
    {
        var renamings = FromFirstToLast();
        if (renamings.Length > 0)
        {
            var changes = Some(renamings.Length, place => $"\"{renamings[place].From}\" to \"{renamings[place].To}\"");
            var hint = renamings.Length > NamesShown ? "--report lists them all" : null;
            _warnings.Add(new Diagnostic(Severity.Warning, Codes.Renamed, $"renamed for {format}: {changes}", Hint: hint));
        }

        return new TreeExport(Tree, renamings, [.. _warnings], write);
    }

    private static string Some(int count, Func<int, string> item) =>
        string.Join(", ", Enumerable.Range(0, Math.Min(count, NamesShown)).Select(item))
        + (count > NamesShown ? $" and {count - NamesShown} more" : "");

    /// <summary>The renamings, with those of an element that was renamed twice joined into one.</summary>
    private ImmutableArray<Renaming> FromFirstToLast()
    {
        List<Renaming> joined = [];
        Dictionary<(string, bool), int> placeOf = [];
        foreach (var renaming in _renamings)
        {
            if (!placeOf.Remove((renaming.From, renaming.IsParameter), out var place))
            {
                place = joined.Count;
                joined.Add(renaming);
            }

            joined[place] = joined[place] with { To = renaming.To };
            placeOf[(renaming.To, renaming.IsParameter)] = place;
        }

        return [.. joined];
    }
}
