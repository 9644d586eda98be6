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
        LeafCount = leafCount;
        Budget = budget;
        ModuleSplitting.Split(Flattening.Apply(circuit), pinned, (module, signals) =>
        {
            // Rewriting pays only in a sizeable module that shares something, and may then reveal further modules.
            budget.Check();
            var isPlain = signals.Length <= OrderedDiagram.FewInputs || module.Uses().Max() == 1;
            return isPlain ? Add(module, signals) : ModuleSplitting.Split(Simplification.Apply(OverSignals(module, signals)), pinned, Add);
        });

        static Circuit OverSignals(Circuit module, int[] signals) => CircuitCopy.Substitute(module, (target, input) => target.Input(signals[input]));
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

    /// <summary>How the function depends on each signal, by a chain rule from how each module depends on its variables.</summary>
    public T[] Influences<T>(T none, T itself, Func<LogicModule, T[]> ofVariables, Func<T, T, T> through)
    {
        T[] influences = [.. Enumerable.Repeat(none, SignalCount - 1), itself];
        for (var index = _modules.Count - 1; index >= 0; index--)
        {
            foreach (var (input, inner) in _modules[index].Inputs.Zip(ofVariables(_modules[index])))
            {
                influences[input] = through(influences[LeafCount + index], inner);
            }
        }

        return influences;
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
