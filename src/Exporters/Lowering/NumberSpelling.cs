namespace GalileoTools.Exporters;

/// <summary>Spells the numbers of one file. Large trees repeat a few values, so it remembers the first ones.</summary>
/// <param name="spell">Spells a number, alone or in an expression.</param>
/// <param name="respell">Changes the text of an expression with parameters.</param>
internal sealed class NumberSpelling(Func<Rational, string> spell, Func<string, string>? respell = null)
{
    private const int Remembered = 4096;

    private readonly Dictionary<Quantity, string> _known = [];

    /// <summary>Exact numbers that Storm reads. In a tree with parameters it takes digits without a point for an integer that can overflow.</summary>
    public static NumberSpelling ForStorm(FaultTree tree, Func<string, string>? respell = null) => new(
        tree.Parameters.IsEmpty ? DecimalText.Exact : value => string.Join('/', DecimalText.Exact(value).Split('/').Select(WithPointIfLarge)),
        respell);

    /// <summary>Whether the value is written exactly: it is a short fraction, it stood in a file, or its decimal form ends.</summary>
    public static bool IsWrittenExactly(Element element, Rational value) =>
        DecimalText.IsShort(value)
        || (element.Span.Line > 0 ? DecimalText.Exact(value) : DecimalText.Finite(value)) is { Length: <= DecimalText.MaxLength };

    public string Of(Quantity quantity)
    {
        if (!_known.TryGetValue(quantity, out var text))
        {
            text = quantity.Format(spell, name => name);
            if (respell is not null && !quantity.IsConstant)
            {
                text = respell(text);
            }

            if (_known.Count < Remembered)
            {
                _known.Add(quantity, text);
            }
        }

        return text;
    }

    private static string WithPointIfLarge(string number) =>
        BigInteger.TryParse(number, CultureInfo.InvariantCulture, out var whole) && BigInteger.Abs(whole) > int.MaxValue ? $"{number}.0" : number;
}
