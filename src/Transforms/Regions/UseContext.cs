namespace GalileoTools.Transforms;

/// <summary>OR(t, f(t)) → OR(t, f(never)), and AND(t, f(t)) → AND(t, f(failed)), at any depth.</summary>
/// <remarks>What is seen only through the OR matters only until t fails, and what is seen only through the AND only afterwards.</remarks>
/// <proof>Rules/UseContext.v: below_or, below_and, failed_in_vote</proof>
internal sealed class UseContext : ITreeRule
{
    public string Name => "context";

    public string Summary => "Below OR(t, ...) t never fails, and below AND(t, ...) it has failed.";

    public Reduction? TryApply(FaultTree tree, RuleContext context)
    {
        var isCandidate = new bool[tree.Count];
        for (var element = 0; element < tree.Count; element++)
        {
            // A spare gate connects nothing, so a gate that lost it as an input could drop out of its spare module.
            isCandidate[element] = tree.Users[element].Count > 1 && Provided(tree[element].Kind is not ElementKind.Spare);
        }

        return isCandidate.Contains(true) ? Find(tree, context, isCandidate).Apply() : null;
    }

    /// <summary>Walks down the dominators, and notes for each element the outermost gate on the way that has it as an input.</summary>
    private Assumptions Find(FaultTree tree, RuleContext context, bool[] isCandidate)
    {
        var dominators = new Dominators(tree, element => tree[element].IsBasicEvent || Assumptions.IsObserved(tree, element, context));
        var dominated = Enumerable.Range(0, tree.Count).Where(element => Assumptions.Folds(tree[element].Kind)).ToLookup(dominators.Nearest);
        var (height, lowestDynamic) = Heights(tree);
        var assumptions = new Assumptions(tree, Name);
        var contextOf = new Dictionary<int, int>();
        var isOnPath = new bool[tree.Count];
        var pending = new Stack<(int Gate, bool IsDone)>(dominated[dominators.Outside].Select(gate => (gate, false)));
        while (pending.TryPop(out var step))
        {
            isOnPath[step.Gate] = !step.IsDone;
            if (step.IsDone)
            {
                continue;
            }

            foreach (var input in tree[step.Gate].Inputs)
            {
                if (contextOf.TryGetValue(input, out var outer) && isOnPath[outer])
                {
                    Use(outer, step.Gate, input);
                }
                else if (isCandidate[input] && tree[step.Gate].Kind is ElementKind.Or or ElementKind.And)
                {
                    contextOf[input] = step.Gate;
                }
            }

            pending.Push((step.Gate, true));
            pending.PushAll(dominated[step.Gate].Select(inner => (inner, false)));
        }

        return assumptions;

        void Use(int outer, int gate, int input)
        {
            var hasFailed = tree[outer].Kind is ElementKind.And;
            if (outer != gate && (!hasFailed || Provided(lowestDynamic[gate] > height[outer])))
            {
                assumptions.Assume(gate, input, hasFailed);
                var reading = $"\"{tree[input].Name}\" as {(hasFailed ? "failed" : "never failing")}";
                assumptions.Explain($"below \"{tree[outer].Name}\", \"{tree[gate].Name}\" takes {reading}", outer, gate, input);
            }
        }
    }

    /// <summary>Each element's place in the bottom-up order, and the lowest place of an order gate at or above it.</summary>
    private static (int[] Height, int[] LowestDynamic) Heights(FaultTree tree)
    {
        var height = new int[tree.Count];
        var lowest = new int[tree.Count];
        for (var place = tree.Count - 1; place >= 0; place--)
        {
            var element = tree.BottomUp[place];
            height[element] = place;
            lowest[element] = tree[element].Kind.IsOrderGate() ? place : int.MaxValue;
            foreach (var user in tree.Users[element])
            {
                lowest[element] = Math.Min(lowest[element], lowest[user]);
            }
        }

        return (height, lowest);
    }
}
