namespace GalileoTools.Prover;

/// <summary>Makes a POR of each BEFORE, and a gate that never fails of each SIMULT, whose inputs no one event can fail together.</summary>
internal sealed class SeparateCauses(FaultTree tree)
{
    private const long MostSteps = 20_000_000;

    private long _steps;

    /// <summary>The changed tree, which has all edges of the old one, or null if there is no such gate.</summary>
    public static FaultTree? Apply(FaultTree tree)
    {
        var causes = new SeparateCauses(tree);
        var gates = tree.IndicesOf(element => element.Kind.IsTieGate() && element.Inputs.Length > 1 && !causes.MayTie(element));
        if (gates.Count == 0)
        {
            return null;
        }

        var revision = new TreeRevision(tree);
        foreach (var index in gates)
        {
            var gate = tree[index];
            revision[index] = gate.Kind is ElementKind.Before
                ? gate with { Kind = ElementKind.Por }
                : gate with { Kind = ElementKind.And, Inputs = gate.Inputs.Add(revision.Add(Element.Event(gate.Name, Distribution.Never))) };
        }

        return revision.Whole(tree.Top);
    }

    private bool MayTie(Element gate)
    {
        var common = Causes([gate.Inputs[0]]);
        IEnumerable<int[]> others = gate.Kind is ElementKind.Before ? [[.. gate.Inputs[1..]]] : gate.Inputs[1..].Select(input => new[] { input });
        foreach (var inputs in others)
        {
            common.IntersectWith(Causes(inputs));
        }

        return common.Count > 0 || _steps > MostSteps;
    }

    /// <summary>The elements whose failure may fail one of these in the same step.</summary>
    private HashSet<int> Causes(int[] elements)
    {
        HashSet<int> found = [];
        for (var pending = new Stack<int>(elements); _steps <= MostSteps && pending.TryPop(out var index); _steps++)
        {
            if (found.Add(index))
            {
                pending.PushAll(DirectCauses(index));
            }
        }

        return found;
    }

    private IEnumerable<int> DirectCauses(int index) => tree[index].Kind switch
    {
        ElementKind.BasicEvent when tree.SimultaneousDependencies => tree.TriggersOf(index),
        ElementKind.Pand => tree[index].Inputs[^1..],
        ElementKind.Por or ElementKind.Before => tree[index].Inputs[..1],
        _ => tree[index].Inputs,
    };
}
