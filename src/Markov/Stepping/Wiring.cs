namespace GalileoTools.Markov;

/// <summary>Fills in the edges that lead from a part to the parts that list it.</summary>
internal static class Wiring
{
    public static void Connect(Part[] parts)
    {
        var users = Enumerable.Range(0, parts.Length).Where(user => parts[user].Kind is not PartKind.Module)
            .SelectMany(user => parts[user].Inputs.Distinct(), (user, input) => (User: user, Input: input))
            .ToLookup(use => use.Input, use => use.User);
        foreach (var own in Enumerable.Range(0, parts.Length).Reverse())
        {
            var part = parts[own];
            part.Users = [.. users[own]];
            part.Causes = Array.FindAll(part.Users, user => parts[user].Kind is PartKind.Dependency or PartKind.Link && parts[user].Inputs[0] == own);
            part.Claimants = Array.FindAll(part.Users, user => parts[user].Kind is PartKind.Spare);
            part.Guards = Array.FindAll(part.Users, user => parts[user].Kind switch
            {
                PartKind.Mutex => true,
                PartKind.Order => parts[user].Inputs[1] == own,
                _ => parts[user].Guards.Length > 0,
            });
        }
    }
}
