namespace GalileoTools.Markov;

/// <summary>The symmetries that Storm finds: identical inputs of the same static gates, which share nothing but spares.</summary>
internal static class StormSymmetry
{
    public static Symmetry Of(Mechanism mechanism)
    {
        var parts = mechanism.Parts;
        var users = parts.Index().SelectMany(part => part.Item.Inputs.Select(input => (Input: input, User: part.Index))).ToLookup(edge => edge.Input, edge => edge.User);
        return Symmetry.Of(mechanism, [mechanism.Top]).Only(blocks => IsSubtree(blocks[0].ToHashSet()));

        bool IsSubtree(HashSet<int> block)
        {
            var usedOutside = block.Where(part => users[part].Any(user => !block.Contains(user) && parts[user].Kind is not PartKind.Module)).ToList();
            return usedOutside is [var root]
                && users[root].All(user => parts[user].Kind is PartKind.StaticGate or PartKind.Module)
                && block.All(part => parts[part] is not { Kind: PartKind.Dependency, Inputs: [_] })
                && block.All(part => parts[part].Inputs.All(input => block.Contains(input) || parts[input].Claimants.Length > 1));
        }
    }
}
