namespace GalileoTools.Model;

/// <summary>An independent module: its own elements, over submodules of which they see nothing but the roots.</summary>
/// <remarks>
/// The modules nest as a tree below <see cref="IndependentModules.Top"/>, and each element that is connected to the top event
/// is the own element of exactly one. A basic event is an own element even where it is independent of all others.
/// </remarks>
internal sealed class Module(FaultTree tree, int root)
{
    public int Root => root;

    public string Name => tree[root].Name;

    /// <summary>The own elements and the roots of the submodules, in the order of the file.</summary>
    public ImmutableArray<int> Members { get; } = [.. tree.Modules.Members(root, isLeaf: _ => true)];

    /// <summary>The root, and whatever else lies in no submodule.</summary>
    public IEnumerable<int> OwnElements => Members.Where(member => !IsSubmodule(member));

    /// <summary>The modules directly within this one, in the order of the file.</summary>
    public IEnumerable<Module> Submodules => Members.Where(IsSubmodule).Select(member => tree.Modules[member]);

    /// <summary>False if the module is only static gates over its events and submodules, whatever those submodules hold.</summary>
    public bool IsDynamic => OwnElements.Any(element => !tree[element].IsBasicEvent && !tree[element].Kind.IsStaticGate());

    /// <summary>Whether a member is the root of a submodule.</summary>
    public bool IsSubmodule(int member) => member != root && !tree[member].IsBasicEvent && tree.Modules.IsRoot(member);

    /// <summary>The module as a tree of its own, in which each submodule stands as a basic event.</summary>
    public Excerpt Outline() => new(tree, Members, root, IsSubmodule);

    /// <summary>As <see cref="Outline()"/>, but a submodule whose root is chosen gives way to its own outline, and so on inwards.</summary>
    public Excerpt Outline(Func<int, bool> isOpened)
    {
        return new Excerpt(tree, tree.Modules.Members(root, IsLeaf), root, IsLeaf);

        bool IsLeaf(int member) => IsSubmodule(member) && !isOpened(member);
    }
}
