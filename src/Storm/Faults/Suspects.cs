namespace GalileoTools.Storm;

/// <summary>Finds every <see cref="Shape"/> from the graph alone. No fault of Storm's steps is known on a tree that has none.</summary>
internal sealed class Suspects(LoadedTree tree)
{
    private readonly Fates _fates = new(tree);
    private readonly bool[] _isDormant = DormantElements.In(tree.Tree);

    public List<Suspect> All() =>
    [
        .. AroundTheTop(), .. AtTheStart(), .. SafeSpares(), .. SafeTriggers(),
        .. InRestrictions(), .. TiedSpares(), .. MissedRaces.Find(tree), .. DecisiveRaces(),
    ];

    private IEnumerable<Suspect> AroundTheTop()
    {
        if (tree.IsSpareInput(tree.Top))
        {
            return [new Suspect(Shape.TopAsSpare, tree.Top, tree.Parents[tree.Top].First(parent => tree[parent].Kind is ElementKind.Spare))];
        }

        var meant = tree.Tree.SpareModules;
        var ofTop = tree.Modules.MembersOf(tree.Top);
        var events = tree.Events.Where(each => !tree[each].Dormancy.IsOne && IsElsewhere(each));
        var gates = tree.SpareGates.Where(each => meant.IsAlwaysActive(each) ? Array.BinarySearch(ofTop, each) < 0 : IsElsewhere(each));
        var refused = tree.Modules.Overlap is var (first, _) ? [first] : Array.Empty<int>();
        return events.Concat(gates).Concat(refused).Select(element => new Suspect(Shape.Misplaced, element, tree.Top));

        bool IsElsewhere(int member) => tree.Modules.RootOf(member) != meant.RootOf(member);
    }

    private IEnumerable<Suspect> AtTheStart() =>
        from failed in tree.Events
        where tree[failed].FailsAtStart() && _fates.MayBeHeldBack(failed)
        select new Suspect(Shape.HeldBackStart, failed, failed);

    private IEnumerable<Suspect> SafeSpares() =>
        from gate in tree.SpareGates
        from input in tree[gate].Inputs
        where _fates.MayBeSafe(input)
        select new Suspect(Shape.SafeSpare, input, gate);

    private IEnumerable<Suspect> SafeTriggers() =>
        from dependency in tree.Dependencies
        let trigger = tree[dependency].Inputs[0]
        where _fates.MayBeSafe(trigger) && _fates.MayBeForgotten(trigger)
        select new Suspect(Shape.SafeTrigger, trigger, dependency);

    private List<Suspect> InRestrictions()
    {
        // Whether nothing else uses what lies below an element.
        var isClosed = new bool[tree.Count];
        List<Suspect> found = [];
        foreach (var (index, element) in tree.Tree.Elements.Index())
        {
            isClosed[index] = element.Inputs.All(input => isClosed[input] && tree.Tree.Users[input].Count == 1);
            found.AddRange(element.Kind switch
            {
                ElementKind.Seq => InSequence(index).Concat(Forgettable(element.Inputs.Skip(1), index)),
                ElementKind.Mutex => element.Inputs.Where(_fates.MayBeSafe).Select(input => new Suspect(Shape.SafeRival, input, index))
                    .Concat(Forgettable(element.Inputs, index)),
                _ => [],
            });
        }

        return found;

        IEnumerable<Suspect> Forgettable(IEnumerable<int> inputs, int restriction) =>
            inputs.Where(gate => !isClosed[gate] && _fates.MayBeForgotten(gate)).Select(gate => new Suspect(Shape.RestrictedGate, gate, restriction));
    }

    private IEnumerable<Suspect> InSequence(int sequence)
    {
        var inputs = tree[sequence].Inputs;
        var arePhases = inputs.SkipLast(1).All(input => tree.Tree.Users[input].Count == 1 && tree[input].IsBasicEvent);
        if (inputs.Length > 2 && !arePhases)
        {
            yield return new Suspect(Shape.LongSequence, sequence, sequence);
        }

        foreach (var (before, after) in inputs.Zip(inputs.Skip(1)).Where(pair => tree[pair.Second].IsBasicEvent))
        {
            var isEnabledOtherwise = tree.Restrictions[after].Length > 1 || tree.Causes[after].Length > 0 || _fates.MayBeSafe(before);
            if (before == after || (isEnabledOtherwise && !tree[before].IsBasicEvent && GraphOrder.Below(tree.Tree, [before]).Contains(after)))
            {
                yield return new Suspect(Shape.EarlySuccessor, after, sequence);
            }

            if (_isDormant[after] && tree[after].Dormancy.IsZero && tree.Dependencies.Length > 0)
            {
                yield return new Suspect(Shape.ColdSuccessor, after, sequence);
            }
        }
    }

    private IEnumerable<Suspect> TiedSpares() =>
        from tie in SpareTie.In(tree.Tree)
        where SpareTie.Activators(tree.Tree, tie.Element).Any(_fates.MayBeForgotten)
        select new Suspect(Shape.TiedSpare, tie.Element, tie.Through);

    /// <summary>A race cannot save a top event that fails in any case, or one that needs a dependency of its own once all else has failed.</summary>
    private IEnumerable<Suspect> DecisiveRaces() => _fates.MustFail(tree.Top) || IsRelayed()
        ? []
        : tree.Dependencies.Where(tree.IsInConflict).Take(1).Select(dependency => new Suspect(Shape.DecisiveRace, tree.Top, dependency));

    private bool IsRelayed() =>
        tree[tree.Top] is { Kind: ElementKind.And, Inputs: [var rest, var relay] }
        && tree[relay] is { IsBasicEvent: true, Distribution.NeverFails: true }
        && tree.Tree.Users[relay].Count == 2 && tree.Causes[relay] is [var link] && tree[link].Inputs[0] == rest;
}
