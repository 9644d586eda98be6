namespace GalileoTools.Transforms;

/// <summary>A later input of a spare gate that is to become an AND.</summary>
/// <param name="Root">The input.</param>
/// <param name="Sleeper">What still needs a spare gate: one event below the input, the input itself, or nothing.</param>
internal readonly record struct OpenedSpare(int Root, int? Sleeper);

/// <summary>The edits of <see cref="OpenSpare"/>.</summary>
internal sealed class SpareOpening(FaultTree tree, FreshNames names, string rule)
{
    private readonly TreeEditor _editor = new(tree, names);
    private readonly List<RewriteStep> _steps = [];
    private readonly Dictionary<string, ImmutableArray<string>> _origins = [];

    /// <summary>Makes the gate a cascade of ANDs, each of which wakes the next input's sleeper.</summary>
    public void Open(int gate, List<OpenedSpare> spares)
    {
        var firstNew = _editor.Count;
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
                _editor.Redirect(tree.Users[basicEvent], basicEvent, WokenBy(earlier, basicEvent));
            }

            if (place + 1 < spares.Count)
            {
                earlier = AddGate(gate, $"first{place + 2}", ElementKind.And, [earlier, input]);
            }
            else
            {
                _editor[gate] = _editor[gate] with { Kind = ElementKind.And, Inputs = [earlier, input] };
            }
        }

        var added = Enumerable.Range(firstNew, _editor.Count - firstNew).Select(index => _editor[index].Name);
        _steps.Add(new RewriteStep(rule, $"\"{tree[gate].Name}\" becomes an AND", [tree[gate].Name, .. added]));
    }

    public Reduction? Result() => _steps.Count == 0 ? null : new Reduction(_editor.Tree, [.. _steps], _origins);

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
        var cold = new Distribution.Exponential(rate - dormantRate);
        _editor[basicEvent] = element with { Name = Derive(basicEvent, "cold"), Distribution = cold, Dormancy = Quantity.Zero };
        var hot = _editor.Append(Element.Event(Derive(basicEvent, "hot"), new Distribution.Exponential(dormantRate)));
        return AddGate(basicEvent, "warm", ElementKind.Or, [hot, AddGate(basicEvent, "in_use", ElementKind.Spare, [waker, basicEvent])]);
    }

    private int AddGate(int source, string role, ElementKind kind, ImmutableArray<int> inputs) =>
        _editor.Append(new Element(Derive(source, role), kind, inputs));

    private string Derive(int source, string role)
    {
        var name = _editor.FreshName($"{tree[source].Name}_{role}");
        _origins[name] = [tree[source].Name];
        return name;
    }
}
