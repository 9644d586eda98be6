namespace GalileoTools.Markov;

/// <summary>Numbers the exact rates and probabilities, so that equal ones are equal integers and each sum or product is worked out once.</summary>
internal sealed class WeightTable
{
    public const int Zero = 0;
    public const int One = 1;

    private readonly OrderedDictionary<Quantity, int> _numbers = new() { [Quantity.Zero] = Zero, [Quantity.One] = One };
    private readonly Dictionary<long, int> _sums = [];
    private readonly Dictionary<long, int> _products = [];

    public Quantity this[int weight] => _numbers.GetAt(weight).Key;

    public int Intern(Quantity value)
    {
        _numbers.TryAdd(value, _numbers.Count, out var number);
        return number;
    }

    public int Add(int a, int b) => _sums.TryGetValue(Pair(a, b), out var sum) ? sum : _sums[Pair(a, b)] = Intern(this[a] + this[b]);

    public int Multiply(int a, int b) => a == One ? b : Product(a, b);

    private int Product(int a, int b) =>
        _products.TryGetValue(Pair(a, b), out var product) ? product : _products[Pair(a, b)] = Intern(this[a] * this[b]);

    // A long hashes as the XOR of its halves, so the pair is scrambled, reversibly, first.
    private static long Pair(int a, int b) => (long)LabelledGraph.Mix(((ulong)Math.Min(a, b) << 32) | (uint)Math.Max(a, b));
}
