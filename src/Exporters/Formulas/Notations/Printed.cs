namespace GalileoTools.Exporters;

/// <summary>How loosely the outermost operator of an expression binds.</summary>
internal enum Binding
{
    Symbol,
    Product,
    Sum,
}

/// <summary>The text of an expression. The sign of a product is kept apart, so that a sum can turn it into a subtraction.</summary>
internal readonly record struct Printed(string Text, Binding Binding = Binding.Symbol, bool IsNegative = false)
{
    public static Printed One => new("1");

    public string Signed => IsNegative ? $"-{Text}" : Text;

    public Printed Negated => this with { IsNegative = !IsNegative };
}
