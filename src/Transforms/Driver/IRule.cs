namespace GalileoTools.Transforms;

/// <summary>A rule that rewrites the graph around one node.</summary>
internal interface IRule : IRewrite
{
    /// <summary>The rule is tried only in a graph that holds one of these.</summary>
    Ingredients Needs => Ingredients.Anything;

    /// <summary>Rewrites at the node and returns true, or changes nothing and returns false.</summary>
    bool TryApply(WorkingGraph graph, Node node);
}
