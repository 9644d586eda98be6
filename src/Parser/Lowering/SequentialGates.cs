namespace GalileoTools.Parser;

/// <summary><c>sand</c>, and DFTCalc's <c>seq</c> → a spare gate.</summary>
/// <remarks>A spare gate that shares no input activates its inputs one by one and fails when all have, which is what these gates do.</remarks>
internal static class SequentialGates
{
    public static void LowerDftCalcSeqs(OpenTree tree)
    {
        var seqs = tree.IsDftCalc ? tree.Where(element => element.Kind is ElementKind.Seq) : [];
        if (seqs.Count == 0)
        {
            return;
        }

        var listings = CountListings(tree, index => tree[index].Kind is not ElementKind.Maintenance);
        var isRepairable = tree.Tree.IsRepairable;
        foreach (var index in seqs)
        {
            var seq = tree[index];
            var misfit = seq.Inputs.FirstOrDefault(input => !tree[input].IsBasicEvent || listings[input] > 1, -1);
            if (misfit >= 0 && !tree.Diagnostics.HasErrors)
            {
                var message = $"DFTCalc's seq \"{seq.Name}\" works only on basic events that nothing else lists, "
                    + $"which \"{tree[misfit].Name}\" is not";
                tree.Diagnostics.Error(Codes.NoEquivalent, message, seq.Span, $"Storm's seq is a restriction on any inputs; {Hints.StormReading}");
            }
            else if (isRepairable)
            {
                RefuseUnderRepair(tree, seq, "seq");
            }

            tree[index] = seq with { Kind = ElementKind.Spare };
            tree.Replace(seq.Inputs, input => input with { Dormancy = Quantity.Zero });
        }
    }

    public static void LowerSands(OpenTree tree)
    {
        var sands = tree.WhereSpelled(spelling => spelling.IsSequential);
        if (sands.Count == 0)
        {
            return;
        }

        // Where no event is slower while dormant, activation changes nothing and the AND stays.
        var before = tree.Tree;
        var isAllHot = before.Elements.All(element => element.Dormancy.IsOne || !element.Ages());
        var claims = CountListings(tree, index => tree[index].Kind is ElementKind.Spare || tree.SpellingOf(index).IsSequential);
        var isRepairable = before.IsRepairable;
        foreach (var index in sands)
        {
            var sand = tree[index];
            if (!tree.IsDftCalc)
            {
                var message = $"the sand \"{sand.Name}\" is read as DFTCalc's, an AND that activates its inputs one by one; "
                    + "Virtual Satellite's sand, which needs all inputs to fail at once, is a different gate";
                var hint = $"an input without dorm is hot here and cold in DFTCalc; {Hints.DftCalcReading}";
                tree.Diagnostics.Warn(Codes.SequentialAnd, message, sand.Span, hint);
            }

            if (isAllHot)
            {
                continue;
            }

            if (sand.Inputs.FirstOrDefault(input => claims[input] > 1, -1) is var shared and >= 0)
            {
                var message = $"the sand \"{sand.Name}\" is not the only sand or spare gate to activate \"{tree[shared].Name}\", "
                    + "and no spare gate does the same";
                tree.Diagnostics.Error(Codes.NoEquivalent, message, sand.Span);
            }
            else if (isRepairable)
            {
                RefuseUnderRepair(tree, sand, "sand");
            }
            else
            {
                tree[index] = sand with { Kind = ElementKind.Spare };
            }
        }
    }

    private static void RefuseUnderRepair(OpenTree tree, Element gate, string keyword) => tree.Diagnostics.Error(
        Codes.NoEquivalent, $"the {keyword} \"{gate.Name}\" is read as a spare gate, which is not the same in a tree with repair", gate.Span);

    private static int[] CountListings(OpenTree tree, Func<int, bool> isCounted)
    {
        var listings = new int[tree.Count];
        foreach (var input in Enumerable.Range(0, tree.Count).Where(isCounted).SelectMany(user => tree[user].Inputs))
        {
            listings[input]++;
        }

        return listings;
    }
}
