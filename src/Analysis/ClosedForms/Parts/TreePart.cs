using GalileoTools.Markov;

namespace GalileoTools.Analysis.ClosedForms;

/// <summary>An independent module, in which the independent modules below it stand as basic events.</summary>
internal sealed class TreePart(Excerpt excerpt)
{
    private Dictionary<int, TreePart> _below = [];

    public Excerpt Excerpt => excerpt;

    public FaultTree Tree => Excerpt.Tree;

    public string Name => Tree.TopEvent;

    /// <summary>The parts for which events of this one stand.</summary>
    public IEnumerable<TreePart> Subparts => _below.Values;

    /// <summary>What the top event depends on, if that is all plain gates and FDEPs; otherwise null.</summary>
    public Cone? Cone { get; } = Cone.Of(excerpt);

    /// <summary>The parts of a tree, each before those below it.</summary>
    /// <param name="whole">The tree.</param>
    /// <param name="needsDetail">Marks an element whose module cannot stand as one event where order matters, and so is taken in whole.</param>
    /// <param name="budget">The limits.</param>
    public static List<TreePart> Of(FaultTree whole, Func<FaultTree, int, bool> needsDetail, Budget budget)
    {
        Steppable.Require(whole);
        if (whole.Elements.FirstOrDefault(element => element.Details.IsTransient) is { } transient)
        {
            throw new RefusalException(
                $"\"{transient.Name}\" is transient, and only a Markov chain can follow failures that are taken back", transient.Span);
        }

        var tree = InputGroups.Isolate(whole);
        var isDetailed = tree.Modules.Holding(element => needsDetail(tree, element));
        List<TreePart> parts = [Cut(tree.Modules.Top)];
        for (var next = 0; next < parts.Count; next++)
        {
            var part = parts[next];
            foreach (var (leaf, root) in part.Excerpt.Leaves)
            {
                parts.Add(part._below[leaf] = Cut(tree.Modules[root]));
            }
        }

        return parts;

        TreePart Cut(Module module)
        {
            budget.Check(module.Name);
            var part = new TreePart(module.Outline());
            var hidesDetail = part.Cone is not { IsBoolean: true } && module.Submodules.Any(submodule => isDetailed[submodule.Root]);
            return hidesDetail ? new TreePart(module.Outline(root => isDetailed[root])) : part;
        }
    }

    /// <summary>The same part under a new top event: the AND of the old one and these elements, which all keep their indices.</summary>
    /// <remarks>The old top event stays an input, so that what it keeps active stays active.</remarks>
    public TreePart Together(string name, IEnumerable<int> elements)
    {
        var editor = new TreeEditor(Excerpt.Whole);
        var gate = editor.Append(new Element(name, ElementKind.And, [.. elements.Prepend(Tree.Top).Select(element => Excerpt.Origins[element])]));
        var leaves = Excerpt.Leaves.Select(leaf => leaf.Gate).ToHashSet();
        return new TreePart(new Excerpt(editor.Tree, [.. Excerpt.Origins, gate], gate, leaves.Contains)) { _below = _below };
    }

    /// <summary>The module for which the event stands, or null for one of the user's own events.</summary>
    public TreePart? Below(int basicEvent) => _below.GetValueOrDefault(basicEvent);
}
