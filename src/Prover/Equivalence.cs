namespace GalileoTools.Prover;

/// <summary>Decides whether two trees have the same time to failure. It knows nothing of how one was made from the other.</summary>
internal static class Equivalence
{
    /// <summary>Proves or refutes that two trees have the same time to failure. A budget that runs out gives an unknown.</summary>
    public static Verdict Check(FaultTree first, FaultTree second, EquivalenceOptions options, Budget budget)
    {
        if (options.Keep.FirstOrDefault(name => !HasOutput(first, name) || !HasOutput(second, name)) is { } missing)
        {
            throw new RefusalException($"the {(HasOutput(first, missing) ? "second" : "first")} tree has no gate or basic event \"{missing}\"");
        }

        var verdicts = new List<Verdict> { CheckTops(first, second, tree => tree, options, budget) };
        foreach (var name in options.Keep.Distinct().TakeWhile(_ => verdicts[^1].Kind is not VerdictKind.Different))
        {
            verdicts.Add(CheckTops(first, second, tree => KeptElement.AsTop(tree, tree.IndexOf(name)), options, budget) with { Element = name });
        }

        return verdicts.Find(verdict => verdict.Kind is VerdictKind.Different) ?? verdicts.Find(verdict => verdict.Kind is VerdictKind.Unknown)
            ?? new Verdict(VerdictKind.Equivalent, string.Join("; ", verdicts.Select(verdict => verdict.Method).Distinct()))
            {
                NeededTolerance = verdicts.Exists(verdict => verdict.NeededTolerance),
                UncheckedModules = verdicts.Sum(verdict => verdict.UncheckedModules),
                Grounds = options.FindGrounds
                    ? Grounds.OfAll(verdicts.ConvertAll(verdict => verdict.Grounds! with { Element = verdict.Element }))
                    : null,
            };
    }

    private static bool HasOutput(FaultTree tree, string name) => tree.IndexOf(name) is var index and >= 0 && tree[index].Kind.HasOutput();

    private static Verdict CheckTops(FaultTree first, FaultTree second, Func<FaultTree, FaultTree> observe, EquivalenceOptions options, Budget budget)
    {
        try
        {
            (first, second) = (observe(first), observe(second));
            var proof = new Proof(first, second, options.AllowRounding, options.Shared, budget);
            if (proof.Find() is not { } verdict)
            {
                return new Refutation(first, second, options.AllowRounding, budget).Find(proof);
            }

            return options.FindGrounds
                ? verdict with { Grounds = proof.IsByName ? Grounds.Structure : new GroundsSearch(first, second, budget).Find() }
                : verdict;
        }
        catch (Exception failure) when (failure is BudgetExceededException or RefusalException or OverflowException)
        {
            return new Verdict(VerdictKind.Unknown, failure.Message);
        }
        catch (ProverFaultException fault)
        {
            return new Verdict(VerdictKind.Unknown, $"{fault.Message}; this is a fault of galileo, please report it") { IsFault = true };
        }
        catch (InsufficientExecutionStackException)
        {
            return new Verdict(VerdictKind.Unknown, "the trees differ too deep down");
        }
    }
}
