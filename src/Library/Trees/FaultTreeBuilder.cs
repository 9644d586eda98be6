using GalileoTools.Parser;

namespace GalileoTools.Library;

/// <summary>Builds a tree in code, or changes one. Elements may come in any order.</summary>
/// <param name="topEvent">The name of the top event.</param>
public sealed class FaultTreeBuilder(string topEvent)
{
    private readonly OrderedDictionary<string, TreeElement> _elements = new(StringComparer.Ordinal);
    private readonly ImmutableArray<string> _parameters = [];

    /// <summary>Starts from a tree, which stays as it is.</summary>
    public FaultTreeBuilder(FaultTree tree)
        : this(tree.TopEvent)
    {
        _parameters = tree.Parameters;
        SimultaneousDependencies = tree.SimultaneousDependencies;
        foreach (var element in tree.ListElements())
        {
            Add(element);
        }
    }

    /// <summary>The name of the top event.</summary>
    public string TopEvent { get; set; } = topEvent;

    /// <inheritdoc cref="ReadOptions.SimultaneousDependencies"/>
    public bool SimultaneousDependencies { get; set; }

    /// <summary>Adds an element whose name is new.</summary>
    public FaultTreeBuilder Add(TreeElement element) => _elements.TryAdd(element.Name, element)
        ? this
        : throw new ArgumentException($"there is already an element \"{element.Name}\"", nameof(element));

    /// <summary>Puts an element in the place of the one that has its name.</summary>
    public FaultTreeBuilder Replace(TreeElement element)
    {
        _elements.SetAt(PlaceOf(element.Name), element);
        return this;
    }

    /// <summary>Removes an element. Whatever lists it as an input must be changed too.</summary>
    public FaultTreeBuilder Remove(string name)
    {
        _elements.RemoveAt(PlaceOf(name));
        return this;
    }

    /// <summary>Checks the elements as a reader checks a file. An undefined name, a cycle or a value out of range yields a diagnostic.</summary>
    public ReadResult Build()
    {
        var draft = new TreeDraft(new ReadOptions { SimultaneousDependencies = SimultaneousDependencies }, _elements.Count);
        var used = _elements.Values.SelectMany(element => element.Definition.Quantities()).SelectMany(quantity => quantity.Parameters);
        foreach (var parameter in _parameters.Concat(used))
        {
            draft.DeclareParameter(parameter);
        }

        draft.SetTop(draft.Mention(TopEvent, default));
        foreach (var element in _elements.Values)
        {
            draft.Declare(element.Definition, [.. element.Inputs.Select(input => draft.Mention(input, element.Span))]);
        }

        return draft.Finish(text: "");
    }

    private int PlaceOf(string name) =>
        _elements.IndexOf(name) is var place and >= 0 ? place : throw new ArgumentException($"there is no element \"{name}\"", nameof(name));
}
