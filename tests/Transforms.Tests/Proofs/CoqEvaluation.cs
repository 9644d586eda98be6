using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace GalileoTools.Transforms.Tests;

/// <summary>Has Coq compute what its definitions say of networks of gates.</summary>
internal static partial class CoqEvaluation
{
    /// <summary>Coq prints long lists slowly. So the states come in machine words, each of which begins with a 1.</summary>
    private const string Preamble = """
        From Coq Require Import PrimInt63 Uint63.
        From Galileo Require Import Steps Negations.
        Open Scope nat_scope.
        Open Scope time_scope.
        Definition push (word : int) (state : bool) := PrimInt63.add (PrimInt63.add word word) (if state then 1 else 0)%uint63.
        Fixpoint pack (room : nat) (word : int) (states : list bool) :=
          match states, room with
          | [], _ => [word]
          | state :: rest, 0 => word :: pack 59 (push 1 state) rest
          | state :: rest, S less => pack less (push word state) rest
          end.

        """;

    /// <summary>For each network, the states of its gates over all of its <see cref="FailureOrders"/>, one order after another.</summary>
    public static List<bool[]> Evaluate(this CompiledProofs proofs, IReadOnlyList<GateNetwork> networks)
    {
        var script = new StringBuilder(Preamble);
        foreach (var leaves in networks.Select(network => network.Leaves).Distinct())
        {
            var orders = string.Join("; ", FailureOrders.Of(leaves).Select(InCoq));
            script.AppendLine(CultureInfo.InvariantCulture, $"Definition orders{leaves} := [{orders}].");
        }

        foreach (var network in networks)
        {
            script.AppendLine(CultureInfo.InvariantCulture, $"Eval vm_compute in pack 60 1 (flat_map ({network.InCoq()}) orders{network.Leaves}).");
        }

        return [.. Result().Matches(proofs.Compile("Evaluation.v", script.ToString())).Select(result => Unpack(result.Value))];
    }

    private static string InCoq(int[] order) => $"[{string.Join("; ", order.Select(step => step == FailureOrders.Never ? "Never" : $"At {step}"))}]";

    private static bool[] Unpack(string words) =>
    [
        .. from word in Word().Matches(words)
           from digit in Convert.ToString(long.Parse(word.Value, CultureInfo.InvariantCulture), 2).Skip(1)
           select digit == '1',
    ];

    [GeneratedRegex(@"\[[^\]]*\]")]
    private static partial Regex Result();

    [GeneratedRegex(@"\b\d+\b")]
    private static partial Regex Word();
}
