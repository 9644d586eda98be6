using System.Runtime.InteropServices;
using static GalileoTools.Diagrams.ClauseSolver;

namespace GalileoTools.Diagrams;

/// <summary>Boolean gates as literals of a solver. Equal gates have one literal.</summary>
internal sealed class ClauseGates(ClauseSolver solver)
{
    private readonly Dictionary<int[], int> _conjunctions = new(SameNumbers);

    public static IEqualityComparer<int[]> SameNumbers { get; } =
        EqualityComparer<int[]>.Create((first, second) => first.AsSpan().SequenceEqual(second), HashOf);

    public int And(params IEnumerable<int> operands)
    {
        var distinct = operands.Where(operand => operand != True).ToHashSet();
        if (distinct.Contains(False) || distinct.Any(operand => distinct.Contains(Not(operand))))
        {
            return False;
        }

        int[] sorted = [.. distinct.Order()];
        if (sorted.Length <= 1)
        {
            return sorted.FirstOrDefault(True);
        }

        if (!_conjunctions.TryGetValue(sorted, out var gate))
        {
            gate = _conjunctions[sorted] = solver.NewVariable();
            solver.Add(sorted.Select(Not).Prepend(gate));
            Array.ForEach(sorted, operand => solver.Add(Not(gate), operand));
        }

        return gate;
    }

    public int Or(params IEnumerable<int> operands) => Not(And(operands.Select(Not)));

    /// <summary>An odd number of the operands holds.</summary>
    public int Xor(params IEnumerable<int> operands) =>
        operands.Order().Aggregate(False, (odd, operand) => Or(And(odd, Not(operand)), And(Not(odd), operand)));

    /// <summary>At least <paramref name="threshold"/> operands hold, which is 1 or more. One that is listed twice counts twice.</summary>
    public int AtLeast(int threshold, int[] operands) => threshold switch
    {
        _ when threshold > operands.Length => False,
        _ when threshold == operands.Length => And(operands),
        1 => Or(operands),
        _ => Threshold.AtLeast<int>(threshold, operands, False, True, (operand, with, without) => Or(And(operand, with), without)),
    };

    private static int HashOf(int[] numbers)
    {
        var hash = default(HashCode);
        hash.AddBytes(MemoryMarshal.AsBytes(numbers.AsSpan()));
        return hash.ToHashCode();
    }
}
