namespace GalileoTools.Transforms;

internal static class Walk
{
    /// <summary>Enters each seed, and goes on to the neighbours of each node for which <paramref name="enter"/> holds.</summary>
    public static void Flood(IEnumerable<Node> seeds, Func<Node, bool> enter, Func<Node, IEnumerable<Node>> neighbours)
    {
        var pending = new Stack<Node>(seeds);
        while (pending.TryPop(out var node))
        {
            foreach (var neighbour in enter(node) ? neighbours(node) : [])
            {
                pending.Push(neighbour);
            }
        }
    }

    /// <summary>The start and all that it reaches, or null if that takes more than <paramref name="limit"/> edges.</summary>
    public static HashSet<Node>? Reach(Node start, Func<Node, IEnumerable<Node>> neighbours, int limit)
    {
        HashSet<Node> found = [start];
        var pending = new Stack<Node>([start]);
        while (pending.TryPop(out var node))
        {
            foreach (var neighbour in neighbours(node))
            {
                if (--limit < 0)
                {
                    return null;
                }

                if (found.Add(neighbour))
                {
                    pending.Push(neighbour);
                }
            }
        }

        return found;
    }

    /// <summary>The inputs that the node ties into its own spare module.</summary>
    public static IEnumerable<Node> JoinedInputs(Node node) => node.Joins ? node.Inputs : [];

    /// <summary>The gates that tie the node into their own spare module.</summary>
    public static IEnumerable<Node> JoiningParents(Node node) => node.Uses.Select(use => use.User).Where(user => user.Joins);

    /// <summary>The spare gates that list the node.</summary>
    public static IEnumerable<Node> Claimants(Node node) => node.Uses.Select(use => use.User).Where(user => user.Kind is ElementKind.Spare);
}
