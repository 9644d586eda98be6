namespace GalileoTools.Analysis.Static;

/// <summary>A new circuit that is being made from an old one, node by node from the bottom up.</summary>
internal sealed class CircuitCopy(Circuit source)
{
    private readonly int[] _image = new int[source.Count];

    public Circuit Target => field ??= new Circuit(source.Count + (source.Count / 4));

    /// <summary>The uses of each old node.</summary>
    public int[] Uses { get; } = source.Uses();

    public bool HasUnused => Uses.AsSpan(1).Contains(0);

    /// <summary>The new literal for an old one.</summary>
    public int this[int literal] => _image[literal >> 1] ^ (literal & 1);

    /// <summary>The circuit without the nodes that the root does not depend on.</summary>
    public static Circuit Trim(Circuit circuit)
    {
        var copy = new CircuitCopy(circuit);
        return copy.HasUnused ? copy.Run(copy.Unchanged) : circuit;
    }

    /// <summary>The circuit with each input replaced by a literal that <paramref name="replace"/> makes from its number.</summary>
    public static Circuit Substitute(Circuit circuit, Func<Circuit, int, int> replace)
    {
        var copy = new CircuitCopy(circuit);
        return Trim(copy.Run(node => circuit[node] is (Connective.Input, var number, _) ? replace(copy.Target, number) : copy.Unchanged(node)));
    }

    public int[] Of(int[] literals) => Array.ConvertAll(literals, literal => this[literal]);

    /// <summary>The operands of an old AND that is in use; none for any other node.</summary>
    public int[] Conjuncts(int node) => Uses[node] > 0 && source[node].Kind is Connective.And ? source[node].Operands : [];

    public int Unchanged(int node) => Target.Like(source[node], Of(source[node].Operands));

    /// <summary>Rewrites just the marked nodes. Without any, it gives the old circuit.</summary>
    public Circuit Run(bool[] isMarked, Func<int, int> rewrite) =>
        isMarked.Contains(true) ? Run(node => isMarked[node] ? rewrite(node) : Unchanged(node)) : source;

    /// <summary>Asks for the new literal of each node in use.</summary>
    public Circuit Run(Func<int, int> rewrite)
    {
        for (var node = 1; node < source.Count; node++)
        {
            if (Uses[node] > 0)
            {
                _image[node] = rewrite(node);
            }
        }

        Target.Root = this[source.Root];
        return Target;
    }
}
