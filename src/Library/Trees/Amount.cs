using System.Diagnostics.CodeAnalysis;

namespace GalileoTools.Library;

/// <summary>An exact number, or an expression in a tree's parameters, such as <c>2 * Amount.Parameter("wear")</c>.</summary>
public sealed class Amount
{
    internal Amount(Quantity quantity) => Quantity = quantity;

    /// <summary>The nearest double, or null while it holds a parameter.</summary>
    public double? Value => Quantity.IsConstant ? Quantity.ToDouble() : null;

    internal Quantity Quantity { get; }

    /// <summary>The shortest decimal that gives this number, so that 0.1 is exactly a tenth.</summary>
    public static implicit operator Amount(double value) =>
        double.IsFinite(value) ? new(Rational.FromDouble(value)) : throw new ArgumentOutOfRangeException(nameof(value), "a value must be finite");

    /// <summary>The exact sum.</summary>
    public static Amount operator +(Amount a, Amount b) => new(a.Quantity + b.Quantity);

    /// <summary>The exact difference.</summary>
    public static Amount operator -(Amount a, Amount b) => new(a.Quantity - b.Quantity);

    /// <summary>The exact product.</summary>
    public static Amount operator *(Amount a, Amount b) => new(a.Quantity * b.Quantity);

    /// <summary>The exact quotient.</summary>
    public static Amount operator /(Amount a, Amount b) => new(a.Quantity / b.Quantity);

    /// <summary>The parameter of that name.</summary>
    public static Amount Parameter(string name) => new(Quantity.Parameter(name));

    /// <summary>Reads a decimal or a fraction exactly, such as <c>2.5e-6</c> or <c>1/3</c>.</summary>
    public static bool TryParse(string text, [NotNullWhen(true)] out Amount? amount)
    {
        amount = DecimalText.TryParse(text, out var value) ? new Amount(value) : null;
        return amount is not null;
    }

    /// <summary>The exact value, in Galileo's syntax.</summary>
    public override string ToString() => Quantity.ToString();
}
