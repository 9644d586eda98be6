using GalileoTools.Markov;

namespace GalileoTools.Analysis.Reliability;

/// <summary>Turns a tree, piece by piece, into static gates over independent leaves. Elements keep their indices.</summary>
internal sealed class StaticSkeleton(FaultTree tree)
{
    private readonly ImmutableArray<Element>.Builder _elements = tree.Elements.ToBuilder();
    private readonly Dictionary<int, ICurve> _curves = [];
    private readonly Dictionary<int, List<int>> _causes = [];

    /// <summary>The curve of the top event, if that is a single leaf.</summary>
    public ICurve? Whole => _curves.GetValueOrDefault(tree.Top);

    public void SetCurve(int element, ICurve curve)
    {
        _elements[element] = Element.Event(tree[element].Name, Distribution.Never);
        _curves[element] = curve;
    }

    /// <summary>Puts OR(dependent, trigger) in each dependent's place; for a PDEP, the trigger counts only together with one coin.</summary>
    public void Unfold(Element dependency)
    {
        var cause = dependency.Probability.IsOne ? dependency.Inputs[0] : AddGate(ElementKind.And, dependency.Inputs[0], AddEvent(dependency.Probability));
        foreach (var dependent in dependency.Inputs.Skip(1))
        {
            if (!_causes.TryGetValue(dependent, out var causes))
            {
                _causes[dependent] = causes = [Add(tree[dependent])];
            }

            causes.Add(cause);
        }
    }

    /// <summary>Expresses elements that depend on each other by independent leaves: one for each element and each state of those before it.</summary>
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
                int[] failed = Array.FindAll(outcomes, outcome => ((labels[outcome] >> bit) & 1) == 1), others = [.. outcomes.Except(failed)];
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

            _elements[output] = failing.Count == 0
                ? Element.Event(tree[output].Name, Distribution.Never)
                : new Element(tree[output].Name, ElementKind.Or, [.. failing.Select(each => each.Condition)]);
            cases = [.. working, .. failing];
        }
    }

    public StaticCurve Compile(Budget budget)
    {
        foreach (var (dependent, causes) in _causes)
        {
            _elements[dependent] = new Element(tree[dependent].Name, ElementKind.Or, [.. causes]);
        }

        return new StaticCurve(tree.With(_elements.ToImmutable(), tree.Top), _curves, budget);
    }

    private int AddEvent(Quantity chance) => Add(Element.Event(tree.TopEvent, new Distribution.Probability(chance)));

    private int AddGate(ElementKind kind, params ImmutableArray<int> inputs) => Add(new Element(tree.TopEvent, kind, inputs));

    private int Add(Element element)
    {
        _elements.Add(element);
        return _elements.Count - 1;
    }
}
