namespace GalileoTools.Transforms;

/// <summary>Questions about the order of two nodes. Each searches a bounded part of the graph, and says no where it cannot tell.</summary>
internal static class Precedence
{
    /// <summary>Whether <paramref name="effect"/> has failed in every step in which <paramref name="cause"/> has.</summary>
    public static bool Implies(this Node cause, Node effect)
    {
        var effort = Questions.Narrow;
        return Holds(cause, effect);

        bool Holds(Node from, Node to) =>
            from == to
            || (effort-- > 0
                && ((to.Kind is ElementKind.Or && Few(to.Inputs).Any(input => Holds(from, input)))
                    || Few(from.NecessaryInputs).Any(input => Holds(input, to))
                    || (from.Kind is ElementKind.Or && from.Inputs.All(input => Holds(input, to)))
                    || (to.Kind is ElementKind.And && to.Inputs.All(input => Holds(from, input)))));

        IEnumerable<Node> Few(IEnumerable<Node> nodes) => nodes.TakeWhile(_ => effort >= 0);
    }

    /// <summary>Whether the two never fail in one step. A step is the failure of one event, so it is enough that they share none.</summary>
    public static bool CannotTie(this WorkingGraph graph, Node first, Node second) =>
        graph.Below(first) is { } one
        && graph.Below(second) is { } other
        && Provided(!one.Overlaps(other))
        && Provided(!graph.HasSimultaneousDependencies || !one.Concat(other).Any(node => node.Forcings > 0 || node.Element.FailsAtStart()));

    /// <summary>The node and all below it, or null if that is too much to search.</summary>
    public static HashSet<Node>? Below(this WorkingGraph graph, Node node) => node.Reach(each => each.Inputs, graph.SearchLimit);

    /// <summary>The node and all that list it or something above it, or null if that is too much to search.</summary>
    public static HashSet<Node>? Above(this WorkingGraph graph, Node node) => node.Reach(each => each.Users, graph.SearchLimit);
}
