namespace GalileoTools.DftCalc;

/// <summary>What bears on the time at which an element fails, leaving aside dormancy and restrictions.</summary>
internal static class Causes
{
    /// <summary>A gate's inputs, or the triggers of a basic event.</summary>
    public static IEnumerable<int> Immediate(FaultTree tree, int element) =>
        tree[element].IsBasicEvent ? tree.TriggersOf(element) : tree[element].Inputs;

    /// <summary>Marks these elements and all that bears on them: inputs, triggers, and rivals for a spare.</summary>
    public static bool[] Of(FaultTree tree, IEnumerable<int> elements)
    {
        var isCause = new bool[tree.Count];
        var isContested = new bool[tree.Count];
        var pending = new Stack<int>(elements);
        while (pending.TryPop(out var element))
        {
            if (isCause[element])
            {
                continue;
            }

            isCause[element] = true;
            foreach (var cause in Immediate(tree, element))
            {
                pending.Push(cause);
                if (tree[element].Kind is ElementKind.Spare && !isContested[cause])
                {
                    isContested[cause] = true;
                    pending.PushAll(SparePools.Claimants(tree, cause));
                }
            }
        }

        return isCause;
    }
}
