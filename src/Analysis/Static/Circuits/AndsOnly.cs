namespace GalileoTools.Analysis.Static;

/// <summary>Spells out votes and XORs as ANDs and negations.</summary>
internal static class AndsOnly
{
    public static Circuit Apply(Circuit circuit)
    {
        var copy = new CircuitCopy(circuit);
        var target = copy.Target;
        return CircuitCopy.Trim(copy.Run(node => circuit[node].Kind switch
        {
            Connective.AtLeast => AtLeast(circuit[node].Parameter, copy.Of(circuit[node].Operands)),
            Connective.Xor => copy.Of(circuit[node].Operands).Aggregate((odd, next) => target.Or(target.And(odd, next ^ 1), target.And(odd ^ 1, next))),
            _ => copy.Unchanged(node),
        }));

        int AtLeast(int threshold, int[] operands) =>
            Diagrams.Threshold.AtLeast(threshold, operands, (operand, oneFewer, asMany) => target.Or(target.And(operand, oneFewer), asMany));
    }

    /// <summary>About how many binary ANDs the circuit amounts to.</summary>
    public static long Size(Circuit circuit) => Enumerable.Range(0, circuit.Count).Select(node => circuit[node]).Sum(gate => gate.Kind switch
    {
        Connective.AtLeast => 2L * gate.Parameter * (gate.Operands.Length - gate.Parameter + 1),
        Connective.Xor => 3L * gate.Operands.Length,
        _ => gate.Operands.Length,
    });
}
