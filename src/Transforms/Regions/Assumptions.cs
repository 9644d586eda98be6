namespace GalileoTools.Transforms;

/// <summary>Inputs that single gates may take as failed from the start or as never failing, and the tree that follows.</summary>
/// <remarks>
/// Galileo has no event that has failed before all others, so the constants are folded here. A gate that becomes constant keeps
/// its inputs and loses its parents; removing it, where no spare module minds, is left to the local rules.
/// </remarks>
internal sealed class Assumptions(FaultTree tree, string rule)
{
    private readonly Dictionary<(int Gate, int Input), bool> _hasFailed = [];
    private readonly List<RewriteStep> _steps = [];

    /// <summary>Whether constants can be folded through this kind of gate.</summary>
    public static bool Folds(ElementKind kind) => kind.IsOrderGate() || (kind.IsStaticGate() && !kind.IsNegating());

    /// <summary>Whether the user, or anything but the gates that fold, sees the element fail.</summary>
    public static bool IsObserved(FaultTree tree, int element, RuleContext context) =>
        !Provided(element != tree.Top)
        || !Provided(!context.Kept.Contains(tree[element].Name))
        || !Provided(tree.Users[element].All(user => Folds(tree[user].Kind)));

    /// <summary>How many failed inputs a gate needs, whatever else it asks of their order.</summary>
    public static int Threshold(Element gate) => gate.Kind switch
    {
        ElementKind.Or or ElementKind.Por or ElementKind.Before => 1,
        ElementKind.Vote => gate.Threshold,
        _ => gate.Inputs.Length,
    };

    public void Assume(int gate, int input, bool hasFailed) => _hasFailed[(gate, input)] = hasFailed;

    public void Explain(string description, params IEnumerable<int> elements) =>
        _steps.Add(new RewriteStep(rule, description, [.. elements.Select(element => tree[element].Name)]));

    public Reduction? Apply()
    {
        if (_hasFailed.Count == 0)
        {
            return null;
        }

        var editor = new TreeEditor(tree);
        var constant = new bool?[tree.Count];
        foreach (var index in tree.BottomUp)
        {
            var gate = tree[index];
            if (!Folds(gate.Kind) || gate.Inputs.All(input => Known(index, input) is null))
            {
                continue;
            }

            var open = gate.Inputs.RemoveAll(input => Known(index, input) is not null);
            var missing = Threshold(gate) - gate.Inputs.Count(input => Known(index, input) == true);
            var losesFirst = gate.Kind is ElementKind.Por or ElementKind.Before && Known(index, gate.Inputs[0]) is not null;
            if (missing <= 0 || missing > open.Length || losesFirst)
            {
                constant[index] = missing <= 0;
                continue;
            }

            editor[index] = gate with
            {
                Kind = gate.Kind is ElementKind.Inhibit ? ElementKind.And : gate.Kind,
                Inputs = open,
                Threshold = gate.Kind is ElementKind.Vote ? missing : gate.Threshold,
            };
        }

        return new Reduction(editor.Tree, [.. _steps], new Dictionary<string, ImmutableArray<string>>());

        bool? Known(int gate, int input) => _hasFailed.TryGetValue((gate, input), out var failed) ? failed : constant[input];
    }
}
