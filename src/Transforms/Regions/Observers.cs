namespace GalileoTools.Transforms;

internal static class Observers
{
    /// <summary>Whether something besides coherent and priority gates sees the element fail: the user, a spare gate, a negation, a dependency or a restriction.</summary>
    public static bool IsObserved(this FaultTree tree, int element, RuleContext context) =>
        !Provided(element != tree.Top)
        || !Provided(!context.Kept.Contains(tree[element].Name))
        || !Provided(tree.Users[element].All(user => Assumptions.Folds(tree[user].Kind)));
}
