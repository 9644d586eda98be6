using System.Text.RegularExpressions;

namespace GalileoTools.Transforms.Tests;

/// <summary>Coq accepts the proofs, their side conditions are needed, and their gates are the stepper's.</summary>
public sealed partial class CoqTests(CompiledProofs proofs) : IClassFixture<CompiledProofs>
{
    private const string Imports = "From Galileo Require Import Steps StaticFacts. Implicit Types a b : step.";

    /// <summary>The orders of n events with ties, where any may never fail: twice the ordered Bell number (OEIS A000629).</summary>
    private static readonly int[] OrderCounts = [1, 2, 6, 26, 150];

    [FactNeeding("coqc")]
    public void EveryTheoremIsProvedWithoutAnAxiomOfOurs()
    {
        Assert.InRange(StatedTheorem.All.Count, 140, int.MaxValue);
        Assert.Equal(StatedTheorem.All.Select(theorem => theorem.QualifiedName).Order(StringComparer.Ordinal), Reported(Audited()));
    }

    [FactNeeding("coqc")]
    public void EveryTheoremIsFalseWithoutAnyOneOfItsSideConditions()
    {
        var conditions = StatedTheorem.All.SelectMany(theorem => Enumerable.Repeat(theorem.QualifiedName, theorem.Conditions)).ToList();
        Assert.InRange(conditions.Count, 93, int.MaxValue);
        Assert.Equal(conditions.Order(StringComparer.Ordinal), Reported(Needed()));
    }

    [TheoryNeeding("coqc")]
    [InlineData("Lemma open a b : a = b. Admitted.", "Galileo.Extra.open")]
    [InlineData("Axiom taken : forall a b, a = b.", "Galileo.Extra.taken")]
    [InlineData("Unset Guard Checking. Fixpoint endless (n : nat) : False := endless n.", "Galileo.Extra.endless")]
    [InlineData("Theorem idle a b : a <= b -> a <> b -> OR [a; b] = a. Proof. by_order. Qed.", "without its condition 2")]
    [InlineData("Theorem empty a b : a < b -> b < a -> a = never. Proof. order. Qed.", "no values meet the conditions")]
    public void TheAuditRefuses(string flaw, string reason)
    {
        var audit = proofs.Audit($"{Imports}\n{flaw}\n");
        Assert.NotEqual(0, audit.ExitCode);
        Assert.Contains(reason, Blanks().Replace(audit.Error, " "), StringComparison.Ordinal);
    }

    [FactNeeding("coqc")]
    public void CoqAndTheStepperAgreeOnEverySnapshotBeforeAndAfter()
    {
        var networks = SnapshotProofTests.Snapshots()
            .SelectMany(each => (FaultTree[])[each.Snapshot.Tree, each.Snapshot.Reduce(Budget.Default)], (each, tree) => (each.Name, Tree: tree))
            .Select(each => (each.Name, Network: new GateNetwork(each.Tree)))
            .Where(each => each.Network.Gates.Any())
            .ToList();

        Assert.Empty(RuleCatalogue.All.Select(rule => rule.Name).Except(networks.Select(each => each.Name.Split('/')[0])));
        Assert.InRange(Compare([.. networks.DistinctBy(each => each.Network.InCoq())]), 15_000, int.MaxValue);
    }

    [FactNeeding("coqc")]
    public void CoqAndTheStepperAgreeOnEveryGateOfUpToFiveInputs()
    {
        var gates =
            from kind in Enum.GetValues<ElementKind>()
            where kind.IsGate()
            from arity in Enumerable.Range(1, kind is ElementKind.Not ? 1 : 5)
            from threshold in kind is ElementKind.Vote ? Enumerable.Range(1, arity) : [0]
            from isExclusive in kind.IsPriorityGate() ? (bool[])[false, true] : [false]
            select new Element("gate", kind, [.. Enumerable.Range(0, arity)]) { Threshold = threshold, IsExclusive = isExclusive };

        Assert.InRange(Compare([.. gates.Select(gate => ($"{gate.Kind} of {gate.Inputs.Length}", Alone(gate)))]), 5_000, int.MaxValue);
    }

    private static GateNetwork Alone(Element gate) =>
        new(new FaultTree([.. gate.Inputs.Select(input => Element.Event($"e{input}", Distribution.Never)), gate], gate.Inputs.Length));

    [GeneratedRegex(@"audited:\s+@?(\S+)")]
    private static partial Regex Audited();

    [GeneratedRegex(@"needed:\s+@?(\S+)")]
    private static partial Regex Needed();

    [GeneratedRegex(@"\s+")]
    private static partial Regex Blanks();

    private IEnumerable<string> Reported(Regex line) =>
        line.Matches(proofs.Report).Select(match => match.Groups[1].Value).Order(StringComparer.Ordinal);

    /// <summary>Compares every gate at every step, and returns the number of orders.</summary>
    private int Compare(List<(string Name, GateNetwork Network)> networks)
    {
        var evaluated = proofs.Evaluate(networks.ConvertAll(each => each.Network));
        var compared = 0;
        foreach (var ((name, network), states) in networks.Zip(evaluated))
        {
            var orders = FailureOrders.Of(network.Leaves);
            foreach (var (order, stepped, inCoq) in orders.Zip(network.Step(orders), states.Chunk(network.Leaves * network.Gates.Count())))
            {
                Assert.True(stepped.SequenceEqual(inCoq), $"{name} differs on the order {string.Join(' ', order)}: {network.InCoq()}");
                compared++;
            }
        }

        Assert.Equal(networks.Sum(each => OrderCounts[Math.Min(each.Network.Leaves, 4)]), compared);
        return compared;
    }
}
