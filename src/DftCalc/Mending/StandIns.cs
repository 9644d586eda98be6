namespace GalileoTools.DftCalc;

/// <summary>SPARE(a, x) → SPARE(a, x_seen) and FDEP(x, x_seen), where x stays active and x_seen never fails by itself.</summary>
/// <remarks>
/// To switch off an element that it keeps active is an error in DFTCalc, and to switch one on can block.
/// An FDEP passes on the failure and nothing else. All spare gates share one stand-in, so that they still compete for it.
/// Any other gate gets its own, so that no spare modules are joined.
/// </remarks>
internal static class StandIns
{
    private const int AllSpareGates = -1;

    /// <summary>Returns the tree as it is meant: each stand-in has the same index there, but is an OR that fails with its element.</summary>
    public static FaultTree WithStandIns(this TreeEditor editor, bool[] isAwake)
    {
        var tree = editor.Tree;
        var overlapping = tree.SpareModules.Overlaps.SelectMany(overlap => (int[])[overlap.First, overlap.Second]).ToHashSet();
        var gates = editor.Where(element => element.Kind.IsGate()).FindAll(gate => tree[gate].Inputs.Any(input => NeedsStandIn(gate, input)));
        if (gates is [var first, ..] && tree.IsRepairable)
        {
            var input = tree[tree[first].Inputs.First(input => NeedsStandIn(first, input))];
            var how = $"would be both always active and part of a spare of a repairable tree, under \"{tree[first].Name}\"";
            throw DftCalcMeaning.Difference(input, how);
        }

        OrderedDictionary<(int Element, int Gate), int> standIns = [];
        foreach (var gate in gates)
        {
            editor[gate] = tree[gate].Renumber(input => NeedsStandIn(gate, input) ? StandIn(gate, input) : input);
        }

        var meant = editor.Tree;
        editor.Replace(standIns.Values, standIn => Element.Event(standIn.Name, Distribution.Never));
        foreach (var group in standIns.GroupBy(pair => pair.Key.Element, pair => pair.Value))
        {
            editor.AddGate(group.Key, "tells", ElementKind.Dependency, [group.Key, .. group]);
        }

        return meant;

        bool NeedsStandIn(int gate, int input) => isAwake[input]
            && (!isAwake[gate] || (tree[gate].Kind is ElementKind.Spare && (input != tree[gate].Inputs[0] || overlapping.Contains(input))));

        int StandIn(int gate, int input)
        {
            var key = (input, tree[gate].Kind is ElementKind.Spare ? AllSpareGates : gate);
            return standIns.TryGetValue(key, out var standIn) ? standIn : standIns[key] = editor.AddGate(input, "seen", ElementKind.Or, input);
        }
    }
}
