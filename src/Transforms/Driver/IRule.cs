namespace GalileoTools.Transforms;

/// <summary>A rule that rewrites the graph around one node.</summary>
internal interface IRule : IRewrite
{
    /// <summary>Rewrites at the node and returns true, or changes nothing and returns false.</summary>
    bool TryApply(WorkingGraph graph, Node node);
}
