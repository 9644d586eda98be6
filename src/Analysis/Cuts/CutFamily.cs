using GalileoTools.Analysis.Static;

namespace GalileoTools.Analysis.Cuts;

/// <summary>A family of sets of literals: a zero-suppressed diagram in which a variable may stand for the whole family of a module.</summary>
/// <remarks>A literal is twice an element's index, plus one if the element must not have failed. Terms come after those that they refer to.</remarks>
internal sealed class CutFamily(DiagramBudget budget)
{
    public const int Empty = 0;
    public const int Unit = 1;

    private readonly List<FamilyTerm> _terms = [default, default];

    public int Root { get; set; }

    public int TermCount => _terms.Count;

    public DiagramBudget Budget => budget;

    public bool HasNegations => _terms.Exists(term => term.IsLiteral && (term.Literal & 1) == 1);

    public FamilyTerm this[int term] => _terms[term];

    public int Add(int factor, int low, int high)
    {
        if (factor == Empty || high == Empty)
        {
            return low;
        }

        _terms.Add(_terms.Count < budget.NodeLimit ? new FamilyTerm(factor, low, high) : throw budget.Exceeded());
        return _terms.Count - 1;
    }

    /// <summary>For each term, the sum over its sets of the product over their literals, in any semiring.</summary>
    public T[] Fold<T>(T zero, T one, Func<int, T> literal, Func<T, T, T, T> lowPlusFactorTimesHigh)
    {
        var values = new T[_terms.Count];
        values[Empty] = zero;
        values[Unit] = one;
        for (var index = Unit + 1; index < values.Length; index++)
        {
            var term = _terms[index];
            var factor = term.IsLiteral ? literal(term.Literal) : values[term.Factor];
            values[index] = lowPlusFactorTimesHigh(values[term.Low], factor, values[term.High]);
            budget.Tick();
        }

        return values;
    }

    /// <summary>For each term, the size of its smallest and of its largest set.</summary>
    public (int Least, int Most)[] Orders() => Fold<(int Least, int Most)>(
        (int.MaxValue / 2, 0), (0, 0), _ => (1, 1), (low, factor, high) =>
            (Math.Min(low.Least, factor.Least + high.Least), Math.Max(low.Most, factor.Most + high.Most)));

    public BigInteger Count()
    {
        // A count can have a million digits, so each is dropped after its last use.
        var counts = new BigInteger[_terms.Count];
        var lastUse = new int[_terms.Count];
        for (var index = Unit + 1; index <= Root; index++)
        {
            lastUse[_terms[index].Low] = lastUse[_terms[index].High] = lastUse[Math.Max(_terms[index].Factor, Empty)] = index;
        }

        counts[Unit] = 1;
        lastUse[Unit] = 0;
        for (var index = Unit + 1; index <= Root; index++)
        {
            var term = _terms[index];
            counts[index] = counts[term.Low] + (term.IsLiteral ? counts[term.High] : counts[term.Factor] * counts[term.High]);
            foreach (var used in (ReadOnlySpan<int>)[term.Low, term.High, Math.Max(term.Factor, Empty)])
            {
                counts[used] = lastUse[used] == index ? default : counts[used];
            }

            budget.Tick();
        }

        return counts[Root];
    }

    /// <summary>The sets of the low term, and each union of a set of the factor with one of the high term.</summary>
    /// <param name="Factor">A term, or the bitwise complement of a single literal.</param>
    /// <param name="Low">A term.</param>
    /// <param name="High">A term.</param>
    internal readonly record struct FamilyTerm(int Factor, int Low, int High)
    {
        public bool IsLiteral => Factor < 0;

        public int Literal => ~Factor;
    }
}
