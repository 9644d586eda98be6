using GalileoTools.Markov;

namespace GalileoTools.Transforms.Tests;

/// <summary>The part of a tree that Coq defines: its gates, over leaves that may fail in any order.</summary>
/// <remarks>A spare gate with a rival becomes a leaf. Dependencies and restrictions are left out.</remarks>
internal sealed class GateNetwork
{
    /// <summary>The leaves first, and then each gate after its inputs.</summary>
    private readonly List<Element> _elements;

    public GateNetwork(FaultTree tree)
    {
        var gates = tree.BottomUp.Where(element => tree[element].Kind.IsGate() && !HasRival(tree, element)).ToList();
        var leaves = gates.SelectMany(gate => tree[gate].Inputs).Except(gates).ToList();
        List<int> places = [.. leaves, .. gates];
        Leaves = leaves.Count;
        _elements =
        [
            .. leaves.Select(leaf => Event(tree[leaf].Name)),
            .. gates.Select(gate => tree[gate].Renumber(input => places.IndexOf(input))),
        ];
    }

    public int Leaves { get; }

    public IEnumerable<Element> Gates => _elements.Skip(Leaves);

    private IEnumerable<int> GatePlaces => Enumerable.Range(Leaves, _elements.Count - Leaves);

    /// <summary>A Coq function from an order to what <see cref="Step"/> gives for it.</summary>
    public string InCoq()
    {
        List<string> times = [.. Enumerable.Range(0, Leaves).Select(leaf => $"let t{leaf} := nth {leaf} order never in")];
        List<string> states = [];
        HashSet<int> recovering = [];
        foreach (var (place, element) in _elements.Index())
        {
            if (element.Kind.IsNegating() || element.Inputs.Any(recovering.Contains))
            {
                recovering.Add(place);
                states.Add($"let s{place} := {InCoq(element, 's')} in");
                continue;
            }

            if (!element.IsBasicEvent)
            {
                times.Add($"let t{place} := {InCoq(element, 't')} in");
            }

            states.Add($"let s{place} := t{place} <=? At now in");
        }

        var results = string.Join("; ", GatePlaces.Select(place => $"s{place}"));
        return $"fun order : list step => {string.Join(' ', times)} flat_map (fun now => {string.Join(' ', states)} [{results}]) (seq 0 {Leaves})";
    }

    /// <summary>For each order, whether the stepper has each gate failed after each of as many steps as there are leaves.</summary>
    public List<bool[]> Step(int[][] orders)
    {
        // Events fail one at a time. So each set that is to tie gets a trigger, whose dependents fail with it.
        List<Element> elements = [.. _elements];
        Dictionary<string, int> triggers = [];
        foreach (var tied in orders.SelectMany(Steps).Where(tied => tied.Length > 0))
        {
            if (triggers.TryAdd(Name(tied), elements.Count))
            {
                elements.Add(Event($"trigger of {Name(tied)}"));
                elements.Add(new Element($"tie of {Name(tied)}", ElementKind.Dependency, [elements.Count - 1, .. tied]));
            }
        }

        var stepper = new Stepper(new FaultTree([.. elements], _elements.Count - 1, simultaneousDependencies: true));
        return [.. orders.Select(order => Follow(order).ToArray())];

        IEnumerable<bool> Follow(int[] order)
        {
            var state = stepper.Initial;
            foreach (var tied in Steps(order))
            {
                state = tied.Length == 0 ? state : stepper.Fail(state, triggers[Name(tied)])!;
                foreach (var gate in GatePlaces)
                {
                    yield return stepper.HasFailed(state, gate);
                }
            }
        }
    }

    private static bool HasRival(FaultTree tree, int gate) =>
        tree[gate].Kind is ElementKind.Spare
        && tree[gate].Inputs.Any(input => tree.Users[input].Count(user => tree[user].Kind is ElementKind.Spare) > 1);

    private static Element Event(string name) => Element.Event(name, new Distribution.Exponential(Quantity.One));

    private static string Name(int[] tied) => string.Join(' ', tied);

    /// <summary>The leaves that fail in each step.</summary>
    private static IEnumerable<int[]> Steps(int[] order) =>
        Enumerable.Range(0, order.Length).Select(step => Enumerable.Range(0, order.Length).Where(leaf => order[leaf] == step).ToArray());

    /// <summary>Coq's gates have the names of the kinds. An exclusive priority gate is read as an inclusive one.</summary>
    private static string InCoq(Element gate, char prefix)
    {
        var inputs = string.Join("; ", gate.Inputs.Select(input => $"{prefix}{input}"));
        return gate.Kind switch
        {
            ElementKind.Not => $"NOT {inputs}",
            ElementKind.Vote => $"VOTE {gate.Threshold} [{inputs}]",
            _ => $"{gate.Kind.ToString().ToUpperInvariant()} [{inputs}]",
        };
    }
}
