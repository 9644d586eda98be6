namespace GalileoTools.Prover;

/// <summary>Follows failures upwards through gates and dependencies, with no regard to their order.</summary>
/// <param name="tree">The tree.</param>
/// <param name="fails">Whether a gate fails, given the input that has just failed and how many have by now.</param>
/// <param name="forwards">Whether a dependency fails this dependent.</param>
internal sealed class Cascade(FaultTree tree, Func<Element, int, int, bool> fails, Func<Element, int, bool> forwards)
{
    /// <summary>Marks all elements that may fail. The others certainly never do.</summary>
    public static HashSet<int> Possible(FaultTree tree) => new Cascade(
        tree,
        (gate, input, count) => gate.Kind is ElementKind.Por or ElementKind.Before or ElementKind.Spare
            ? input == gate.Inputs[0]
            : count >= Needed(gate),
        (dependency, _) => !dependency.Probability.IsZero)
        .From(tree.IndicesOf(element => element.IsBasicEvent ? !element.Distribution.NeverFails : element.Kind.IsNegating()));

    /// <summary>Finds what has certainly failed once a failure has been settled, whatever happened before.</summary>
    public static Cascade Certain(FaultTree tree, bool[] restricted) => new(
        tree,
        (gate, _, count) => !gate.Kind.IsOrderGate() && !gate.Kind.IsNegating() && count >= Needed(gate),
        (dependency, dependent) =>
            dependency.Probability.IsOne && !restricted[dependent] && tree[dependent].Distribution is not Distribution.Erlang);

    /// <summary>How many inputs of an OR or a voting gate fail it; for any other gate, all.</summary>
    public static int Needed(Element gate) => gate.Kind switch { ElementKind.Or => 1, ElementKind.Vote => gate.Threshold, _ => gate.Inputs.Length };

    public HashSet<int> From(IEnumerable<int> causes)
    {
        var failed = causes.ToHashSet();
        var counts = new Dictionary<int, int>();
        var pending = new Stack<int>(failed);
        while (pending.TryPop(out var element))
        {
            foreach (var index in tree.Users[element])
            {
                var user = tree[index];
                if (user.Kind.IsGate() && fails(user, element, counts[index] = counts.GetValueOrDefault(index) + 1) && failed.Add(index))
                {
                    pending.Push(index);
                }
                else if (user.Kind is ElementKind.Dependency && user.Inputs[0] == element)
                {
                    pending.PushAll(user.Inputs.Skip(1).Where(dependent => forwards(user, dependent)).Where(failed.Add));
                }
            }
        }

        return failed;
    }
}
