namespace GalileoTools.Transforms;

/// <summary>A later input of a spare gate that is to become an AND.</summary>
/// <param name="Root">The input.</param>
/// <param name="Sleeper">What still needs a spare gate: one event below the input, the input itself, or nothing.</param>
internal readonly record struct OpenedSpare(int Root, int? Sleeper);

/// <summary>The edits of <see cref="OpenSpare"/>.</summary>
internal sealed class SpareOpening(FaultTree tree, FreshNames names, string rule)
{
    private readonly List<Element> _elements = [.. tree.Elements];
    private readonly List<RewriteStep> _steps = [];
    private readonly Dictionary<string, ImmutableArray<string>> _origins = [];

    /// <summary>Makes the gate a cascade of ANDs, each of which wakes the next input's sleeper.</summary>
    public void Open(int gate, List<OpenedSpare> spares)
    {
        var firstNew = _elements.Count;
        var earlier = tree[gate].Inputs[0];
        foreach (var (place, (root, sleeper)) in spares.Index())
        {
            var input = root;
            if (sleeper == root)
            {
                input = AddGate(root, "in_use", ElementKind.Spare, [earlier, root]);
            }
            else if (sleeper is { } basicEvent)
            {
                var parent = tree.Users[basicEvent][0];
                var standIn = WokenBy(earlier, basicEvent);
                _elements[parent] = _elements[parent].Renumber(each => each == basicEvent ? standIn : each);
            }

            if (place + 1 < spares.Count)
            {
                earlier = AddGate(gate, $"first{place + 2}", ElementKind.And, [earlier, input]);
            }
            else
            {
                _elements[gate] = _elements[gate] with { Kind = ElementKind.And, Inputs = [earlier, input] };
            }
        }

        _steps.Add(new RewriteStep(rule, $"\"{tree[gate].Name}\" becomes an AND", [tree[gate].Name, .. _elements.Skip(firstNew).Select(element => element.Name)]));
    }

    public Reduction? Result() => _steps.Count == 0 ? null : new Reduction(tree.With([.. _elements], tree.Top), [.. _steps], _origins);

    /// <summary>A gate that fails at the event's dormant rate until <paramref name="waker"/> has failed, and at its full rate from then on.</summary>
    private int WokenBy(int waker, int basicEvent)
    {
        var element = tree[basicEvent];
        if (element.Dormancy.IsZero)
        {
            return AddGate(basicEvent, "in_use", ElementKind.Spare, [waker, basicEvent]);
        }

        var rate = ((Distribution.Exponential)element.Distribution).Rate;
        var dormantRate = rate * element.Dormancy;
        _elements[basicEvent] = element with { Name = Derive(basicEvent, "cold"), Distribution = new Distribution.Exponential(rate - dormantRate), Dormancy = Quantity.Zero };
        _elements.Add(Element.Event(Derive(basicEvent, "hot"), new Distribution.Exponential(dormantRate)));
        var hot = _elements.Count - 1;
        return AddGate(basicEvent, "warm", ElementKind.Or, [hot, AddGate(basicEvent, "in_use", ElementKind.Spare, [waker, basicEvent])]);
    }

    private int AddGate(int source, string role, ElementKind kind, ImmutableArray<int> inputs)
    {
        _elements.Add(new Element(Derive(source, role), kind, inputs));
        return _elements.Count - 1;
    }

    private string Derive(int source, string role)
    {
        var name = names.Take($"{tree[source].Name}_{role}");
        _origins[name] = [tree[source].Name];
        return name;
    }
}
