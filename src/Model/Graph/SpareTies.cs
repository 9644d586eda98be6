namespace GalileoTools.Model;

/// <summary>Finds two spare gates that may want the same spare in the same step, so that nothing says which gets it.</summary>
/// <remarks>
/// A failure leaves a spare module only through its root, which one gate uses at a time. So it can reach two gates at once only from
/// the top's module, which may overlap the others, or through a dependency whose dependents fail with their trigger.
/// </remarks>
internal static class SpareTies
{
    /// <param name="tree">A tree whose spare modules do not overlap.</param>
    /// <param name="spares">Its spare gates.</param>
    public static IEnumerable<StructuralFault> Find(FaultTree tree, List<int> spares)
    {
        var listings = new int[tree.Count];
        foreach (var input in spares.SelectMany(gate => tree[gate].Inputs))
        {
            listings[input]++;
        }

        if (!listings.Any(count => count > 1))
        {
            yield break;
        }

        var coincidences = new Coincidences(tree, tree.SimultaneousDependencies, Forks(tree));
        var claims = new OrderedDictionary<int, List<(int Gate, ArraySegment<int> Earlier)>>();
        foreach (var gate in spares)
        {
            int[] suspects = [.. tree[gate].Inputs.Where(coincidences.MayShareCause)];
            var earlier = 0;
            foreach (var input in tree[gate].Inputs)
            {
                if (earlier > 0 && listings[input] > 1)
                {
                    claims.TryAdd(input, []);
                    claims[input].Add((gate, new ArraySegment<int>(suspects, 0, earlier)));
                }

                earlier += coincidences.MayShareCause(input) ? 1 : 0;
            }
        }

        // The last spare of a pool has the most inputs before it, so the answer for it holds for the others.
        List<(int Gate, ArraySegment<int> Earlier)> cleared = [];
        foreach (var (spare, claimants) in claims.Reverse().Where(claim => claim.Value.Count > 1))
        {
            if (claimants.Count == cleared.Count
                && claimants.Zip(cleared).All(pair => pair.First.Gate == pair.Second.Gate && pair.First.Earlier.Count <= pair.Second.Earlier.Count))
            {
                continue;
            }

            cleared = claimants;
            if (Tie(tree, coincidences, spare, claimants) is { } tie)
            {
                yield return tie;
                yield break;
            }
        }
    }

    private static StructuralFault? Tie(FaultTree tree, Coincidences coincidences, int spare, List<(int Gate, ArraySegment<int> Earlier)> claimants)
    {
        // An input of several gates is a party of its own: whichever gate uses it, another may use any other input.
        var gatesOf = claimants.SelectMany(claimant => claimant.Earlier, (claimant, input) => (Input: input, claimant.Gate))
            .Distinct().ToLookup(use => use.Input, use => use.Gate);
        var parties = gatesOf.Select(gates => (gates.Key, gates.Count() == 1 ? gates.First() : ~gates.Key));
        if (coincidences.Find(parties) is not var (first, second, cause))
        {
            return null;
        }

        var (one, other) = (from a in GatesOf(first) from b in GatesOf(second) where a != b select (a, b)).First();
        var message = $"the spare gates \"{tree[one].Name}\" and \"{tree[other].Name}\" may both want the spare \"{tree[spare].Name}\" "
            + $"in the same step, when \"{tree[cause].Name}\" fails; nothing says which gets it";
        return new StructuralFault(StructuralFaultKind.TieForSpare, other, message);

        IEnumerable<int> GatesOf(int party) => party >= 0 ? [party] : gatesOf[~party];
    }

    private static Func<int, bool> Forks(FaultTree tree)
    {
        var dependencies = tree.Elements.Where(element => tree.SimultaneousDependencies && element.Kind is ElementKind.Dependency);
        var isBelowTrigger = Descendants.Of(tree, dependencies.Select(dependency => dependency.Inputs[0]));
        return element => tree.SpareModules.IsInTopModule(element) || isBelowTrigger[element];
    }
}
