using GalileoTools.Markov;

namespace GalileoTools.Analysis.Reliability;

/// <summary>The lumped chains of one tree and their solvers. Chains that behave alike are one chain, and are solved once.</summary>
internal sealed class Chains(FaultTree tree, Races races, Budget budget)
{
    private readonly Dictionary<int, MarkovChain> _chains = [];
    private readonly Dictionary<int, TransientSolver> _solvers = [];
    private readonly Dictionary<int, ICurve> _curves = [];

    public ChainBuilder Builder => field ??= new ChainBuilder(tree, races);

    /// <summary>The number of states of the largest chain so far, or zero.</summary>
    public int States { get; private set; }

    /// <summary>The chain that begins in a state of the builder's lumping.</summary>
    public MarkovChain From(int start)
    {
        if (!_chains.TryGetValue(start, out var chain))
        {
            _chains[start] = chain = Builder.Lumping.Extract(start);
            States = Math.Max(States, chain.Count);
        }

        return chain;
    }

    public TransientSolver SolverFrom(int start, int module) =>
        _solvers.TryGetValue(start, out var solver) ? solver : _solvers[start] = new TransientSolver(From(start), Poll(module));

    public ICurve CurveFrom(int start, int module)
    {
        if (!_curves.TryGetValue(start, out var curve))
        {
            _curves[start] = curve = From(start).HasRace ? new RaceCurve(From(start), Poll(module)) : ChainCurve.Of(SolverFrom(start, module));
        }

        return curve;
    }

    private Action Poll(int module)
    {
        var name = tree[module].Name;
        var report = $"{name}: solving";
        return () =>
        {
            budget.Check(name);
            budget.Progress?.Report(report);
        };
    }
}
