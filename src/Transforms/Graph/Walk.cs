namespace GalileoTools.Transforms;

/// <summary>Walks over the working graph, and the sorts of edge that they follow. A node that is listed twice comes twice.</summary>
internal static class Walk
{
    /// <summary>Enters each seed, and goes on to the neighbours of each node for which <paramref name="enter"/> holds.</summary>
    public static void Flood(IEnumerable<Node> seeds, Func<Node, bool> enter, Func<Node, IEnumerable<Node>> neighbours)
    {
        var pending = new Stack<Node>(seeds);
        while (pending.TryPop(out var node))
        {
            pending.PushAll(enter(node) ? neighbours(node) : []);
        }
    }

    extension(Node node)
    {
        public IEnumerable<Node> Users => node.Uses.Select(use => use.User);

        /// <summary>The inputs that the node ties into its own spare module.</summary>
        public IEnumerable<Node> JoinedInputs => node.Joins ? node.Inputs : [];

        /// <summary>The gates that tie the node into their own spare module.</summary>
        public IEnumerable<Node> JoiningParents => node.Users.Where(user => user.Joins);

        /// <summary>The spare gates that list the node.</summary>
        public IEnumerable<Node> Claimants => node.Users.Where(user => user.Kind is ElementKind.Spare);

        /// <summary>The dependencies that list the node as a dependent.</summary>
        public IEnumerable<Node> Forcers => node.Forcings == 0 ? [] : node.Uses.Where(use => use.IsForcing).Select(use => use.User);

        /// <summary>The node and all that it reaches, or null if that takes more than <paramref name="limit"/> edges.</summary>
        public HashSet<Node>? Reach(Func<Node, IEnumerable<Node>> neighbours, int limit)
        {
            HashSet<Node> found = [node];
            Flood([node], _ => limit >= 0, next => neighbours(next).TakeWhile(_ => --limit >= 0).Where(found.Add));
            return limit < 0 ? null : found;
        }
    }
}
