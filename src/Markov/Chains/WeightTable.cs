namespace GalileoTools.Markov;

/// <summary>Numbers the exact rates and probabilities, so that equal ones are equal integers and each sum or product is worked out once.</summary>
internal sealed class WeightTable
{
    public const int Zero = 0;
    public const int One = 1;

    private readonly List<Quantity> _values = [Quantity.Zero, Quantity.One];
    private readonly Dictionary<Quantity, int> _numbers = new() { [Quantity.Zero] = Zero, [Quantity.One] = One };
    private readonly Dictionary<long, int> _sums = [];
    private readonly Dictionary<long, int> _products = [];

    public Quantity this[int weight] => _values[weight];

    public int Intern(Quantity value)
    {
        if (_numbers.TryAdd(value, _values.Count))
        {
            _values.Add(value);
            return _values.Count - 1;
        }

        return _numbers[value];
    }

    public int Add(int a, int b) => _sums.TryGetValue(Pair(a, b), out var sum) ? sum : _sums[Pair(a, b)] = Intern(_values[a] + _values[b]);

    public int Multiply(int a, int b) =>
        a == One ? b
        : _products.TryGetValue(Pair(a, b), out var product) ? product
        : _products[Pair(a, b)] = Intern(_values[a] * _values[b]);

    // A long hashes as the XOR of its halves, so the pair is scrambled, reversibly, first.
    private static long Pair(int a, int b) => (long)LabelledGraph.Mix(((ulong)Math.Min(a, b) << 32) | (uint)Math.Max(a, b));
}
