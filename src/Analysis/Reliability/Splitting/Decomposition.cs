using GalileoTools.Analysis.ClosedForms;
using GalileoTools.Markov;

namespace GalileoTools.Analysis.Reliability;

/// <summary>Splits a tree into static gates over independent parts, and gives each part the cheapest exact method.</summary>
internal sealed class Decomposition
{
    /// <summary>A module can be one chain, or static gates over cores. Either may be far smaller, so both are tried under growing limits.</summary>
    private const int FirstLimit = 2_000;
    private const int LimitGrowth = 16;
    private const int MaxOutcomes = 4_096;

    private readonly FaultTree _tree;
    private readonly Budget _budget;
    private readonly Chains _chains;
    private readonly Dictionary<string, ICurve> _integrals = new(StringComparer.Ordinal);
    private readonly Stack<Module> _pending = new();
    private bool _isIntegrated;

    public Decomposition(FaultTree tree, Races races, Budget budget)
    {
        var isStatic = tree.IsStatic;
        _tree = isStatic ? tree : InputGroups.Split(Relevance.Prune(tree));
        _budget = budget;
        _chains = new Chains(_tree, races, budget);
        Top = isStatic ? new StaticCurve(tree, [], budget) : Split() ?? _chains.CurveFrom(WholeChain(), _tree.Top);
    }

    public ICurve Top { get; }

    public int States => _chains.States;

    public string Method => string.Join(", ", new[]
    {
        Top is StaticCurve ? "decision diagram" : null,
        States > 0 ? "Markov chain" : null,
        _integrals.Count > 0 ? "integrals" : null,
        Top.HasRace ? "time-dependent choices" : null,
        _isIntegrated ? "MTTF by quadrature" : null,
    }.OfType<string>());

    private StaticSkeleton Skeleton => field ??= new StaticSkeleton(_tree);

    /// <summary>The choices that are best for the mean depend on the state of every module, so a race needs the chain of the whole tree.</summary>
    public MeanTime MeanTimeToFailure()
    {
        if (Top.InTheEnd.Survival > 0)
        {
            return new MeanTime(double.PositiveInfinity, double.PositiveInfinity, 0);
        }

        if (!Top.HasRace && Top is not ChainCurve)
        {
            _isIntegrated = true;
            return SurvivalIntegral.Of(Top, _tree);
        }

        var chain = _chains.From(WholeChainForMean());
        var (min, error) = Expectation.TimeToFailure(chain, greatest: false);
        var max = chain.HasRace ? Expectation.TimeToFailure(chain, greatest: true).Mean : min;
        var scale = double.IsFinite(max) ? max : min;
        return new MeanTime(min, max, error * (double.IsFinite(scale) ? scale : 0));
    }

    private int WholeChain() => _chains.Builder.Start(_tree.Top, _budget);

    private int WholeChainForMean()
    {
        const string Reason = "dependencies race, so the MTTF needs the Markov chain of the whole tree (--races first does not)";
        try
        {
            return WholeChain();
        }
        catch (BudgetExceededException failure) when (Top.HasRace)
        {
            throw new BudgetExceededException($"{Reason}: {failure.Message}");
        }
        catch (RefusalException failure) when (Top.HasRace)
        {
            throw new RefusalException($"{Reason}: {failure.Message}", failure.Span);
        }
    }

    /// <summary>Null if only the chain of the whole tree is exact.</summary>
    private ICurve? Split()
    {
        var holdsGeneral = _tree.Modules.Holding(index => _tree[index].Distribution is Distribution.Weibull or Distribution.LogNormal);
        var holdsTransient = _tree.Modules.Holding(index => _tree[index].Details.IsTransient);
        if (holdsTransient[_tree.Top] && ReliabilityAnalysis.NegationBelowTop(_tree) is not null)
        {
            return null;
        }

        _pending.Push(_tree.Modules.Top);
        while (_pending.TryPop(out var module))
        {
            // A transient failure counts only if it fails the top event. Through OR gates alone, that is the same as failing this root.
            var isPlainOr = _tree[module.Root].Kind is ElementKind.Or && module.Members.All(_tree.Modules.IsRoot);
            if (holdsTransient[module.Root] && !isPlainOr)
            {
                TryChain(module.Root, _budget);
            }
            else
            {
                Solve(module, holdsGeneral);
            }
        }

        return Skeleton.Whole ?? (Skeleton.Compile(_budget) is { IsExact: true } curve ? curve : null);
    }

    private void Solve(Module module, bool[] holdsGeneral)
    {
        var parts = new DynamicCores(_tree, module);
        List<Func<Budget, bool>> methods = [];
        if (parts.HasStaticRoot && parts.Cores.TrueForAll(FitsAChain))
        {
            methods.Add(limited => TryCores(parts, limited));
        }

        if (!holdsGeneral[module.Root])
        {
            methods.Insert(parts.IsOneCore ? 0 : methods.Count, limited => TryChain(module.Root, limited));
        }

        if (!TryInTurn(methods, module))
        {
            Skeleton.SetCurve(module.Root, Integrals(_tree.Modules.Extract(module.Root)));
        }

        bool FitsAChain(DynamicCore core) => core.Outputs.Count <= ChainBuilder.MaxObserved && !core.Members.Exists(member => holdsGeneral[member]);
    }

    private ICurve Integrals(FaultTree module)
    {
        var key = CanonicalForm.Of(module).Key;
        return _integrals.TryGetValue(key, out var known) ? known : _integrals[key] = new IntegralCurve(new IntegralSolver(module, _budget));
    }

    /// <summary>False if no method applies. Throws if those that do are too large.</summary>
    private bool TryInTurn(List<Func<Budget, bool>> methods, Module module)
    {
        for (var limit = (long)FirstLimit; methods.Count > 0; limit *= LimitGrowth)
        {
            foreach (var method in methods.ToList())
            {
                var isLast = limit >= _budget.MaxStates || methods.Count == 1;
                try
                {
                    if (method(isLast ? _budget : _budget with { MaxStates = (int)limit }))
                    {
                        return true;
                    }

                    methods.Remove(method);
                }
                catch (BudgetExceededException) when (!isLast || method != methods[^1])
                {
                    _budget.Check(module.Name);
                }
            }
        }

        return false;
    }

    private bool TryChain(int root, Budget budget)
    {
        Skeleton.SetCurve(root, _chains.CurveFrom(_chains.Builder.Start(root, budget), root));
        return true;
    }

    /// <summary>False if a core with several outputs has too many outcomes, or a race, whose best choices the gates above would decide.</summary>
    private bool TryCores(DynamicCores parts, Budget budget)
    {
        List<(List<int> Outputs, int Start)> chains = [];
        foreach (var (members, outputs) in parts.Cores)
        {
            var start = _chains.Builder.Start(members, outputs, budget);
            if (outputs.Count > 1
                && (_chains.Builder.Lumping.HasRace(start) || _chains.SolverFrom(start, outputs[0]).Outcomes.Labels.Length > MaxOutcomes))
            {
                return false;
            }

            chains.Add((outputs, start));
        }

        foreach (var (outputs, start) in chains)
        {
            if (outputs is [var output])
            {
                Skeleton.SetCurve(output, _chains.CurveFrom(start, output));
            }
            else
            {
                Skeleton.SetJoint(outputs, _chains.SolverFrom(start, outputs[0]));
            }
        }

        Skeleton.Unfold(parts.Dependencies);
        _pending.PushAll(parts.Submodules);
        return true;
    }
}
