using GalileoTools.Diagrams;

namespace GalileoTools.Analysis.Static;

/// <summary>Builds the diagram of a circuit of ANDs under one variable order, a little at a time.</summary>
/// <param name="circuit">Has only inputs and ANDs, all in use.</param>
/// <param name="inputs">The input number for each variable.</param>
/// <param name="memory">Shared with the builds under other orders.</param>
internal sealed class LayeredBuild(Circuit circuit, int[] inputs, LayerMemory memory)
{
    private readonly Dictionary<int, int> _variableOf = Enumerable.Range(0, inputs.Length).ToDictionary(variable => inputs[variable]);
    private readonly int[] _uses = circuit.Uses();
    private readonly FrozenBdd[] _diagrams = [FrozenBdd.False, .. new FrozenBdd[circuit.Count - 1]];
    private readonly LayeredConjunction _conjunction = new(inputs.Length, memory);

    // The factors of the gate under way. The two smallest go first; those that no other gate needs are partial products.
    private readonly PriorityQueue<(FrozenBdd Diagram, bool IsPartial), int> _factors = new();
    private (FrozenBdd Diagram, bool IsPartial)[] _underWay = [];
    private long _held;

    /// <summary>The nodes of the circuit that have their diagram.</summary>
    public int Done { get; private set; } = 1;

    public long Steps => _conjunction.Steps;

    /// <summary>The diagram nodes and pairs of them that are in memory.</summary>
    public long Nodes => _held + _conjunction.Pairs;

    public OrderedDiagram? Result => Done == circuit.Count ? new OrderedDiagram(DiagramOf(circuit.Root), inputs) : null;

    /// <summary>Works for about that many steps, or to the end of one conjunction.</summary>
    public void Advance(int steps)
    {
        var gate = circuit[Done];
        if (gate.Kind is Connective.Input)
        {
            _diagrams[Done++] = FrozenBdd.Variable(_variableOf[gate.Parameter]);
            return;
        }

        if (_underWay.Length == 0)
        {
            foreach (var operand in _factors.Count == 0 ? gate.Operands : [])
            {
                _factors.Enqueue((DiagramOf(operand), false), DiagramOf(operand).Count);
            }

            _underWay = [_factors.Dequeue(), _factors.Dequeue()];
            _conjunction.Begin(_underWay[0].Diagram, _underWay[1].Diagram);
        }

        if (_conjunction.Continue(steps) is { } product)
        {
            Accept(product, gate);
        }
    }

    private void Accept(FrozenBdd product, CircuitGate gate)
    {
        _held += product.Count;
        foreach (var (diagram, isPartial) in _underWay)
        {
            Release(diagram, isPartial);
        }

        _underWay = [];
        if (_factors.Count > 0)
        {
            _factors.Enqueue((product, true), product.Count);
            return;
        }

        _diagrams[Done++] = product;
        foreach (var operand in gate.Operands)
        {
            if (--_uses[operand >> 1] == 0)
            {
                Release(_diagrams[operand >> 1], circuit[operand >> 1].Kind is Connective.And);
                _diagrams[operand >> 1] = default;
            }
        }
    }

    private void Release(FrozenBdd diagram, bool isProduct)
    {
        if (isProduct)
        {
            _held -= diagram.Count;
            memory.Nodes.Return(diagram.Nodes);
        }
    }

    private FrozenBdd DiagramOf(int literal) => (literal & 1) == 0 ? _diagrams[literal >> 1] : _diagrams[literal >> 1].Not;
}
