namespace GalileoTools.Prover;

/// <summary>A part of a tree that is taken for independent.</summary>
/// <param name="Root">The element through which alone the rest sees it. Groups of one gate's inputs have the same root.</param>
/// <param name="Members">Its elements, with the root. Of a nested part only the root is listed.</param>
/// <param name="Tree">The members as a tree of their own, in the same order, with a cold event for each nested part.</param>
internal sealed record TreePiece(int Root, List<int> Members, FaultTree Tree);

/// <summary>Checks, edge by edge, that the pieces into which the module finder cuts a tree are independent and always active.</summary>
internal sealed class ModuleCheck(FaultTree tree)
{
    private readonly int[] _activity = PlainActivity.RootsIn(tree);
    private readonly bool[] _isRestricted = tree.BelowRestrictions();

    /// <summary>Whether the element is always active, and nothing can fail it from outside or hold it back.</summary>
    public bool IsFree(int element) => _activity[element] == PlainActivity.Always && !_isRestricted[element]
        && (!tree[element].IsBasicEvent
            || !tree.Users[element].Any(user => tree[user].Kind is ElementKind.Dependency && tree[user].Inputs.LastIndexOf(element) > 0));

    /// <summary>Throws unless each piece meets the rest at its root only, and behaves by itself as it does in the tree.</summary>
    public void Require(IReadOnlyList<TreePiece> pieces)
    {
        var home = new TreePiece?[tree.Count];
        var roots = pieces.DistinctBy(piece => piece.Root).ToDictionary(piece => piece.Root);
        foreach (var (piece, member) in pieces.SelectMany(Inside, (piece, member) => (piece, member)))
        {
            Require(home[member] is null, piece, "shares", member);
            home[member] = piece;
        }

        foreach (var piece in pieces)
        {
            foreach (var member in Inside(piece))
            {
                var isPrivate = tree.Users[member].All(user => user == piece.Root || (home[user] == piece && !roots.ContainsKey(user)));
                Require(isPrivate, piece, "shares", member);
            }

            RequireSameActivity(piece);
        }

        foreach (var (root, piece) in roots)
        {
            // The piece of the top event may hold what lies above it, but then all of that.
            var usersInside = tree.Users[root].Count(user => home[user]?.Root == root);
            var holdsAllUsers = root == tree.Top && usersInside == tree.Users[root].Count;
            Require(holdsAllUsers || (usersInside == 0 && IsFree(root)), piece, "the rest of the tree bears on", root);
            Require(tree[root].Inputs.All(input => home[input]?.Root == root), piece, "lacks an input of", root);
        }
    }

    private static IEnumerable<int> Inside(TreePiece piece) => piece.Members.Where(member => member != piece.Root);

    private void RequireSameActivity(TreePiece piece)
    {
        var alone = PlainActivity.RootsIn(piece.Tree);
        foreach (var (place, member) in piece.Members.Index().Where(member => TreeRevision.FeelsDormancy(piece.Tree[member.Index])))
        {
            var root = alone[place] == PlainActivity.Always ? PlainActivity.Always : piece.Members[alone[place]];
            Require(root == _activity[member], piece, "would by itself change the dormancy of", member);
        }
    }

    private void Require(bool holds, TreePiece piece, string fault, int element)
    {
        if (!holds)
        {
            throw new ProverFaultException($"the module \"{tree[piece.Root].Name}\" was taken for independent, but {fault} \"{tree[element].Name}\"");
        }
    }
}
