namespace GalileoTools.Parser;

/// <summary>Says where the tools read dormancy differently, for the events that can be dormant. For the others it cannot matter.</summary>
internal static class DormancyReadings
{
    public static void Settle(OpenTree tree)
    {
        var before = tree.Tree;
        var dormant = tree.DormantEvents();
        for (var index = 0; index < before.Count; index++)
        {
            var element = before[index];
            if (element.IsBasicEvent)
            {
                SettleEvent(tree, index, dormant[index]);
            }
            else if (element.Kind is ElementKind.Spare)
            {
                WarnOfKeyword(tree, index, dormant);
            }
        }

        if (tree.IsDftCalc)
        {
            RefuseNestedSpares(tree, before);
        }
    }

    private static void SettleEvent(OpenTree tree, int index, bool matters)
    {
        var element = tree[index];
        if (matters && !tree.IsDftCalc && tree.SpellingOf(index).OmitsDormancy)
        {
            var message = $"the spare \"{element.Name}\" has no dorm, so it is hot (dorm=1), as in Storm, whatever its gate's keyword";
            tree.Diagnostics.Warn(Codes.NoDormancy, message, element.Span, $"in DFTCalc it is cold (dorm=0); {Hints.DftCalcReading}");
        }

        if (!element.HasDormancyAboveOne)
        {
            return;
        }

        if (!matters)
        {
            tree[index] = element with { Dormancy = Quantity.One };
        }

        if (!tree.IsDftCalc)
        {
            var effect = matters ? "it fails faster while dormant, as in DFTCalc" : "that cannot matter here, so it is read as dorm=1";
            var message = $"\"{element.Name}\" has dorm={element.Dormancy}, which Storm refuses; {effect}";
            const string Hint = "if the file is DFTCalc's, read it with --dialect dftcalc";
            tree.Diagnostics.WarnOnce($"dorm {(matters ? element.Name : "")}", Codes.DormancyAboveOne, message, element.Span, Hint);
        }
    }

    private static void WarnOfKeyword(OpenTree tree, int gate, bool[] dormant)
    {
        var spelling = tree.SpellingOf(gate);
        foreach (var input in spelling.SaysCold || spelling.SaysHot ? tree[gate].Inputs.AsSpan()[1..] : [])
        {
            var spare = tree[input];
            var isWarnedOf = !tree.IsDftCalc && tree.SpellingOf(input).OmitsDormancy;
            if (dormant[input] && !isWarnedOf && spare.Dormancy != (spelling.SaysHot ? Quantity.One : Quantity.Zero))
            {
                var keyword = spelling.SaysHot ? "hsp" : "csp";
                var hint = tree.SpellingOf(input).OmitsDormancy ? $"without dorm it is cold in DFTCalc and hot in Storm; {Hints.StormReading}" : null;
                var message = $"the spare \"{spare.Name}\" of the {keyword} {tree[gate].Title()} has dorm={spare.Dormancy}; "
                    + "only dorm counts, not the keyword";
                tree.Diagnostics.WarnOnce(keyword, Codes.MisleadingSpareKeyword, message, spare.Span, hint);
            }
        }
    }

    /// <summary>The tools agree on a dormant spare gate only if it competes for no spare.</summary>
    private static void RefuseNestedSpares(OpenTree tree, FaultTree before)
    {
        var dormant = DormantElements.In(before);
        var nested = tree.Where(element => element.Kind is ElementKind.Spare).Where(gate => dormant[gate] && !tree.SpellingOf(gate).IsSequential);
        foreach (var gate in nested.Select(index => before[index]))
        {
            if (gate.Inputs.Any(input => before.ClaimantsOf(input).Skip(1).Any()))
            {
                var message = $"the spare gate \"{gate.Name}\" is itself part of a spare, "
                    + "and what DFTCalc makes of that while it is dormant has no equivalent here";
                var hint = $"in Storm it claims spares even while dormant; {Hints.StormReading}";
                tree.Diagnostics.Error(Codes.NoEquivalent, message, gate.Span, hint);
            }
        }
    }
}
