namespace GalileoTools.Parser;

/// <summary>Takes dependencies and restrictions out of the gates that list them, which old files do to keep a single root.</summary>
/// <remarks>Storm drops such an input. To DFTCalc it is an input that never fails. Under an OR that is the same.</remarks>
internal static class InputsWithoutOutput
{
    public static void Remove(OpenTree tree)
    {
        var top = tree[tree.Top];
        if (!top.Kind.HasOutput())
        {
            var hint = top.Kind is ElementKind.Seq ? $"DFTCalc's seq is a gate; {Hints.DftCalcReading}" : null;
            tree.Diagnostics.Error(Codes.NoOutput, $"{top.Title()} cannot fail, so it cannot be the top event", top.Span, hint);
        }

        // One pass in the order of the elements spares most trees a scattered look at every input.
        var silent = tree.Where(element => !element.Kind.HasOutput()).ToHashSet();
        Func<int, bool> isSilent = silent.Contains;
        foreach (var index in silent.Count == 0 ? [] : tree.Where(user => user.Inputs.Any(isSilent)))
        {
            var user = tree[index];
            var first = tree[user.Inputs.First(isSilent)];
            var kept = user.Inputs.RemoveAll(silent.Contains);
            if (!user.Kind.IsGate())
            {
                tree.Diagnostics.Error(Codes.NoOutput, $"{first.Title()} cannot fail, so {user.Title()} cannot list it", user.Span);
            }
            else if (tree.IsDftCalc && (user.Kind is not ElementKind.Or || kept.IsEmpty))
            {
                tree[index] = user.Renumber(input => isSilent(input) ? tree.AddFor(tree[input], "never", ElementKind.BasicEvent) : input);
            }
            else if (kept.IsEmpty)
            {
                var message = $"gate \"{user.Name}\" has no input that can fail: {first.Title()} is dropped from it";
                tree.Diagnostics.Error(Codes.InputCount, message, user.Span);
            }
            else
            {
                Warn(tree, user, silent);
                tree[index] = Without(tree, user, kept);
            }
        }
    }

    /// <summary>Storm turns N of N into an AND before it drops inputs. Any other threshold stays, even if it is then out of reach.</summary>
    private static Element Without(OpenTree tree, Element gate, ImmutableArray<int> kept) => gate.Kind switch
    {
        ElementKind.Vote when gate.Threshold >= gate.Inputs.Length => gate with { Inputs = kept, Threshold = kept.Length },
        ElementKind.Vote when gate.Threshold > kept.Length =>
            gate with { Inputs = kept.Add(tree.AddFor(gate, "never", ElementKind.BasicEvent)), Threshold = kept.Length + 1 },
        ElementKind.Inhibit when kept.Length < 2 => gate with { Inputs = kept, Kind = ElementKind.And },
        _ => gate with { Inputs = kept },
    };

    private static void Warn(OpenTree tree, Element gate, HashSet<int> silent)
    {
        var isOr = gate.Kind is ElementKind.Or || gate is { Kind: ElementKind.Vote, Threshold: 1 };
        foreach (var input in gate.Inputs.Where(silent.Contains).Select(input => tree[input]).Where(input => !isOr || input.Kind.IsRestriction()))
        {
            var hint = input.Kind switch
            {
                ElementKind.Mutex => null,
                ElementKind.Seq => $"to DFTCalc it is a gate that fails with its last input; {Hints.DftCalcReading}",
                _ => $"to DFTCalc it is an input that never fails; {Hints.DftCalcReading}",
            };
            var message = $"{gate.Title()} lists the {input.Title()}, which is dropped from its inputs, as in Storm";
            tree.Diagnostics.Warn(Codes.InputWithoutOutput, message, gate.Span, hint);
        }
    }
}
