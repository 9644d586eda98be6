using GalileoTools.Markov;

namespace GalileoTools.Analysis.Reliability;

/// <summary>Turns a tree, piece by piece, into static gates over independent leaves. Elements keep their indices.</summary>
internal sealed class StaticSkeleton(FaultTree tree)
{
    private readonly TreeEditor _editor = new(tree);
    private readonly Dictionary<int, ICurve> _curves = [];
    private readonly List<DependencyLink> _links = [];

    /// <summary>The curve of the top event, if that is a single leaf.</summary>
    public ICurve? Whole => _curves.GetValueOrDefault(tree.Top);

    public void SetCurve(int element, ICurve curve)
    {
        _editor[element] = Element.Event(tree[element].Name, Distribution.Never);
        _curves[element] = curve;
    }

    /// <summary>Puts OR(dependent, trigger) in each dependent's place; for a PDEP, the trigger counts only together with one coin.</summary>
    public void Unfold(IEnumerable<int> dependencies)
    {
        foreach (var dependency in dependencies.Select(index => tree[index]))
        {
            var trigger = dependency.Inputs[0];
            var cause = dependency.Probability.IsOne ? trigger : AddGate(ElementKind.And, trigger, AddEvent(dependency.Probability));
            _links.AddRange(DependencyLink.Of(dependency).Select(link => link with { Trigger = cause }));
        }
    }

    /// <summary>Expresses elements that depend on each other by independent leaves: one for each element and state of those before it.</summary>
    public void SetJoint(List<int> outputs, TransientSolver solver)
    {
        var labels = solver.Outcomes.Labels;
        var isFirst = true;
        List<(int Condition, int[] Outcomes)> cases = [(AddEvent(Quantity.One), [.. Enumerable.Range(0, labels.Length)])];
        foreach (var (bit, output) in outputs.Index())
        {
            List<(int Condition, int[] Outcomes)> failing = [], working = [];
            foreach (var (condition, outcomes) in cases)
            {
                var failed = Array.FindAll(outcomes, outcome => ((labels[outcome] >> bit) & 1) == 1);
                int[] others = [.. outcomes.Except(failed)];
                if (failed.Length == 0 || others.Length == 0)
                {
                    (failed.Length == 0 ? working : failing).Add((condition, outcomes));
                    continue;
                }

                var leaf = AddEvent(Quantity.Zero);
                _curves[leaf] = new ChainCurve(solver, others, failed, isFirst);
                failing.Add((AddGate(ElementKind.And, condition, leaf), failed));
                working.Add((AddGate(ElementKind.And, condition, AddGate(ElementKind.Not, leaf)), others));
                isFirst = false;
            }

            _editor[output] = failing.Count == 0
                ? Element.Event(tree[output].Name, Distribution.Never)
                : new Element(tree[output].Name, ElementKind.Or, [.. failing.Select(each => each.Condition)]);
            cases = [.. working, .. failing];
        }
    }

    public StaticCurve Compile(Budget budget)
    {
        var gates = new DependencyGates(tree, _links);
        foreach (var dependent in gates.Dependents)
        {
            _editor[dependent] = new Element(tree[dependent].Name, ElementKind.Or, [_editor.Append(tree[dependent]), .. gates.TriggersOf(dependent)]);
        }

        return new StaticCurve(_editor.Tree, _curves, budget);
    }

    private int AddEvent(Quantity chance) => _editor.Append(Element.Event(tree.TopEvent, new Distribution.Probability(chance)));

    private int AddGate(ElementKind kind, params ImmutableArray<int> inputs) => _editor.Append(new Element(tree.TopEvent, kind, inputs));
}
