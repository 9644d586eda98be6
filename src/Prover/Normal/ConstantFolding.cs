namespace GalileoTools.Prover;

/// <summary>Removes what never fails or has always failed, gates with one input, and dormancy that has no effect.</summary>
internal sealed class ConstantFolding
{
    private readonly FaultTree _tree;
    private readonly TreeRevision _revision;
    private readonly HashSet<int> _mayFail;
    private readonly bool[] _isSeen;
    private readonly int[] _sleepingIn;
    private readonly HashSet<int> _coldRoots;
    private readonly int[] _spareListings;
    private readonly int[] _sameAs;

    private ConstantFolding(FaultTree tree)
    {
        _tree = tree;
        _revision = new TreeRevision(tree);
        _mayFail = Cascade.Possible(tree);
        _isSeen = tree.SeenDynamically();
        _sleepingIn = TreeRevision.SleepingIn(tree);
        _coldRoots = [.. Enumerable.Range(0, tree.Count).Where(index => _sleepingIn[index] >= 0 && TreeRevision.FeelsDormancy(Awake(index)))
            .Select(index => _sleepingIn[index])];
        _sameAs = [.. Enumerable.Range(0, tree.Count)];
        _spareListings = new int[tree.Count];
        foreach (var input in tree.Elements.Where(element => element.Kind is ElementKind.Spare).SelectMany(spare => spare.Inputs))
        {
            _spareListings[input]++;
        }
    }

    public static Distribution Failed { get; } = new Distribution.Probability(Quantity.One);

    /// <summary>The folded tree, or null if folding would change a spare module.</summary>
    public static FaultTree? Apply(FaultTree tree)
    {
        var folding = new ConstantFolding(tree);
        foreach (var index in tree.BottomUp)
        {
            folding._revision[index] = folding.Fold(index);
        }

        return folding._revision.Finish(folding._sameAs[tree.Top]);
    }

    private Element Fold(int index)
    {
        var element = _tree[index];
        var failing = element.Inputs.Where(_mayFail.Contains).Select(input => _sameAs[input]);
        return element.Kind switch
        {
            ElementKind.BasicEvent => Awake(index),

            // An event in a SEQ waits for an earlier step and a gate need not, so a gate stays a gate there.
            ElementKind.Seq => element.Renumber(input => _revision[_sameAs[input]].IsBasicEvent ? input : _sameAs[input]),
            ElementKind.Mutex => element with { Inputs = failing.Count() > 1 ? [.. failing] : [] },
            ElementKind.Dependency when !_mayFail.Contains(element.Inputs[0]) || element.Probability.IsZero => element with { Inputs = [] },
            ElementKind.Spare when element.Inputs.Any(input => _spareListings[input] > 1 || _coldRoots.Contains(input)) =>
                element.Renumber(SpareInput),
            _ when !element.Kind.IsGate() || element.Kind.IsNegating() => element.Renumber(input => _sameAs[input]),
            _ when !_mayFail.Contains(index) => Element.Event(element.Name, Distribution.Never),
            var kind when kind.IsOrderGate() => Single(index, element with { Inputs = [.. failing] }),

            // What is left of the spare gates has hot spares of its own, and so is an AND.
            _ => Threshold(index, Cascade.Needed(element), [.. failing]),
        };
    }

    private Element Awake(int index) => _tree[index] is { IsBasicEvent: true, Dormancy.IsOne: false } element
        && (_sleepingIn[index] < 0 || element.Distribution.NeverFails || element.Distribution is Distribution.Probability)
            ? element with { Dormancy = Quantity.One }
            : _tree[index];

    private Element Threshold(int index, int needed, List<int> inputs)
    {
        // Only static gates cannot tell an event that fails at time 0 from one that has failed before.
        needed -= _isSeen[index] ? 0 : inputs.RemoveAll(input => _revision[input].Distribution == Failed && !_isSeen[input]);
        if (needed <= 0 || needed > inputs.Count)
        {
            return Element.Event(_tree[index].Name, needed <= 0 ? Failed : Distribution.Never);
        }

        var gate = needed > 1 && needed < inputs.Count
            ? _tree[index] with { Kind = ElementKind.Vote, Threshold = needed, Inputs = [.. inputs] }
            : _tree[index] with { Kind = needed == 1 ? ElementKind.Or : ElementKind.And, Threshold = 0, Inputs = [.. inputs.Distinct()] };
        return Single(index, gate);
    }

    private Element Single(int index, Element gate)
    {
        _sameAs[index] = gate.Inputs is [var only] ? only : index;
        return gate;
    }

    /// <summary>Two different inputs of spare gates are claimed one by one, so they must stay different.</summary>
    private int SpareInput(int input)
    {
        var target = _sameAs[input];
        if (target == input || _spareListings[input] > 1 || _spareListings[target] > 0)
        {
            return input;
        }

        _spareListings[target]++;
        _revision.MoveSpareRoot(input, target);
        return target;
    }
}
