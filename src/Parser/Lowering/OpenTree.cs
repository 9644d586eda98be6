using System.Runtime.InteropServices;

namespace GalileoTools.Parser;

/// <summary>A tree whose names are resolved, with how each element was spelled, while it is checked and lowered.</summary>
/// <remarks>It may still break the promises of <see cref="FaultTree"/>. Nothing is removed from it, so a spelling stays with its index.</remarks>
internal sealed class OpenTree(List<Element> elements, List<Spelling> spellings, ReadOptions options, DiagnosticList diagnostics)
    : TreeEditor(elements, options.SimultaneousDependencies)
{
    public bool IsDftCalc => options.Dialect is Dialect.DftCalc;

    public DiagnosticList Diagnostics => diagnostics;

    public Spelling SpellingOf(int index) => index < spellings.Count ? spellings[index] : default;

    public List<int> WhereSpelled(Func<Spelling, bool> matches) => [.. Enumerable.Range(0, Count).Where(index => matches(SpellingOf(index)))];

    /// <summary>Whether that many more elements stay within the limit. If not, it is reported.</summary>
    public bool HasRoomFor(long more, Element cause)
    {
        if (Count + more > TreeDraft.MaxElements)
        {
            var message = $"written out, {cause.Title()} makes the tree larger than the limit of {TreeDraft.MaxElements} elements";
            diagnostics.Error(Codes.Limit, message, cause.Span);
        }

        return Count + more <= TreeDraft.MaxElements;
    }

    /// <summary>Adds an element again with its spelling, under its name with a suffix.</summary>
    public int Copy(int index, string role)
    {
        CollectionsMarshal.SetCount(spellings, Count);
        spellings.Add(SpellingOf(index));
        return Add(this[index] with { Name = $"{this[index].Name}_{role}" });
    }

    /// <summary>x → G(x', other). The gate takes over the element's name and its users, and the copy its spelling.</summary>
    public void PutBelow(int index, string role, ElementKind kind, int other)
    {
        this[index] = new Element(this[index].Name, kind, [Copy(index, role), other]) { Span = this[index].Span };
        spellings[index] = default;
    }

    /// <summary>Marks the basic events that age and are dormant at first: those whose dormancy can matter.</summary>
    public bool[] DormantEvents()
    {
        var dormant = Where(element => element.Kind is ElementKind.Spare).Count > 0 ? DormantElements.In(Tree) : new bool[Count];
        for (var index = 0; index < Count; index++)
        {
            dormant[index] = dormant[index] && this[index].Ages();
        }

        return dormant;
    }
}
