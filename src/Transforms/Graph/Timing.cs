namespace GalileoTools.Transforms;

/// <summary>Keeps the traits that say who can tell, forbid or bring about a failure within one instant.</summary>
internal sealed class Timing
{
    private const Traits Raced = Traits.OrderMatters | Traits.Contested;
    private const Traits Inherited = Raced | Traits.Restricted | Traits.BelowSpare;

    private readonly Stack<(Node Node, Traits Traits)> _pending = [];

    public void Survey(IReadOnlyList<Node> nodes, Node top)
    {
        foreach (var node in nodes)
        {
            PassDown(node);

            // Storm expands an Erlang event to a SEQ, which holds it back, even from a dependency, until its last phase.
            node.Traits |= node.Element.Distribution is Distribution.Erlang ? Traits.Restricted : Traits.None;
            if (node.Element.Details.IsTransient)
            {
                // Its failure stands only if the top fails in that very step.
                node.Traits |= Traits.Restricted;
                Spread(top, Raced);
            }
        }

        // Whoever resolves a race may toss a PDEP's coin first and choose by the outcome, so it matters how early that is possible.
        if (nodes.Any(node => node.Is(Traits.Racing)) || top.OrderMatters)
        {
            foreach (var dependency in nodes.Where(node => node.Kind is ElementKind.Dependency && !node.IsFdep))
            {
                Spread(dependency.Inputs[0], Traits.OrderMatters);
            }
        }

        MarkEarlyFailures(nodes);
    }

    /// <summary>Gives the node's inputs, and all that can fail them, the traits that follow from this use.</summary>
    public void PassDown(Node user)
    {
        var own = user.Kind switch
        {
            var kind when kind.IsOrderGate() => Traits.OrderMatters,
            ElementKind.Spare => Traits.BelowSpare | (user.HasSideEffects ? Raced : Traits.None),
            ElementKind.Seq or ElementKind.Mutex or ElementKind.Maintenance => Raced | Traits.Restricted,
            _ => Traits.None,
        };
        var traits = (user.Traits & Inherited) | (user.Is(Traits.Blind) ? own & ~Raced : own);
        foreach (var input in traits is Traits.None ? [] : user.Inputs)
        {
            Spread(input, traits);
        }
    }

    public void Spread(Node start, Traits traits)
    {
        _pending.Push((start, traits & Inherited));
        while (_pending.TryPop(out var next))
        {
            var node = next.Node;
            var gained = next.Traits & ~node.Traits;
            if (gained is Traits.None)
            {
                continue;
            }

            node.Traits |= gained;
            foreach (var input in node.Inputs)
            {
                _pending.Push((input, gained));
            }

            foreach (var dependency in node.Forcers)
            {
                _pending.Push((dependency.Inputs[0], gained & Raced));
            }
        }
    }

    private static void MarkEarlyFailures(IReadOnlyList<Node> nodes)
    {
        var early = new Dictionary<Node, int>();
        Walk.Flood(
            nodes.Where(node => node.Element.FailsAtStart() || node.Kind.IsNegating()),
            node => node.Gain(Traits.MayFailAtStart),
            node => node.Uses.Where(use => !use.IsForcing).SelectMany(Effects).Where(next => next.Kind.HasOutput()));

        IEnumerable<Node> Effects(Use use) => use.User switch
        {
            { Kind: ElementKind.Dependency } dependency => dependency.Inputs.Skip(1),
            { Kind: ElementKind.Por or ElementKind.Before or ElementKind.Spare } gate => use.Place == 0 ? [gate] : [],
            var gate => (early[gate] = early.GetValueOrDefault(gate) + 1) >= Math.Max(gate.Quorum, gate.NecessaryInputs.Count) ? [gate] : [],
        };
    }
}
