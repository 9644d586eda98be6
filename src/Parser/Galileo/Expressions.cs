using static GalileoTools.Parser.GalileoParser;

namespace GalileoTools.Parser;

/// <summary>Works out the values of one file exactly. Equal text gives the same object.</summary>
internal sealed class Expressions(DiagnosticList diagnostics)
{
    private const int MaxBits = 1 << 15;
    private const int MostCached = 1 << 16;
    private const long FreeWork = 1_000_000;
    private const int WorkPerCharacter = 20;

    private readonly Dictionary<string, Quantity>.AlternateLookup<ReadOnlySpan<char>> _known =
        new Dictionary<string, Quantity>(StringComparer.Ordinal).GetAlternateLookup<ReadOnlySpan<char>>();

    // Products of sums grow exponentially, so the work on parameters is kept in proportion to the text.
    private long _workLeft = FreeWork;

    /// <summary>Each parameter that a value has used, and where first.</summary>
    public OrderedDictionary<string, SourceSpan> Variables { get; } = new(StringComparer.Ordinal);

    /// <summary>The value, or null after an error.</summary>
    public Quantity? Evaluate(Statement statement, SumContext expression)
    {
        var whole = statement[expression];
        if (_known.TryGetValue(whole.Chars, out var value))
        {
            return value;
        }

        try
        {
            _workLeft += WorkPerCharacter * whole.Chars.Length;
            value = Sum(statement, expression);
            if (value.IsConstant && !value.IsZero && !double.IsNormal(value.ToDouble()))
            {
                throw new OverflowException("a number other than 0 must lie between 1e-307 and 1e308 in size");
            }

            if (_known.Dictionary.Count < MostCached)
            {
                _known[whole.Chars] = value;
            }

            return value;
        }
        catch (FormatException) when (whole.Chars.Contains(','))
        {
            var message = $"the value {whole.Excerpt} holds a comma, which may mark decimals or separate";
            diagnostics.Error(Codes.DecimalComma, message, whole.Span, "write decimals with a point, and separate by blanks");
        }
        catch (Exception failure) when (failure is FormatException or DivideByZeroException)
        {
            var fault = failure is FormatException ? failure.Message : "divides by zero";
            diagnostics.Error(Codes.BadNumber, $"the value {whole.Excerpt} {fault}", whole.Span);
        }
        catch (OverflowException failure)
        {
            diagnostics.Error(Codes.Limit, $"the value {whole.Excerpt} is past a limit: {failure.Message}", whole.Span);
        }

        return null;
    }

    private Quantity Sum(Statement statement, SumContext sum)
    {
        var value = Product(statement, sum._terms[0]);
        for (var index = 1; index < sum._terms.Count; index++)
        {
            value = Apply(value, sum._operators[index - 1].Type, Product(statement, sum._terms[index]));
        }

        return value;
    }

    private Quantity Product(Statement statement, ProductContext product)
    {
        var value = Factor(statement, product._factors[0]);
        for (var index = 1; index < product._factors.Count; index++)
        {
            value = Apply(value, product._operators[index - 1].Type, Factor(statement, product._factors[index]));
        }

        return value;
    }

    private Quantity Factor(Statement statement, FactorContext factor)
    {
        var value = factor switch
        {
            { inner: { } inner } => Sum(statement, inner),
            { variable: { } variable } => Variable(statement[variable]),
            _ => Number(statement[factor.number]),
        };
        if (factor.exponent is { } exponent)
        {
            value = Power(value, statement[exponent], factor.exponentSign is null ? TIMES : DIVIDE);
        }

        return factor.sign?.Type == MINUS ? Apply(Quantity.Zero, MINUS, value) : value;
    }

    private static Quantity Number(Token number) => DecimalText.TryParse(number.Chars, out var value)
        ? value
        : throw new OverflowException($"a number may have {DecimalText.MaxLength} digits and an exponent up to {DecimalText.MaxExponent}");

    private Quantity Variable(Token word)
    {
        if (!Names.IsParameter(word.Chars))
        {
            throw new FormatException("is not a number");
        }

        Variables.TryAdd(word.Text, word.Span);
        return Quantity.Parameter(word.Text);
    }

    private Quantity Power(Quantity basis, Token exponent, int operation)
    {
        if (!int.TryParse(exponent.Chars, NumberStyles.None, CultureInfo.InvariantCulture, out var count) || count > Polynomial.MaxDegree)
        {
            throw new FormatException($"has an exponent that is no whole number up to {Polynomial.MaxDegree}");
        }

        return Enumerable.Repeat(basis, count).Aggregate(Quantity.One, (power, factor) => Apply(power, operation, factor));
    }

    private Quantity Apply(Quantity left, int operation, Quantity right)
    {
        var isSimpleSum = operation is PLUS or MINUS && left.Denominator.Terms.Length + right.Denominator.Terms.Length == 2;
        _workLeft -= isSimpleSum ? Size(left) + Size(right) : Size(left) * Size(right);
        if (_workLeft < 0)
        {
            _workLeft = 0;
            throw new OverflowException("the expression grows too large when it is multiplied out");
        }

        var result = operation switch { PLUS => left + right, MINUS => left - right, TIMES => left * right, _ => left / right };
        return Terms(result).Any(term => Bits(term) > MaxBits) ? throw new OverflowException($"an exact number may have {MaxBits} bits") : result;
    }

    private static long Size(Quantity value) => Terms(value).Sum(term => 1 + (term.Factors.Length / 8) + (Bits(term) / 256));

    private static IEnumerable<Polynomial.Term> Terms(Quantity value) => value.Numerator.Terms.Concat(value.Denominator.Terms);

    private static long Bits(Polynomial.Term term) => term.Coefficient.Numerator.GetBitLength() + term.Coefficient.Denominator.GetBitLength();
}
