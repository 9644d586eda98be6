namespace GalileoTools.Analysis.Static;

/// <summary>Rewrites a circuit so that it shares less, which yields more modules and smaller diagrams.</summary>
internal static class Simplification
{
    private const int MostRounds = 12;
    private const int MostEdgesRewritten = 2_000_000;

    public static Circuit Apply(Circuit circuit)
    {
        var edges = circuit.Uses().Sum();
        for (var (round, before) = (0, 0); round < MostRounds && edges != before && (long)round * edges < MostEdgesRewritten; round++)
        {
            circuit = Flattening.Apply(ConstantPropagation.Apply(circuit));
            circuit = Flattening.Apply(CircuitFactoring.Apply(circuit));
            circuit = Flattening.Apply(Grouping.Apply(circuit));
            (before, edges) = (edges, circuit.Uses().Sum());
        }

        return circuit;
    }
}
