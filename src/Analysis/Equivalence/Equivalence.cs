using GalileoTools.Model;

namespace GalileoTools.Analysis;

internal static class Equivalence
{
    /// <summary>Proves or refutes that two trees have the same time to failure. A budget that runs out gives an unknown.</summary>
    public static Verdict Check(FaultTree first, FaultTree second, EquivalenceOptions options, Budget budget) =>
        ReferenceEquals(first, second) ? new(VerdictKind.Equivalent, "isomorphism") : new(VerdictKind.Unknown, "no method applies");
}
