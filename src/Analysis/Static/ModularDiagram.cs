using System.Runtime.InteropServices;

namespace GalileoTools.Analysis.Static;

/// <summary>A Boolean function as a tree of independent modules, each with a decision diagram of its own.</summary>
/// <remarks>
/// The signals are the leaves and then the modules, each module after its inputs and the whole function last.
/// A signal is an input of at most one module. No input is constant, and each is false while all leaves are.
/// </remarks>
internal sealed class ModularDiagram
{
    private readonly List<LogicModule> _modules = [];
    private readonly Dictionary<Circuit, LogicModule> _built = new(Circuit.Alike);

    /// <param name="circuit">Its input numbers are the leaves.</param>
    /// <param name="leafCount">More than any input number.</param>
    /// <param name="budget">The limits.</param>
    /// <param name="pinned">Leaves that are to be inputs of the last module, if they matter at all.</param>
    public ModularDiagram(Circuit circuit, int leafCount, DiagramBudget budget, params int[] pinned)
    {
        (LeafCount, Budget) = (leafCount, budget);
        ModuleSplitting.Split(Flattening.Apply(circuit), pinned, (module, signals) =>
        {
            // Rewriting pays only in a sizeable module that shares something, and may then reveal further modules.
            budget.Check();
            return signals.Length <= OrderedDiagram.FewInputs || module.Uses().Max() == 1
                ? Add(module, signals)
                : ModuleSplitting.Split(Simplification.Apply(CircuitCopy.Substitute(module, (target, input) => target.Input(signals[input]))), pinned, Add);
        });
    }

    public int LeafCount { get; }

    public DiagramBudget Budget { get; }

    public IReadOnlyList<LogicModule> Modules => _modules;

    public int SignalCount => LeafCount + _modules.Count;

    /// <summary>The chance of every signal. Only sums of products are taken, so failure and survival are both exact in relative terms.</summary>
    public Chance[] Evaluate(ReadOnlySpan<Chance> leaves)
    {
        var signals = new Chance[SignalCount];
        var variables = new List<Chance>();
        leaves.CopyTo(signals);
        for (var index = 0; index < _modules.Count; index++)
        {
            variables.Clear();
            foreach (var input in _modules[index].Inputs)
            {
                variables.Add(signals[input]);
            }

            signals[LeafCount + index] = _modules[index].Evaluate(CollectionsMarshal.AsSpan(variables), Budget);
        }

        return signals;
    }

    private int Add(Circuit circuit, int[] signals)
    {
        if (signals.Any(IsConstant))
        {
            circuit = CircuitCopy.Substitute(circuit, (target, input) => IsConstant(signals[input]) ? Circuit.False : target.Input(input));
        }

        if (!_built.TryGetValue(circuit, out var module))
        {
            _built[circuit] = module = LogicModule.Of(circuit, Budget);
        }

        _modules.Add(module.Over(signals));
        return SignalCount - 1;
    }

    private bool IsConstant(int signal) => signal >= LeafCount && _modules[signal - LeafCount].IsConstant;
}
