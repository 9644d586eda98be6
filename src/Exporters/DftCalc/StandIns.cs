using GalileoTools.Prover;

namespace GalileoTools.Exporters;

/// <summary>SPARE(a, x) → SPARE(a, x_seen) and FDEP(x, x_seen), where x stays active and x_seen never fails by itself.</summary>
/// <remarks>
/// To switch off an element that it keeps active is an error in DFTCalc, and to switch one on can block. An FDEP passes on the failure and nothing else.
/// All spare gates share one stand-in, so that they still compete for it. Any other gate gets its own, so that no spare modules are joined.
/// </remarks>
internal static class StandIns
{
    private const int AllSpareGates = -1;

    /// <summary>Returns the tree as it is meant: each stand-in has the same index there, but is an OR that fails in the same step as its element.</summary>
    public static FaultTree WithStandIns(this Lowering lowering, bool[] isAwake)
    {
        var tree = lowering.Tree;
        var overlapping = tree.SpareModules.Overlaps.SelectMany(overlap => (int[])[overlap.First, overlap.Second]).ToHashSet();
        var gates = Enumerable.Range(0, tree.Count).Where(gate => tree[gate].Kind.IsGate() && tree[gate].Inputs.Any(input => NeedsStandIn(gate, input))).ToList();
        if (gates.Count > 0 && tree.IsRepairable)
        {
            var input = tree[gates[0]].Inputs.First(input => NeedsStandIn(gates[0], input));
            throw DftCalcMeaning.Difference(tree[input], $"would be both always active and part of a spare of a repairable tree, under \"{tree[gates[0]].Name}\"");
        }

        OrderedDictionary<(int Element, int Gate), int> standIns = [];
        lowering.Replace(gates, (gate, elements) => tree[gate].Renumber(input => NeedsStandIn(gate, input) ? StandIn(gate, input, elements) : input));
        var meant = lowering.Tree;
        var dependencies = standIns.GroupBy(pair => pair.Key.Element, pair => pair.Value)
            .Select(group => new Element(lowering.FreshName($"{tree[group.Key].Name}_tells"), ElementKind.Dependency, [group.Key, .. group]));
        lowering.Tree = meant.With([.. tree.Elements.Select((_, index) => meant[index]), .. standIns.Values.Select(Passive), .. dependencies], meant.Top);
        return meant;

        bool NeedsStandIn(int gate, int input) =>
            isAwake[input] && (!isAwake[gate] || (tree[gate].Kind is ElementKind.Spare && (input != tree[gate].Inputs[0] || overlapping.Contains(input))));

        int StandIn(int gate, int input, List<Element> elements)
        {
            var key = (input, tree[gate].Kind is ElementKind.Spare ? AllSpareGates : gate);
            if (standIns.TryAdd(key, elements.Count))
            {
                elements.Add(new Element(lowering.FreshName($"{tree[input].Name}_seen"), ElementKind.Or, [input]));
            }

            return standIns[key];
        }

        Element Passive(int standIn) => Element.Event(meant[standIn].Name, Distribution.Never);
    }
}
