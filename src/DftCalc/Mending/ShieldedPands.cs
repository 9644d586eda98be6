namespace GalileoTools.DftCalc;

/// <summary>Within a spare, PAND(a, b) → 3of4(a, b, stop, PAND(a, b)), where stop is a gate that never fails and is always active.</summary>
/// <remarks>
/// To switch a PAND off is an error in DFTCalc, and it switches off all that it has switched on once the spare has failed.
/// A voting gate switches its inputs on from the left, and gets no further than a gate that is always active.
/// So a and b wake, and the PAND only listens.
/// </remarks>
internal static class ShieldedPands
{
    /// <summary>Shields each PAND that is not awake.</summary>
    public static void WithShieldedPands(this TreeEditor editor, Func<int, bool> isAwake)
    {
        foreach (var index in editor.Where(gate => gate.Kind is ElementKind.Pand).Where(gate => !isAwake(gate)))
        {
            var gate = editor[index];
            var stop = editor.AddGate(index, "stop", ElementKind.Or, editor.AddEvent(index, "never", Distribution.Never));
            var order = editor.AddGate(index, "order", ElementKind.Pand, gate.Inputs);
            editor.AddGate(index, "keeps_stop_active", ElementKind.Or, stop);
            editor[index] = gate with { Kind = ElementKind.Vote, Threshold = gate.Inputs.Length + 1, Inputs = [.. gate.Inputs, stop, order] };
        }
    }

    /// <summary>The reverse, so that a file that is read back and written again does not grow.</summary>
    public static void WithoutShields(this TreeEditor editor)
    {
        var tree = editor.Tree;
        var shields = editor.Where(gate => gate.Kind is ElementKind.Vote).FindAll(gate => Parts(tree, gate) is not null);
        editor.Replace(shields, gate => gate with { Kind = ElementKind.Pand, Threshold = 0, Inputs = gate.Inputs[..^2] });
        editor.Remove([.. shields.SelectMany(shield => Parts(tree, shield)!)]);
    }

    /// <summary>The elements that serve only the shield, or null if the voting gate is none.</summary>
    private static int[]? Parts(FaultTree tree, int vote)
    {
        if (tree[vote].Inputs is not [.. var inputs, var stop, var order] || tree[vote].Threshold != inputs.Length + 1
            || tree[order].Kind is not ElementKind.Pand || !tree[order].Inputs.SequenceEqual(inputs)
            || tree[stop] is not { Kind: ElementKind.Or, Inputs: [var never] }
            || tree[never] is not { IsBasicEvent: true, Distribution.NeverFails: true }
            || tree.Users[stop].Where(user => user != vote).ToList() is not [var keeper]
            || tree[keeper] is not { Kind: ElementKind.Or, Inputs.Length: 1 })
        {
            return null;
        }

        int[] parts = [never, stop, order, keeper];
        var isPrivate = tree.Users[never].Count == 1 && tree.Users[order].Count == 1 && tree.Users[keeper].Count == 0 && !parts.Contains(tree.Top);
        return isPrivate ? parts : null;
    }
}
