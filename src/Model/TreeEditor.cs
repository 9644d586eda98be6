using System.Runtime.InteropServices;

namespace GalileoTools.Model;

/// <summary>Makes one tree from another, an edit at a time. Elements keep their indices until one is removed.</summary>
/// <remarks>It checks nothing: whoever edits must keep the promises of <see cref="FaultTree"/>.</remarks>
internal class TreeEditor
{
    private List<Element> _elements = [];
    private FreshNames? _names;
    private FaultTree? _built;

    /// <param name="tree">The tree to start from.</param>
    /// <param name="names">The names in use, where they are more than the tree's own.</param>
    public TreeEditor(FaultTree tree, FreshNames? names = null)
    {
        _names = names;
        RevertTo(tree);
    }

    /// <summary>Takes over the list.</summary>
    protected TreeEditor(List<Element> elements, bool simultaneousDependencies)
    {
        _elements = elements;
        SimultaneousDependencies = simultaneousDependencies;
    }

    /// <summary>The tree as it stands, which is the same object until the next edit. It is built anew after one, so do not ask after each.</summary>
    public FaultTree Tree => _built ??= new FaultTree([.. _elements], Top, Parameters, SimultaneousDependencies);

    public int Count => _elements.Count;

    public int Top { get; set => Edit(ref field, value); }

    public ImmutableArray<string> Parameters { get; set => Edit(ref field, value); }

    public bool SimultaneousDependencies { get; set => Edit(ref field, value); }

    public Element this[int index]
    {
        get => _elements[index];
        set => Edit(ref CollectionsMarshal.AsSpan(_elements)[index], value);
    }

    /// <summary>The indices of the present elements that match.</summary>
    public List<int> Where(Func<Element, bool> matches)
    {
        List<int> found = [];
        for (var index = 0; index < Count; index++)
        {
            if (matches(_elements[index]))
            {
                found.Add(index);
            }
        }

        return found;
    }

    /// <summary>The wish, or a name like it, that no element has and that is not handed out again.</summary>
    public string FreshName(string wish) => (_names ??= new FreshNames(_elements.Select(element => element.Name))).Take(wish);

    /// <summary>Adds the element under its name, or under a fresh one like it, and gives its index.</summary>
    public int Add(Element element) => Append(element with { Name = FreshName(element.Name) });

    /// <summary>Adds a gate, dependency or restriction, named after another element and its role there, such as <c>Pump_seen</c>.</summary>
    public int AddGate(int namesake, string role, ElementKind kind, params ImmutableArray<int> inputs) =>
        Add(new Element($"{this[namesake].Name}_{role}", kind, inputs));

    public int AddEvent(int namesake, string role, Distribution distribution) => Add(Element.Event($"{this[namesake].Name}_{role}", distribution));

    /// <summary>Adds an element that is named after another, and whose diagnostics point at that. An event never fails by itself.</summary>
    public int AddFor(Element origin, string role, ElementKind kind, params ImmutableArray<int> inputs) =>
        Add(new Element($"{origin.Name}_{role}", kind, inputs) { Span = origin.Span });

    /// <summary>Adds the element as it is. Its name must be fresh, unless the tree is one whose names are never looked up.</summary>
    public int Append(Element element)
    {
        _elements.Add(element);
        _built = null;
        return Count - 1;
    }

    public void Replace(IEnumerable<int> indices, Func<Element, Element> change)
    {
        foreach (var index in indices)
        {
            this[index] = change(this[index]);
        }
    }

    /// <summary>Changes each present element that matches. The change may add further elements.</summary>
    public void Replace(Func<Element, bool> matches, Func<Element, Element> change) => Replace(Where(matches), change);

    /// <summary>Makes these users list one element wherever they list another.</summary>
    public void Redirect(IEnumerable<int> users, int from, int to) => Replace(users, user => user.Renumber(input => input == from ? to : input));

    /// <summary>Makes the gate the top event. The two swap names, so that the top event keeps its own.</summary>
    public void HandTopTo(int gate)
    {
        (this[Top], this[gate]) = (this[Top] with { Name = this[gate].Name }, this[gate] with { Name = this[Top].Name });
        Top = gate;
    }

    /// <summary>Removes elements that none of the others lists, and closes the gaps.</summary>
    public void Remove(IReadOnlyCollection<int> indices)
    {
        if (indices.Count > 0)
        {
            RevertTo(Tree.Subtree([.. Enumerable.Range(0, Count).Except(indices)], Top));
        }
    }

    /// <summary>Goes back to an earlier <see cref="Tree"/>. The names that were handed out since stay taken.</summary>
    public void RevertTo(FaultTree earlier)
    {
        _elements = [.. earlier.Elements];
        Top = earlier.Top;
        Parameters = earlier.Parameters;
        SimultaneousDependencies = earlier.SimultaneousDependencies;
        _built = earlier;
    }

    /// <summary>Starts afresh from a tree that was made elsewhere.</summary>
    public void Adopt(FaultTree tree)
    {
        _names = null;
        RevertTo(tree);
    }

    private void Edit<T>(ref T place, T value)
    {
        place = value;
        _built = null;
    }
}
