namespace GalileoTools.Parser;

/// <summary>What has a clear meaning but is often a slip. Only <c>check</c> reports it.</summary>
internal static class Lints
{
    public static ImmutableArray<Diagnostic> Find(FaultTree tree)
    {
        var found = new DiagnosticList();
        var blocks = new Blocks(tree);
        var lastUser = new int[tree.Count];
        for (var index = 0; index < tree.Count; index++)
        {
            var element = tree[index];
            if (!blocks.IsConnectedToTop(index) && tree.Users[index].Count == 0)
            {
                found.Warn(Codes.Unconnected, $"nothing connects {element.Title()} to the top event, so it has no effect", element.Span);
            }

            foreach (var input in element.Kind is ElementKind.Vote or ElementKind.Xor ? element.Inputs : [])
            {
                if (lastUser[input] == index + 1)
                {
                    var message = $"gate \"{element.Name}\" lists \"{tree[input].Name}\" more than once, and each listing counts";
                    found.Warn(Codes.RepeatedInput, message, element.Span);
                    break;
                }

                lastUser[input] = index + 1;
            }
        }

        WarnOfIdleSimults(tree, found);
        return found.Sorted();
    }

    private static void WarnOfIdleSimults(FaultTree tree, DiagnosticList found)
    {
        Coincidences? coincidences = null;
        foreach (var gate in tree.Elements.Where(element => element is { Kind: ElementKind.Simult, Inputs.Length: > 1 }))
        {
            if (!(coincidences ??= TieGates.CoincidencesIn(tree)).CanTie(gate))
            {
                var hint = tree.SimultaneousDependencies ? null : "a dependent fails a step after its trigger, unless --fdep simultaneous is given";
                found.Warn(Codes.NeverSimultaneous, $"{gate.Title()} never fails, since no one failure reaches all of its inputs", gate.Span, hint);
            }
        }
    }
}
