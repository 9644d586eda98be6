namespace GalileoTools.Markov;

/// <summary>Fills in the edges that lead from a part to the parts that list it.</summary>
internal static class Wiring
{
    public static void Connect(Part[] parts)
    {
        var users = new List<int>?[parts.Length];
        for (var user = 0; user < parts.Length; user++)
        {
            foreach (var input in parts[user].Kind is PartKind.Module ? [] : parts[user].Inputs)
            {
                if ((users[input] ??= []) is not [.., var last] || last != user)
                {
                    users[input]!.Add(user);
                }
            }
        }

        for (var index = parts.Length - 1; index >= 0; index--)
        {
            var part = parts[index];
            var own = index;
            part.Users = users[index]?.ToArray() ?? [];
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
