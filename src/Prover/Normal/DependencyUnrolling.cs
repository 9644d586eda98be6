namespace GalileoTools.Prover;

/// <summary>Replaces FDEP(t, a) by OR(a, t) wherever nothing that heeds the order of failures can see a.</summary>
/// <remarks>
/// Whatever their order, such dependencies have the same effect once time moves on: the least solution of a = own(a) OR t.
/// Where a dependent feeds its own trigger, that solution is reached by iteration from "nothing has failed", unrolled into gates.
/// A simultaneous dependency is an OR to a priority gate too. The tree must have one FDEP for each dependent.
/// </remarks>
internal static class DependencyUnrolling
{
    private const long MostUnrolledGates = 2_000_000;

    /// <summary>The tree with these gates, or null if no dependency can be replaced.</summary>
    public static FaultTree? Apply(FaultTree tree)
    {
        var isOrdered = Ordered(tree);
        var replaced = tree.IndicesOf(element => element.Kind is ElementKind.Dependency && !isOrdered[element.Inputs[1]]);
        if (replaced.Count == 0)
        {
            return null;
        }

        // In this graph an event's inputs are its triggers, so that it may have cycles.
        var triggers = replaced.ToLookup(index => tree[index].Inputs[1], index => tree[index].Inputs[0]);
        var causes = tree.WithEach((element, index) => element with { Inputs = isOrdered[index] ? [] : [.. element.Inputs, .. triggers[index]] });
        var order = GraphOrder.Below(causes, [tree.Top]).RemoveAll(index => causes[index].Inputs.IsEmpty);
        var place = order.Index().ToDictionary(entry => entry.Item, entry => entry.Index);
        var feedback = order.SelectMany(index => causes[index].Inputs.Where(input => place.GetValueOrDefault(input, -1) >= place[index])).ToHashSet();
        if ((long)feedback.Count * order.Length > MostUnrolledGates || (feedback.Count > 0 && order.Any(index => tree[index].Kind.IsOrderGate())))
        {
            return null;
        }

        var revision = new TreeRevision(tree);
        replaced.ForEach(revision.Remove);
        var current = Enumerable.Range(0, tree.Count).ToArray();
        foreach (var index in feedback.Order())
        {
            current[index] = revision.Add(Element.Event(tree[index].Name, Distribution.Never));
        }

        // Each round but the last fails at least one more of the elements that are read before they are computed.
        for (var round = 0; round <= feedback.Count; round++)
        {
            foreach (var index in order)
            {
                var gate = causes[index].Renumber(input => current[input]);
                gate = gate.IsBasicEvent ? new Element(gate.Name, ElementKind.Or, [index, .. gate.Inputs]) : gate;
                if (!revision[current[index]].Inputs.SequenceEqual(gate.Inputs))
                {
                    current[index] = revision.Add(gate, keepName: feedback.Count == 0 && !tree[index].IsBasicEvent);
                }
            }
        }

        return revision.Finish(current[tree.Top]);
    }

    /// <summary>Marks the elements whose moment of failure within an instant may matter.</summary>
    private static bool[] Ordered(FaultTree tree)
    {
        return Reachable.From(tree, Enumerable.Range(0, tree.Count).Where(HeedsOrder), index => tree[index].Inputs.Concat(DependenciesOn(index)));

        IEnumerable<int> DependenciesOn(int element) =>
            tree.Users[element].Where(user => tree[user].Kind is ElementKind.Dependency && tree[user].Inputs[0] != element);

        // The phases of an Erlang event hold it back as a SEQ does. An OR above a trigger in a spare module would wake that module.
        bool HeedsOrder(int index) => tree[index] switch
        {
            { Kind: ElementKind.Dependency } dependency =>
                dependency is not { Probability.IsOne: true, Inputs: [var trigger, var dependent] } || trigger == dependent
                || !tree.SpareModules.IsAlwaysActive(trigger) || tree[dependent].Distribution is Distribution.Erlang,
            var gate when gate.Kind.IsOrderGate() && tree.SimultaneousDependencies => !tree.SpareModules.IsAlwaysActive(index),
            var element => element.Kind.IsDynamic() || !tree.SpareModules.IsAlwaysActive(index),
        };
    }
}
