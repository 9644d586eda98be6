namespace GalileoTools.Parser;

/// <summary>A use of a name, which need not be defined yet.</summary>
internal readonly record struct Mention(int Symbol, SourceSpan Span);

/// <summary>The definitions of a file in any format, as its reader finds them. <see cref="Finish"/> resolves, lowers and checks them.</summary>
/// <param name="options">How to read the tree.</param>
/// <param name="capacity">How many elements to expect.</param>
internal sealed class TreeDraft(ReadOptions options, int capacity = 0)
{
    public const int MaxElements = 2_000_000;
    public const int MaxListings = 20_000_000;

    private readonly SymbolTable _symbols = new(capacity);
    private readonly List<Element> _elements = new(capacity);
    private readonly List<Spelling> _spellings = new(capacity);
    private readonly List<SourceSpan> _listings = new(capacity);
    private readonly OrderedDictionary<string, bool> _parameters = new(StringComparer.Ordinal);
    private Mention? _top;

    public DiagnosticList Diagnostics { get; } = new();

    public ICollection<string> Parameters => _parameters.Keys;

    /// <summary>Whether the file has passed a limit, which has been reported. The reader may stop.</summary>
    public bool IsOverfull { get; private set; }

    /// <summary>Set where the statement that names the top event has an error, so that it is not also reported as missing.</summary>
    public bool IsTopUnreadable { get; set; }

    /// <summary>As the options say, unless the file itself says more.</summary>
    public bool SimultaneousDependencies { get; set; } = options.SimultaneousDependencies;

    /// <summary>An event that has failed from the start, or never fails.</summary>
    public static Element Constant(string name, bool isFailed, SourceSpan span) =>
        Element.Event(name, new Distribution.Probability(isFailed ? Quantity.One : Quantity.Zero)) with { Span = span };

    public Mention Mention(ReadOnlySpan<char> name, SourceSpan span) =>
        _symbols.Count > 2 * MaxElements ? Overflow($"{MaxElements} elements", span) : new(_symbols.Intern(name), span);

    public string NameOf(Mention mention) => _symbols.NameOf(mention.Symbol);

    /// <summary>Defines an element with these inputs, in place of its own.</summary>
    public void Declare(Element element, ReadOnlySpan<Mention> inputs = default, Spelling spelling = default)
    {
        if (IsOverfull || _elements.Count == MaxElements || _listings.Count + inputs.Length > MaxListings)
        {
            Overflow(_elements.Count == MaxElements ? $"{MaxElements} elements" : $"{MaxListings} inputs in all", element.Span);
            return;
        }

        var symbol = _symbols.Intern(element.Name);
        if (_symbols.DefinitionOf(symbol) is var first and >= 0)
        {
            var hint = $"the first definition is on line {_elements[first].Span.Line}";
            Diagnostics.Error(Codes.DefinedTwice, $"\"{element.Name}\" is defined twice", element.Span, hint);
            return;
        }

        var symbols = ImmutableArray.CreateBuilder<int>(inputs.Length);
        foreach (var input in inputs)
        {
            symbols.Add(input.Symbol);
            _listings.Add(input.Span);
        }

        _symbols.Define(symbol, _elements.Count);
        _elements.Add(inputs.IsEmpty && element.Inputs.IsEmpty ? element : element with { Inputs = symbols.MoveToImmutable() });
        _spellings.Add(spelling);
    }

    /// <summary>Stands in for a definition with an error, so that its uses are not reported too.</summary>
    public void DeclareUnreadable(string name, SourceSpan span) => _symbols.Excuse(Mention(name, span).Symbol);

    public void DeclareParameter(string name) => _parameters.TryAdd(name, true);

    public void SetTop(Mention top)
    {
        if (_top is { } first && first.Symbol != top.Symbol && options.TopEvent is null)
        {
            var hint = $"line {first.Span.Line} names \"{NameOf(first)}\"; remove one, or choose with --top-event";
            Diagnostics.Error(Codes.TwoTops, $"\"{NameOf(top)}\" is a second toplevel", top.Span, hint);
        }

        _top ??= top;
    }

    public ReadResult Finish(string text)
    {
        FaultTree? tree = null;
        if (!IsOverfull)
        {
            var top = options.TopEvent is { } chosen ? Mention(chosen, default) : _top;
            var resolution = new NameResolution(_symbols, _elements, Diagnostics);
            resolution.ResolveInputs(_listings);
            var topIndex = resolution.ResolveTop(top, IsTopUnreadable);
            var reading = options with { SimultaneousDependencies = SimultaneousDependencies };
            tree = LoweringSteps.Run(new OpenTree(_elements, _spellings, reading, Diagnostics) { Top = topIndex, Parameters = [.. Parameters] });
        }

        return new ReadResult(Diagnostics.HasErrors ? null : tree, Diagnostics.Sorted(), text);
    }

    private Mention Overflow(string limit, SourceSpan span)
    {
        if (!IsOverfull)
        {
            IsOverfull = true;
            Diagnostics.Error(Codes.Limit, $"the tree is larger than the limit of {limit}", span);
        }

        return new Mention(0, span);
    }
}
