namespace GalileoTools.Analysis.Static;

/// <summary>FORCE, after Aloul, Markov and Sakallah: each node moves to the middle of the gates that it belongs to, again and again.</summary>
internal static class ForceOrder
{
    private const int Rounds = 30;

    public static int[] Improve(Circuit circuit, int[] order)
    {
        var places = new double[circuit.Count];
        var pulls = new double[circuit.Count];
        var counts = circuit.Uses();
        counts[circuit.Root >> 1]--;
        for (var place = 0; place < order.Length; place++)
        {
            places[order[place]] = place;
        }

        var ranking = Enumerable.Range(1, circuit.Count - 1).ToArray();
        var gates = Array.FindAll(ranking, node => circuit[node].Kind is not Connective.Input);
        foreach (var gate in gates)
        {
            places[gate] = SumOfOperands(gate) / circuit[gate].Operands.Length;
            counts[gate]++;
        }

        for (var round = 0; round < Rounds; round++)
        {
            Array.Clear(pulls);
            foreach (var gate in gates)
            {
                var middle = (places[gate] + SumOfOperands(gate)) / (circuit[gate].Operands.Length + 1);
                pulls[gate] += middle / counts[gate];
                foreach (var operand in circuit[gate].Operands)
                {
                    pulls[operand >> 1] += middle / counts[operand >> 1];
                }
            }

            Array.Sort(ranking, (a, b) => pulls[a] != pulls[b] ? pulls[a].CompareTo(pulls[b]) : a - b);
            for (var rank = 0; rank < ranking.Length; rank++)
            {
                places[ranking[rank]] = rank;
            }
        }

        return Array.FindAll(ranking, node => circuit[node].Kind is Connective.Input);

        double SumOfOperands(int gate) => circuit[gate].Operands.Sum(operand => places[operand >> 1]);
    }
}
