using GalileoTools.Analysis.Static;
using GalileoTools.Diagrams;

namespace GalileoTools.Prover;

/// <summary>The static gates that nothing dynamic sees, as a Boolean function of the elements below them.</summary>
internal sealed class StaticView
{
    private readonly FaultTree _tree;
    private readonly List<int> _gates;

    public StaticView(FaultTree tree)
    {
        _tree = tree;
        var seen = tree.SeenDynamically();
        var isOpen = tree.Elements.Select((element, index) => element.Kind.IsStaticGate() && !seen[index]).ToArray();

        // A gate's own variables come before those of its subtrees, so that a deep chain is built in linear time.
        var walked = tree.WithEach((element, index) =>
            element with { Inputs = isOpen[index] ? [.. element.Inputs.OrderBy(input => isOpen[input])] : [] });
        var order = GraphOrder.Below(walked, [tree.Top]);
        _gates = [.. order.Where(index => isOpen[index])];
        Variables = [.. order.Where(index => !isOpen[index])];
        var component = Components(tree, seen);
        Ties = [.. Variables.Select(index => component[index])];
    }

    /// <summary>The element of each variable.</summary>
    public List<int> Variables { get; }

    /// <summary>For each variable, -1 if it is an independent event, and otherwise a number that it shares with all that it may depend on.</summary>
    public int[] Ties { get; }

    /// <summary>Numbers the connected parts of the graph on the included elements; -1 for the others.</summary>
    private static int[] Components(FaultTree tree, bool[] isIncluded)
    {
        var component = new int[tree.Count];
        var pending = new Stack<int>();
        Array.Fill(component, -1);
        for (var start = 0; start < tree.Count; start++)
        {
            for (pending.Push(start); pending.TryPop(out var index);)
            {
                if (component[index] < 0 && isIncluded[index])
                {
                    component[index] = start;
                    pending.PushAll(tree[index].Inputs.Concat(tree.Users[index]));
                }
            }
        }

        return component;
    }

    /// <summary>The function of the top event, over the variables by their number unless <paramref name="leaf"/> says what each is.</summary>
    public int Function(Bdd bdd, Func<Element, int>? leaf = null)
    {
        var functions = new int[_tree.Count];
        foreach (var (variable, index) in Variables.Index())
        {
            functions[index] = leaf?.Invoke(_tree[index]) ?? bdd.Variable(variable);
        }

        foreach (var gate in _gates)
        {
            functions[gate] = bdd.Gate(_tree[gate], [.. _tree[gate].Inputs.Select(input => functions[input])]);
        }

        return functions[_tree.Top];
    }

    /// <summary>The tree in which these gates see one new event in place of each set of variables; null if that changes a spare module.</summary>
    public FaultTree? Substitute(IEnumerable<(List<int> Variables, Element Event)> replacements)
    {
        var revision = new TreeRevision(_tree);
        var seenAs = new Dictionary<int, int>();
        foreach (var (variables, replacement) in replacements)
        {
            var added = revision.Add(replacement);
            variables.ForEach(variable => seenAs[Variables[variable]] = added);
        }

        _gates.ForEach(gate => revision[gate] = _tree[gate].Renumber(input => seenAs.GetValueOrDefault(input, input)));

        // Folding must succeed, or the constants would be variables again.
        return revision.Finish(_tree.Top) is { } substituted ? ConstantFolding.Apply(substituted) : null;
    }
}
