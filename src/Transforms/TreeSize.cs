using GalileoTools.Storm;

namespace GalileoTools.Transforms;

/// <summary>What a reduction is measured by.</summary>
/// <param name="Elements">Basic events, gates, dependencies and restrictions.</param>
/// <param name="BasicEvents">The basic events among them.</param>
/// <param name="Dependencies">The FDEPs and PDEPs among them.</param>
/// <param name="IsCtmc">No two forced failures can race, so that Storm builds a CTMC. Otherwise it may build a Markov automaton.</param>
internal sealed record TreeSize(int Elements, int BasicEvents, int Dependencies, bool IsCtmc)
{
    public static TreeSize Of(FaultTree tree)
    {
        var dependencies = tree.Elements.Where(element => element.Kind is ElementKind.Dependency).ToList();
        var forced = dependencies.SelectMany(dependency => dependency.Inputs.Skip(1))
            .Concat(Enumerable.Range(0, tree.Count).Where(index => tree[index].FailsAtStart()))
            .ToList();
        var order = forced.Count < 2 ? null : new OrderSensitivity(tree);
        var isCtmc = order is null || forced.Count(index => order.MayRace(index) || order.IsExplored(index)) < 2;
        return new TreeSize(tree.Count, tree.Elements.Count(element => element.IsBasicEvent), dependencies.Count, isCtmc);
    }
}
