using GalileoTools.Diagrams;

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
            Connective.AtLeast => Threshold.AtLeast(circuit[node].Parameter, copy.Of(circuit[node].Operands), Circuit.False, Circuit.True, Choose),
            Connective.Xor => copy.Of(circuit[node].Operands).Aggregate(Xor),
            _ => copy.Unchanged(node),
        }));

        int Xor(int odd, int next) => target.Or(target.And(odd, next ^ 1), target.And(odd ^ 1, next));

        int Choose(int operand, int oneFewer, int asMany) => target.Or(target.And(operand, oneFewer), asMany);
    }

    /// <summary>About how many binary ANDs the circuit amounts to.</summary>
    public static long Size(Circuit circuit) => Enumerable.Range(0, circuit.Count).Select(node => circuit[node]).Sum(gate => gate.Kind switch
    {
        Connective.AtLeast => 2L * gate.Parameter * (gate.Operands.Length - gate.Parameter + 1),
        Connective.Xor => 3L * gate.Operands.Length,
        _ => gate.Operands.Length,
    });
}
