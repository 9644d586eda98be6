using GalileoTools.Analysis.Cuts;
using GalileoTools.Markov;

namespace GalileoTools.Analysis.ClosedForms;

/// <summary>An independent module, in which the independent modules below it stand as basic events.</summary>
internal sealed class TreePart
{
    private readonly Dictionary<int, TreePart> _below = [];

    private TreePart(FaultTree tree, int root, List<int> members, Func<int, bool> isLeaf)
    {
        Excerpt = new Excerpt(tree, members, root, member => member != root && isLeaf(member));
        Leaves = [.. Enumerable.Range(0, members.Count).Where(place => members[place] != root && isLeaf(members[place]))];
        Cone = Cone.Of(Excerpt);
    }

    public Excerpt Excerpt { get; }

    public FaultTree Tree => Excerpt.Tree;

    public string Name => Tree.TopEvent;

    /// <summary>The events that stand for modules.</summary>
    public ImmutableArray<int> Leaves { get; }

    /// <summary>What the top event depends on, if that is all plain gates and FDEPs; otherwise null.</summary>
    public Cone? Cone { get; }

    /// <summary>The parts of a tree, each before those below it.</summary>
    /// <param name="whole">The tree.</param>
    /// <param name="needsDetail">Marks an element whose module cannot stand as one event where order matters, and so is taken in whole.</param>
    /// <param name="budget">The limits.</param>
    public static List<TreePart> Of(FaultTree whole, Func<FaultTree, int, bool> needsDetail, Budget budget)
    {
        Steppable.Require(whole);
        if (whole.Elements.FirstOrDefault(element => element.Details.IsTransient) is { } transient)
        {
            throw new RefusalException($"\"{transient.Name}\" is transient, and only a Markov chain can follow failures that are taken back", transient.Span);
        }

        var tree = IndependentGroups.Apply(whole);
        var finest = Split(_ => null);
        var detailed = new HashSet<int>();
        foreach (var part in Enumerable.Reverse(finest).Where(part => part.Excerpt.Origins.Any(member => detailed.Contains(member) || needsDetail(tree, member))))
        {
            detailed.Add(part.Excerpt.Origins[part.Tree.Top]);
        }

        return finest.Exists(HidesDetail) ? Split(part => HidesDetail(part) ? Cut(part.Excerpt.Origins[part.Tree.Top], detailed) : null) : finest;

        bool HidesDetail(TreePart part) => part.Cone is not { IsBoolean: true } && part.Leaves.Any(leaf => detailed.Contains(part.Excerpt.Origins[leaf]));

        TreePart Cut(int root, HashSet<int> kept)
        {
            budget.Check(tree[root].Name);
            return new TreePart(tree, root, tree.Modules.Members(root, IsLeaf), IsLeaf);

            bool IsLeaf(int element) => !tree[element].IsBasicEvent && tree.Modules.IsRoot(element) && !kept.Contains(element);
        }

        List<TreePart> Split(Func<TreePart, TreePart?> coarser)
        {
            var parts = new List<TreePart>();
            Add(tree.Top);
            for (var next = 0; next < parts.Count; next++)
            {
                foreach (var leaf in parts[next].Leaves)
                {
                    parts[next]._below[leaf] = Add(parts[next].Excerpt.Origins[leaf]);
                }
            }

            return parts;

            TreePart Add(int root)
            {
                var part = Cut(root, []);
                parts.Add(coarser(part) ?? part);
                return parts[^1];
            }
        }
    }

    /// <summary>The module for which the event stands, or null for one of the user's own events.</summary>
    public TreePart? Below(int basicEvent) => _below.GetValueOrDefault(basicEvent);
}
