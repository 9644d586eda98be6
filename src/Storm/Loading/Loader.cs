namespace GalileoTools.Storm;

/// <summary>Turns a tree into the one whose states Storm builds, with the elements in the order of Storm's numbers.</summary>
/// <remarks>
/// Every event is then exponential or constant, at most one has failed from the start, and every dependency has one dependent.
/// An element that Storm generates bears the name and the place of the one that it comes from.
/// </remarks>
internal static class Loader
{
    /// <summary>Larger trees are not followed into Storm, several of whose steps take the square of the size.</summary>
    public const int MostElements = 50_000;

    private static readonly Distribution Failed = new Distribution.Probability(Quantity.One);

    /// <summary>The element for which Storm builds no state space, if there is one.</summary>
    public static Element? Obstacle(FaultTree tree) => tree.Elements.FirstOrDefault(element =>
        element.Distribution is Distribution.Weibull { Shape.IsOne: false } or Distribution.LogNormal
        || element.Kind.IsNegating() || element.Kind.IsTieGate() || element.HasRepair);

    /// <summary>About how many elements Storm makes of the tree's, most of them for phases.</summary>
    public static long Size(FaultTree tree) => tree.Elements.Sum(element => element.Distribution is Distribution.Erlang(_, var phases) ? phases : 1L);

    /// <summary>Refuses a tree with an <see cref="Obstacle"/>. Open parameters get values that make no two rates equal by chance.</summary>
    public static FaultTree Load(FaultTree tree)
    {
        if (Obstacle(tree) is { } obstacle)
        {
            throw new RefusalException($"Storm builds no state space for a tree with \"{obstacle.Name}\"", obstacle.Span);
        }

        var parsed = new FaultTree([.. WithValues(tree).Select(Plain)], tree.Top);
        var loaded = Rebuild(parsed, (index, _) => parsed[index].Probability.IsZero ? [] : [index]);
        return WithSingleDependents(WithOneFailedEvent(WithExponentialEvents(WithSingleDependents(loaded))));
    }

    private static List<Element> WithValues(FaultTree tree)
    {
        const int Scale = 1_000_003;
        for (var attempt = 0UL; ; attempt++)
        {
            var values = tree.Parameters.Index().ToDictionary(
                each => each.Item, each => new Rational(1 + (LabelledGraph.Mix(attempt, (ulong)each.Index) % (Scale / 10)), Scale));
            try
            {
                return [.. tree.Elements.Select(element => element.Map(quantity => quantity.Substitute(values)))];
            }
            catch (DivideByZeroException)
            {
                // These values are a pole of some rate, so the next are tried.
            }
        }
    }

    private static Element Plain(Element element) => element switch
    {
        { Kind: ElementKind.Inhibit } => element with { Kind = ElementKind.And },
        { Kind: ElementKind.Vote } when element.Threshold == element.Inputs.Length => element with { Kind = ElementKind.And, Threshold = 0 },
        { Kind: ElementKind.Vote, Threshold: 1 } => element with { Kind = ElementKind.Or, Threshold = 0 },
        { IsBasicEvent: true, Distribution.NeverFails: true } => Constant(element, Distribution.Never),
        { Distribution: Distribution.Weibull(var scale, _) } => Constant(element, new Distribution.Exponential(Quantity.One / scale)),
        _ => element,
    };

    private static Element Constant(Element source, Distribution law) => Element.Event(source.Name, law) with { Span = source.Span };

    private static Element Link(Element source, int trigger, int dependent) =>
        new(source.Name, ElementKind.Dependency, [trigger, dependent]) { Span = source.Span };

    private static FaultTree WithSingleDependents(FaultTree tree) => Rebuild(tree, (index, editor) =>
    {
        if (tree[index] is not { Kind: ElementKind.Dependency, Inputs: [var trigger, _, _, ..] } dependency)
        {
            return [index];
        }

        List<int> parts = [];
        if (!dependency.Probability.IsOne)
        {
            var coin = editor.Append(Constant(dependency, Distribution.Never));
            parts = [coin, editor.Append(Link(dependency, trigger, coin) with { Probability = dependency.Probability })];
            trigger = coin;
        }

        parts.AddRange(dependency.Inputs.Skip(1).Select(dependent => editor.Append(Link(dependency, trigger, dependent))));
        return parts;
    });

    private static FaultTree WithExponentialEvents(FaultTree tree) => Rebuild(tree, (index, editor) =>
    {
        var element = tree[index];
        if (element.Distribution is Distribution.Probability { Chance: { IsOne: false } chance })
        {
            editor[index] = Constant(element, Distribution.Never);
            var trigger = editor.Append(Constant(element, Failed));
            return [trigger, index, editor.Append(Link(element, trigger, index) with { Probability = chance })];
        }

        if (element.Distribution is Distribution.Erlang(var rate, var count))
        {
            var phase = editor[index] = element with { Distribution = new Distribution.Exponential(rate) };
            List<int> earlier = [.. Enumerable.Range(1, count - 1).Select(_ => editor.Append(phase))];
            return [index, .. earlier, editor.Append(new Element(element.Name, ElementKind.Seq, [.. earlier, index]) { Span = element.Span })];
        }

        return [index];
    });

    private static FaultTree WithOneFailedEvent(FaultTree tree)
    {
        List<int> failed = [.. Enumerable.Range(0, tree.Count).Where(index => tree[index].FailsAtStart())];
        return failed.Count < 2 ? tree : Rebuild(tree, (index, editor) =>
        {
            if (tree[index].FailsAtStart())
            {
                editor[index] = Constant(tree[index], Distribution.Never);
            }

            if (index < tree.Count - 1)
            {
                return [index];
            }

            var start = editor.Append(Constant(tree[failed[0]], Failed));
            return [index, start, .. failed.Select(dependent => editor.Append(Link(tree[dependent], start, dependent)))];
        });
    }

    /// <summary>Lists the parts of each element in its place, and numbers them: depth first from the top, then from each in the list.</summary>
    private static FaultTree Rebuild(FaultTree tree, Func<int, TreeEditor, List<int>> parts)
    {
        var editor = new TreeEditor(tree);
        List<int> listed = [.. Enumerable.Range(0, tree.Count).SelectMany(index => parts(index, editor))];
        var walked = tree.With([.. editor.Tree.Elements.Select(TriggerLast)], tree.Top);
        return editor.Tree.Subtree(GraphOrder.Below(walked, listed.Prepend(tree.Top)), tree.Top);
    }

    private static Element TriggerLast(Element element) =>
        element.Kind is ElementKind.Dependency ? element with { Inputs = [.. element.Inputs[1..], element.Inputs[0]] } : element;
}
