namespace GalileoTools.Markov;

/// <summary>A tree laid out for stepping: dependencies with one dependent each, SEQs as pairs, and every part after its inputs.</summary>
internal sealed class Mechanism
{
    private readonly List<Part> _parts = [];
    private readonly int[] _partOf;

    /// <param name="tree">The tree.</param>
    /// <param name="spareRootOf">The root of the spare module that holds an element, or -1.</param>
    /// <param name="chainOf">The first state of the chain that a leaf runs through, or -1 for an ordinary element.</param>
    public Mechanism(FaultTree tree, Func<int, int> spareRootOf, Func<int, int> chainOf)
    {
        Tree = tree;
        _partOf = new int[tree.Count];
        foreach (var element in tree.BottomUp.Where(element => tree[element].Kind.HasOutput()))
        {
            _partOf[element] = Add(chainOf(element) switch
            {
                >= 0 and var start => new Part(PartKind.Chain, element, []) { CounterLimit = start },
                _ => tree[element].IsBasicEvent ? Event(element) : Gate(element),
            });
        }

        for (var element = 0; element < tree.Count; element++)
        {
            AddConstraints(element);
        }

        AddModules(spareRootOf);
        Parts = [.. _parts];
        Wiring.Connect(Parts);
        Events = PartsWhere(part => part.Kind is PartKind.Chain || (part.Kind is PartKind.Event && !part.IsPassive));
        Dependencies = PartsWhere(part => part.Kind is PartKind.Dependency);
        VolatileGates = PartsWhere(part => part.IsVolatile);
        HasLinks = Parts.Any(part => part.Kind is PartKind.Link);
        if (HasLinks)
        {
            Dependencies = [.. Dependencies.OrderBy(dependency => !Parts[Parts[dependency].Inputs[0]].IsCoin)];
            RefuseRestrictedLinks();
        }
    }

    public FaultTree Tree { get; }

    public Part[] Parts { get; }

    /// <summary>The parts that can move by themselves.</summary>
    public int[] Events { get; }

    /// <summary>In the order of the file, except that the coins of simultaneous PDEPs come first.</summary>
    public int[] Dependencies { get; }

    public int[] VolatileGates { get; }

    public bool HasLinks { get; }

    public int Top => _partOf[Tree.Top];

    /// <summary>The part of a basic event or gate.</summary>
    public int PartOf(int element) => _partOf[element];

    public Element ElementOf(int part) => Tree[Parts[part].Element];

    public int[] PartsWhere(Func<Part, bool> condition) => [.. Enumerable.Range(0, Parts.Length).Where(part => condition(Parts[part]))];

    private int Add(Part part)
    {
        _parts.Add(part);
        return _parts.Count - 1;
    }

    private int[] InputsOf(int element) => [.. Tree[element].Inputs.Select(PartOf)];

    private Part Event(int index)
    {
        var element = Tree[index];
        var (rate, phases) = element.Distribution switch
        {
            Distribution.Exponential exponential => (exponential.Rate, 1),
            Distribution.Erlang erlang => (erlang.Rate, erlang.Phases),
            Distribution.Probability => (Quantity.Zero, 1),
            _ => (null, 1),
        };
        if (phases > int.MaxValue >> Cell.CounterShift)
        {
            throw new BudgetExceededException($"\"{element.Name}\" has too many phases for a Markov chain");
        }

        return new Part(PartKind.Event, index, [])
        {
            Weight = rate,
            DormantRate = rate is null ? null : rate * element.Dormancy,
            CounterLimit = phases - 1,
            IsTransient = element.Details.IsTransient,
        };
    }

    private Part Gate(int index)
    {
        var element = Tree[index];
        var inputs = InputsOf(index);
        return element.Kind switch
        {
            ElementKind.Pand => new Part(PartKind.Pand, index, inputs),
            ElementKind.Por => new Part(PartKind.Por, index, inputs),
            ElementKind.Before => new Part(PartKind.Before, index, inputs),
            ElementKind.Simult => new Part(PartKind.Simult, index, inputs),
            ElementKind.Spare => new Part(PartKind.Spare, index, inputs) { CounterLimit = inputs.Length - 1 },
            _ => new Part(PartKind.StaticGate, index, inputs)
            {
                Gate = element.Kind,
                Threshold = element.Kind switch
                {
                    ElementKind.Vote => element.Threshold,
                    ElementKind.Or or ElementKind.Nor or ElementKind.Not => 1,
                    _ => inputs.Length,
                },
                IsVolatile = element.Kind.IsNegating() || inputs.Any(input => _parts[input].IsVolatile),
            },
        };
    }

    private void AddConstraints(int index)
    {
        switch (Tree[index])
        {
            case { Kind: ElementKind.BasicEvent, Distribution: Distribution.Probability { Chance: { IsZero: false } chance } }:
                Add(new Part(PartKind.Dependency, index, [PartOf(index)]) { Weight = chance });
                break;
            case { Kind: ElementKind.Dependency, Probability.IsZero: false }:
                AddDependency(index, InputsOf(index), Tree[index].Probability);
                break;
            case { Kind: ElementKind.Mutex }:
                Add(new Part(PartKind.Mutex, index, InputsOf(index)));
                break;
            case { Kind: ElementKind.Seq, Inputs: var inputs }:
                for (var place = 1; place < inputs.Length; place++)
                {
                    Add(new Part(PartKind.Order, index, [PartOf(inputs[place - 1]), PartOf(inputs[place])]));
                }

                break;
        }
    }

    private void AddDependency(int index, int[] inputs, Quantity chance)
    {
        var trigger = inputs[0];
        var isSimultaneous = Tree.SimultaneousDependencies;
        if (!chance.IsOne && (inputs.Length > 2 || isSimultaneous))
        {
            // A simultaneous PDEP has no step of its own in which to toss, so its coin is tossed at the start.
            var coin = Add(new Part(PartKind.Event, index, []) { Weight = Quantity.Zero, DormantRate = Quantity.Zero, IsCoin = true });
            Add(new Part(PartKind.Dependency, index, isSimultaneous ? [coin] : [coin, trigger]) { Weight = chance });
            trigger = isSimultaneous ? Add(new Part(PartKind.StaticGate, index, [trigger, coin]) { Gate = ElementKind.And, Threshold = 2 }) : coin;
            chance = Quantity.One;
        }

        foreach (var dependent in inputs.AsSpan(1))
        {
            Add(new Part(isSimultaneous ? PartKind.Link : PartKind.Dependency, index, [dependent, trigger]) { Weight = chance });
        }
    }

    private void AddModules(Func<int, int> spareRootOf)
    {
        var held = Enumerable.Range(0, Tree.Count).Where(element => Tree[element].Kind is ElementKind.BasicEvent or ElementKind.Spare);
        foreach (var members in held.Where(element => spareRootOf(element) >= 0).GroupBy(spareRootOf))
        {
            var module = Add(new Part(PartKind.Module, members.Key, [PartOf(members.Key), .. members.Select(PartOf)]));
            _parts[PartOf(members.Key)].OwnModule = module;
            foreach (var member in members)
            {
                _parts[PartOf(member)].Module = module;
            }
        }
    }

    private void RefuseRestrictedLinks()
    {
        if (Parts.FirstOrDefault(part => part.Kind is PartKind.Link && Parts[part.Inputs[0]].Guards.Length > 0) is { } link)
        {
            var name = ElementOf(link.Inputs[0]).Name;
            var message = $"\"{name}\" is both a dependent and held back by a restriction, which has no meaning with --fdep simultaneous";
            throw new RefusalException(message, Tree[link.Element].Span);
        }
    }
}
