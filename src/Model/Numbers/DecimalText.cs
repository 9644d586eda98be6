namespace GalileoTools.Model;

/// <summary>Reads and writes exact numbers, alike in every locale.</summary>
internal static class DecimalText
{
    public const int MaxLength = 2000;
    public const int MaxExponent = 2000;

    /// <summary>So many significant digits tell any two doubles apart.</summary>
    public const int DigitsOfDouble = 17;

    private static readonly BigInteger LongestPart = BigInteger.Pow(10, 18);

    /// <summary>Whether both parts of the fraction have at most 18 digits.</summary>
    public static bool IsShort(Rational value) => BigInteger.Abs(value.Numerator) < LongestPart && value.Denominator < LongestPart;

    /// <summary>Reads <c>1</c>, <c>.5</c>, <c>5.</c>, <c>-1E-3</c> or <c>1/3</c>.</summary>
    public static bool TryParse(ReadOnlySpan<char> text, out Rational value)
    {
        var slash = text.IndexOf('/');
        if (slash < 0)
        {
            return TryParseDecimal(text, out value);
        }

        if (TryParseDecimal(text[..slash], out value) && TryParseDecimal(text[(slash + 1)..], out var divisor) && !divisor.IsZero)
        {
            value /= divisor;
            return true;
        }

        return false;
    }

    /// <summary>The value as a decimal where it has a finite one, otherwise as a fraction.</summary>
    public static string Exact(Rational value) =>
        Finite(value) ?? string.Create(CultureInfo.InvariantCulture, $"{value.Numerator}/{value.Denominator}");

    /// <summary>The value as a decimal, or null if its decimal form does not end.</summary>
    public static string? Finite(Rational value)
    {
        var twos = (int)BigInteger.TrailingZeroCount(value.Denominator);
        var rest = value.Denominator >> twos;
        var fives = 0;
        for (; (rest % 5).IsZero; rest /= 5)
        {
            fives++;
        }

        if (!rest.IsOne)
        {
            return null;
        }

        var places = Math.Max(twos, fives);
        var digits = (BigInteger.Abs(value.Numerator) * BigInteger.Pow(10, places) / value.Denominator).ToString(CultureInfo.InvariantCulture);
        return (value.Sign < 0 ? "-" : "") + PlacePoint(digits, places);
    }

    /// <summary>The nearest number with at most that many significant decimal digits.</summary>
    public static Rational Round(Rational value, int significantDigits)
    {
        if (value.IsZero)
        {
            return value;
        }

        var size = value.Sign < 0 ? -value : value;
        var magnitude = (int)Math.Floor(BigInteger.Log10(size.Numerator) - BigInteger.Log10(size.Denominator)) + 1;
        while (size < ((Rational)10).Pow(magnitude))
        {
            magnitude--;
        }

        var unit = ((Rational)10).Pow(magnitude + 1 - significantDigits);
        var units = (size / unit) + new Rational(1, 2);
        return unit * (units.Numerator / units.Denominator * value.Sign);
    }

    private static string PlacePoint(string digits, int places) => (places - digits.Length) switch
    {
        _ when places == 0 => digits,
        < 0 => digits.Insert(digits.Length - places, "."),
        < 6 => $"0.{digits.PadLeft(places, '0')}",
        var zeros => string.Create(CultureInfo.InvariantCulture, $"{(digits.Length > 1 ? digits.Insert(1, ".") : digits)}e-{zeros + 1}"),
    };

    private static bool TryParseDecimal(ReadOnlySpan<char> text, out Rational value)
    {
        value = default;
        var exponent = 0;
        if (text.IndexOfAny('e', 'E') is var mark and >= 0)
        {
            if (!int.TryParse(text[(mark + 1)..], NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out exponent))
            {
                return false;
            }

            text = text[..mark];
        }

        if (text.Length > MaxLength || exponent is > MaxExponent or < -MaxExponent)
        {
            return false;
        }

        var negative = text.StartsWith('-');
        text = negative || text.StartsWith('+') ? text[1..] : text;
        if (text.IndexOf('.') is var point and >= 0)
        {
            exponent -= text.Length - point - 1;
            text = string.Concat(text[..point], text[(point + 1)..]);
        }

        if (text.IsEmpty || text.ContainsAnyExceptInRange('0', '9'))
        {
            return false;
        }

        var digits = BigInteger.Parse(text, NumberStyles.None, CultureInfo.InvariantCulture) * (negative ? -1 : 1);
        value = exponent >= 0 ? digits * BigInteger.Pow(10, exponent) : new Rational(digits, BigInteger.Pow(10, -exponent));
        return true;
    }
}
