using GalileoTools.Analysis.ClosedForms;
using GalileoTools.Markov;

namespace GalileoTools.Analysis.Reliability;

/// <summary>Splits a tree into static gates over independent parts, and gives each part the cheapest exact method.</summary>
internal sealed class Decomposition
{
    /// <summary>A module can be one chain, or static gates over its cores. Either may be far smaller, so both are tried under growing limits.</summary>
    private const int FirstLimit = 2_000;
    private const int LimitGrowth = 16;
    private const int MaxOutcomes = 4_096;

    private readonly FaultTree _tree;
    private readonly Budget _budget;
    private readonly Chains _chains;
    private readonly Dictionary<string, ICurve> _integrals = new(StringComparer.Ordinal);
    private readonly Stack<int> _pending = new();
    private bool _isIntegrated;

    public Decomposition(FaultTree tree, Races races, Budget budget)
    {
        var isStatic = ReliabilityAnalysis.IsStatic(tree);
        _tree = isStatic ? tree : InputGroups.Split(Relevance.Prune(tree));
        _budget = budget;
        _chains = new Chains(_tree, races, budget);
        Top = isStatic ? new StaticCurve(tree, new Dictionary<int, ICurve>(), budget) : Split() ?? _chains.CurveFrom(WholeChain(), _tree.Top);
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
        return new MeanTime(min, max, error * (double.IsFinite(max) ? max : double.IsFinite(min) ? min : 0));
    }

    private static bool IsGeneral(Element element) => element.Distribution is Distribution.Weibull or Distribution.LogNormal;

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
        var holdsGeneral = ModulesHolding(IsGeneral);
        var holdsTransient = ModulesHolding(element => element.Details.IsTransient);
        if (holdsTransient[_tree.Top] && ReliabilityAnalysis.NegationBelowTop(_tree) is not null)
        {
            return null;
        }

        _pending.Push(_tree.Top);
        while (_pending.TryPop(out var root))
        {
            // A transient failure counts only if it fails the top event. Through OR gates alone, that is the same as failing this root.
            var members = _tree.Modules.Members(root, _ => true);
            if (holdsTransient[root] && !(_tree[root].Kind is ElementKind.Or && members.TrueForAll(_tree.Modules.IsRoot)))
            {
                TryChain(root, _budget);
            }
            else
            {
                Solve(root, new DynamicCores(_tree, root, members), holdsGeneral);
            }
        }

        return Skeleton.Whole ?? (Skeleton.Compile(_budget) is { IsExact: true } curve ? curve : null);
    }

    /// <summary>Marks such elements, and the root of each module that holds one at any depth.</summary>
    private bool[] ModulesHolding(Func<Element, bool> isSought)
    {
        bool[] holds = [.. _tree.Elements.Select(isSought)];
        List<(int Root, int Member)> memberships = holds.Contains(true) ? [.. MembershipsOf(_tree.Top)] : [];
        for (var next = 0; next < memberships.Count; next++)
        {
            memberships.AddRange(_tree.Modules.IsRoot(memberships[next].Member) ? MembershipsOf(memberships[next].Member) : []);
        }

        foreach (var (root, member) in Enumerable.Reverse(memberships))
        {
            holds[root] |= holds[member];
        }

        return holds;

        IEnumerable<(int, int)> MembershipsOf(int root) => _tree.Modules.Members(root, _ => true).Where(member => member != root).Select(member => (root, member));
    }

    private void Solve(int root, DynamicCores parts, bool[] holdsGeneral)
    {
        List<Func<Budget, bool>> methods = [];
        if (parts.HasStaticRoot && parts.Cores.TrueForAll(core => core.Outputs.Count <= ChainBuilder.MaxObserved && !core.Members.Exists(member => holdsGeneral[member])))
        {
            methods.Add(limited => TryCores(parts, limited));
        }

        if (!holdsGeneral[root])
        {
            methods.Insert(parts is { Cores.Count: 1, Nested.Count: 0 } ? 0 : methods.Count, limited => TryChain(root, limited));
        }

        if (!TryInTurn(methods, root))
        {
            var module = _tree.Modules.Extract(root);
            var key = CanonicalForm.Of(module).Key;
            Skeleton.SetCurve(root, _integrals.TryGetValue(key, out var known) ? known : _integrals[key] = new IntegralCurve(new IntegralSolver(module, _budget)));
        }
    }

    /// <summary>False if no method applies. Throws if those that do are too large.</summary>
    private bool TryInTurn(List<Func<Budget, bool>> methods, int root)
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
                    _budget.Check(_tree[root].Name);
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

    /// <summary>False if a core with several outputs holds a race, whose best choices the gates above would decide, or has too many outcomes.</summary>
    private bool TryCores(DynamicCores parts, Budget budget)
    {
        List<(List<int> Outputs, int Start)> chains = [];
        foreach (var (members, outputs) in parts.Cores)
        {
            var start = _chains.Builder.Start(members, outputs, budget);
            if (outputs.Count > 1 && (_chains.Builder.Lumping.HasRace(start) || _chains.SolverFrom(start, outputs[0]).Outcomes.Labels.Length > MaxOutcomes))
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

        parts.Dependencies.ForEach(dependency => Skeleton.Unfold(_tree[dependency]));
        parts.Nested.FindAll(nested => !_tree[nested].IsBasicEvent).ForEach(_pending.Push);
        return true;
    }
}
