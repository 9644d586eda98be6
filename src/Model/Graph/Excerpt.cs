namespace GalileoTools.Model;

/// <summary>Some elements of a tree as a tree of their own, in which chosen gates stand as basic events.</summary>
internal sealed class Excerpt
{
    private readonly Dictionary<int, int> _place;

    /// <param name="whole">The tree to take from.</param>
    /// <param name="members">The elements to take, with all inputs of those that are no leaves.</param>
    /// <param name="top">The member that becomes the top event.</param>
    /// <param name="isLeaf">Whether a member loses its inputs.</param>
    public Excerpt(FaultTree whole, IReadOnlyList<int> members, int top, Func<int, bool> isLeaf)
    {
        Whole = whole;
        Origins = members;
        _place = members.Index().ToDictionary(member => member.Item, member => member.Index);
        Tree = whole.With([.. members.Select(Copy)], PlaceOf(top));

        Element Copy(int member) => isLeaf(member) ? Element.Event(whole[member].Name, Distribution.Never) : whole[member].Renumber(PlaceOf);
    }

    public FaultTree Whole { get; }

    public FaultTree Tree { get; }

    /// <summary>For each element of the excerpt, its index in the whole tree.</summary>
    public IReadOnlyList<int> Origins { get; }

    /// <summary>The events that stand for gates, with the index of each gate in the whole tree.</summary>
    public IEnumerable<(int Leaf, int Gate)> Leaves => Origins.Index().Where(each => Tree[each.Index].IsBasicEvent && !Whole[each.Item].IsBasicEvent);

    /// <summary>The index in the excerpt of an element of the whole tree.</summary>
    public int PlaceOf(int origin) => _place[origin];

    /// <summary>The spare gate input whose module holds the element in the whole tree, or -1 if it is always active there.</summary>
    public int SpareRootOf(int element) => Whole.SpareModules.RootOf(Origins[element]) is var root and >= 0 ? PlaceOf(root) : -1;
}
