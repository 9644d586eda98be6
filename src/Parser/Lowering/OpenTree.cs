namespace GalileoTools.Parser;

/// <summary>A tree whose names are resolved, while it is checked and lowered. It may still break the promises of <see cref="FaultTree"/>.</summary>
internal sealed class OpenTree(List<Element> elements, List<Spelling> spellings, int top, ImmutableArray<string> parameters, ReadOptions options, DiagnosticList diagnostics)
{
    private FreshNames? _names;
    private FaultTree? _closed;

    public int Count => elements.Count;

    public int Top
    {
        get => top;
        set => (top, _closed) = (value, null);
    }

    public bool IsDftCalc => options.Dialect is Dialect.DftCalc;

    public DiagnosticList Diagnostics => diagnostics;

    public Element this[int index]
    {
        get => elements[index];
        set => (elements[index], _closed) = (value, null);
    }

    public Spelling SpellingOf(int index) => spellings[index];

    /// <summary>The indices of the present elements that match. Elements added later are not among them.</summary>
    public List<int> Where(Func<int, bool> matches) => [.. Enumerable.Range(0, Count).Where(matches)];

    /// <summary>Whether that many more elements stay within the limit. If not, it is reported.</summary>
    public bool HasRoomFor(long more, Element cause)
    {
        if (Count + more > TreeDraft.MaxElements)
        {
            diagnostics.Error(Codes.Limit, $"written out, {cause.Title()} makes the tree larger than the limit of {TreeDraft.MaxElements} elements", cause.Span);
        }

        return Count + more <= TreeDraft.MaxElements;
    }

    /// <summary>Adds an element under its name with the suffix, or under a free name like that.</summary>
    public int Add(Element element, string suffix, Spelling spelling = default)
    {
        _names ??= new FreshNames(elements.Select(each => each.Name));
        elements.Add(element with { Name = _names.Take(element.Name + suffix) });
        spellings.Add(spelling);
        _closed = null;
        return Count - 1;
    }

    /// <summary>Adds the element again under another name, with its spelling, for a gate that is to <see cref="Replace"/> it.</summary>
    public int Move(int index, string suffix)
    {
        var moved = Add(this[index], suffix, spellings[index]);
        spellings[index] = default;
        return moved;
    }

    /// <summary>Adds an event that never fails by itself, named and placed after another element.</summary>
    public int AddNeverFailing(Element origin, string suffix) => Add(Element.Event(origin.Name, Distribution.Never) with { Span = origin.Span }, suffix);

    /// <summary>Puts a gate in an element's place. The gate takes over its name and its users.</summary>
    public void Replace(int index, ElementKind kind, ImmutableArray<int> inputs) => this[index] = new Element(this[index].Name, kind, inputs) { Span = this[index].Span };

    /// <summary>Marks the basic events that age and are dormant at first: those whose dormancy can matter.</summary>
    public bool[] DormantEvents()
    {
        var dormant = elements.Exists(element => element.Kind is ElementKind.Spare) ? DormantElements.In(Close()) : new bool[Count];
        for (var index = 0; index < Count; index++)
        {
            dormant[index] = dormant[index] && Ages(elements[index]);
        }

        return dormant;
    }

    public static bool Ages(Element element) => element is { IsBasicEvent: true, Distribution: not Distribution.Probability and { NeverFails: false } };

    /// <summary>The tree as it stands.</summary>
    public FaultTree Close() => _closed ??= new FaultTree([.. elements], top, parameters, options.SimultaneousDependencies);
}
