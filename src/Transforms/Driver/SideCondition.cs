namespace GalileoTools.Transforms;

internal static class SideCondition
{
    /// <summary>Marks a condition without which a rewrite could be wrong, as opposed to the pattern that it matches.</summary>
    /// <remarks>tests/mutate_side_conditions.py makes each call return true in turn, and expects a snapshot to change.</remarks>
    public static bool Provided(bool condition) => condition;
}
