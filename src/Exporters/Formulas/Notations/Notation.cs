using GalileoTools.Analysis.ClosedForms;

namespace GalileoTools.Exporters;

/// <summary>The arithmetic of one syntax. By default it is that of a programming language.</summary>
internal abstract class Notation
{
    /// <summary>Marks where a long line may break, before an operator. No name holds it, since control characters are spelled out.</summary>
    protected const char Gap = '\u0001';

    protected virtual string Times => $"{Gap}* ";

    public virtual string Group(string inner) => $"({inner})";

    public virtual Printed Sum(IReadOnlyList<Printed> terms) => terms.Count == 1 ? terms[0] : new(
        string.Concat(terms.Select((term, place) => place == 0 ? term.Signed : $"{Gap}{(term.IsNegative ? '-' : '+')} {term.Text}")), Binding.Sum);

    public virtual Printed Product(IReadOnlyList<Printed> factors)
    {
        var shown = factors.Where(factor => factor.Text != "1").DefaultIfEmpty(Printed.One).ToList();
        var isNegative = factors.Count(factor => factor.IsNegative) % 2 == 1;
        return shown.Count == 1 && !(isNegative && shown[0].Binding is Binding.Sum)
            ? shown[0] with { IsNegative = isNegative }
            : new Printed(string.Join(Times, shown.Select(factor => Within(factor, Binding.Product))), Binding.Product, isNegative);
    }

    public Printed Difference(Printed minuend, Printed subtrahend) => Sum([minuend, Product([Printed.One.Negated, subtrahend])]);

    /// <summary>The product, with equal factors gathered into powers.</summary>
    public Printed Powers(IEnumerable<Printed> factors) =>
        Product([.. factors.GroupBy(factor => factor).Select(same => Raised(same.Key, same.Count()))]);

    public virtual Printed Quotient(Printed dividend, Printed divisor) =>
        new($"{Within(dividend, Binding.Product)}/{Within(divisor, Binding.Symbol)}", Binding.Product, dividend.IsNegative);

    public abstract Printed Power(Printed basis, int exponent);

    public virtual Printed Exp(Printed exponent) => new($"exp({exponent.Signed})");

    public Printed Of(Coefficient value) => value.Divisors.IsEmpty ? Of(value.Numerator) : Quotient(
        Of(value.Numerator), Product([.. value.Divisors.GroupBy(divisor => divisor).Select(same => Raised(Of(same.Key), same.Count()))]));

    public Printed Of(Polynomial polynomial) => polynomial.Terms.IsEmpty ? new Printed("0") : Sum(
    [
        .. polynomial.Terms.OrderBy(term => term.Coefficient.Sign < 0).Select(term => Product(
        [
            term.Coefficient.Sign < 0 ? Number(-term.Coefficient).Negated : Number(term.Coefficient),
            .. term.Factors.GroupBy(name => name).Select(same => Raised(new Printed(Parameter(same.Key)), same.Count())),
        ])),
    ]);

    public Printed Raised(Printed basis, int exponent) =>
        exponent == 1 ? basis : Power(basis, exponent) with { IsNegative = basis.IsNegative && exponent % 2 == 1 };

    /// <summary>The expression, without its sign, fit to stand where nothing may bind more loosely than this.</summary>
    public string Within(Printed inner, Binding loosest) => inner.Binding > loosest ? Group(inner.Text) : inner.Text;

    /// <summary>A number that is not negative.</summary>
    public virtual Printed Number(Rational value) =>
        DecimalText.Finite(value) is { } finite ? new Printed(finite) : Quotient(Number(value.Numerator), Number(value.Denominator));

    protected abstract string Parameter(string name);

    /// <summary>Splits an expression at its gaps into lines of about this width.</summary>
    protected static List<string> Wrapped(string text, int width, Func<string, int> measure)
    {
        var lines = new List<string>();
        var line = new StringBuilder();
        var used = 0;
        foreach (var piece in Pieces(text, piece => measure(piece) <= width))
        {
            if (used > 0 && used + measure(piece) > width)
            {
                lines.Add(line.ToString());
                line = new StringBuilder();
                used = 0;
            }

            line.Append(used > 0 ? " " : "").Append(piece);
            used += measure(piece) + 1;
        }

        return [.. lines, line.ToString()];
    }

    /// <summary>What does not fit a line is cut at its outermost gaps, between terms sooner than between factors.</summary>
    private static IEnumerable<string> Pieces(string text, Func<string, bool> fits)
    {
        var gaps = new List<(int Place, int Rank)>();
        var depth = 0;
        for (var place = 0; place < text.Length; place++)
        {
            depth += text[place] switch { '(' => 2, ')' => -2, _ => 0 };
            if (text[place] == Gap)
            {
                gaps.Add((place, text[place + 1] is '+' or '-' ? depth : depth + 1));
            }
        }

        if (gaps.Count == 0 || fits(text))
        {
            return [text.Replace(Gap, ' ')];
        }

        var outermost = gaps.Min(gap => gap.Rank);
        List<int> cuts = [-1, .. gaps.Where(gap => gap.Rank == outermost).Select(gap => gap.Place), text.Length];
        return cuts.Zip(cuts.Skip(1), (start, end) => text[(start + 1)..end]).SelectMany(piece => Pieces(piece, fits));
    }
}
