using System.Text.RegularExpressions;
using GalileoTools.Analysis.ClosedForms;

namespace GalileoTools.Exporters;

/// <summary>One <c>align*</c> environment, for amsmath with amssymb or for KaTeX.</summary>
/// <remarks>It avoids \left, across which no line can break, and spacing macros, of which KaTeX expands only a thousand.</remarks>
internal sealed partial class LatexNotation(ImmutableArray<string> parameters) : ReadingNotation(parameters)
{
    private const int Width = 84;
    private const string Thin = @"\ ";

    private bool _isSpaced;

    public override string Infinity => @"\infty";

    public override string Given => @"\mid";

    public override string Approximately => @"\approx";

    public override string Differs => @"\not=";

    protected override string Times => Gap + Thin;

    public override string Group(string inner) => $@"\bigl({inner}\bigr)";

    public override Printed Quotient(Printed dividend, Printed divisor) => Measure(dividend.Text) + Measure(divisor.Text) > Width
        ? new($@"{Within(dividend, Binding.Product)}{Gap}\big/ {Within(divisor, Binding.Symbol)}", Binding.Product, dividend.IsNegative)
        : new($@"\frac{{{Unbroken(dividend.Text)}}}{{{Unbroken(divisor.Text)}}}", IsNegative: dividend.IsNegative);

    public override Printed Power(Printed basis, int exponent)
    {
        var hasExponent = basis.Text.EndsWith('}') && basis.Text.Contains('^', StringComparison.Ordinal);
        return new($"{(hasExponent ? Group(basis.Text) : Within(basis, Binding.Symbol))}^{{{exponent}}}");
    }

    public override Printed Exp(Printed exponent) =>
        new(Measure(exponent.Text) > Width / 2 ? $@"\exp{Group(exponent.Signed)}" : $"e^{{{Unbroken(exponent.Signed)}}}");

    public override Printed Number(Rational value) => DecimalText.Finite(value)?.Split('e') switch
    {
        ["1", var exponent] => new Printed($"10^{{{exponent}}}", Binding.Product),
        [var digits, var exponent] => new Printed($@"{digits} \cdot 10^{{{exponent}}}", Binding.Product),
        _ => base.Number(value),
    };

    public override string Function(char letter, string subscript, bool isDormant) =>
        $"{letter}{(isDormant ? @"^{\mathrm{d}}" : "")}_{{{subscript}}}";

    public override string Indexed(string symbol, string subscript) =>
        $"{(symbol is [var letter, var digit and >= '0' and <= '9'] ? $"{letter}^{{({digit})}}" : Spelled(symbol))}_{{{subscript}}}";

    public override Printed Conjunction(IEnumerable<string> names) => new(string.Join($@"{Gap}\cdot ", names), Binding.Product);

    public override string Name(string element) => $@"\text{{{Escaped(element)}}}";

    public override Printed Integral(Printed integrand, string variable, string upper)
    {
        var factor = integrand.IsNegative ? Group(integrand.Signed) : Within(integrand, Binding.Product);
        return new($@"\int_0^{{{upper}}} {factor}{Thin}\mathrm{{d}}{variable}");
    }

    public override string Temporal(TemporalTerm term, IReadOnlyList<string> operands) => term.Kind switch
    {
        TemporalOperator.DormantEvent => $@"{operands[0]}_{{\mathrm{{d}}}}",
        TemporalOperator.ActiveEvent => $@"{operands[0]}_{{\mathrm{{a}}}}",
        TemporalOperator.Or => operands.Count == 0 ? @"\mathit{NEVER}" : string.Join($"{Gap}+ ", operands),
        TemporalOperator.And => operands.Count == 0 ? @"\mathit{ALWAYS}" : string.Join($@"{Gap}\cdot ", operands),
        TemporalOperator.Before => $@"{operands[0]} \lhd {operands[1]}",
        TemporalOperator.BeforeOrWith => $@"{operands[0]} \unlhd {operands[1]}",
        TemporalOperator.AtLeast => $@"\mathrm{{atleast}}_{{{term.Threshold}}}{Group(string.Join($",{Gap}", operands))}",
        TemporalOperator.Xor => $@"\mathrm{{xor}}{Group(string.Join($",{Gap}", operands))}",
        _ => $@"\lnot{Group(operands[0])}",
    };

    public override void Note(FormattableString prose) => Row($@"\text{{{string.Format(
        CultureInfo.InvariantCulture, prose.Format, [.. prose.GetArguments().Select(mathematics => $"${Unbroken($"{mathematics}")}$")])}}}");

    public override void Equation(string left, string right, string relation = "=")
    {
        foreach (var (number, line) in Wrapped($"{Unbroken(left)} {relation} {right}", Width, Measure).Index())
        {
            Row(number == 0 ? line : $@"\hskip2em {{}}{(line.StartsWith(Thin, StringComparison.Ordinal) ? $@"\cdot {line[Thin.Length..]}" : line)}");
        }
    }

    public override void Space() => _isSpaced = true;

    public override string Finish() => $"\\begin{{align*}}\n{Page}\n\\end{{align*}}\n";

    protected override string Spelled(string symbol) => symbol switch
    {
        [_] => symbol,
        [var letter, >= '0' and <= '9', ..] => $"{letter}_{{{symbol[1..]}}}",
        _ => $@"\mathrm{{{symbol}}}",
    };

    protected override string Parameter(string name) => name is [not 'e'] && char.IsAsciiLetter(name[0]) ? name : $@"\textit{{{Escaped(name)}}}";

    private static string Unbroken(string text) => text.Replace(Gap, ' ');

    /// <summary>About how many characters show.</summary>
    private static int Measure(string text) => Markup().Replace(text, "").Length;

    /// <summary>Only letters and digits that every engine sets stand for themselves. Anything unusual is spelled by its code point.</summary>
    private static string Escaped(string name) => string.Concat(name.EnumerateRunes().Select(rune => rune.Value switch
    {
        '_' or '#' or '$' or '%' or '&' or '{' or '}' or ' ' => $"\\{rune}",
        '\\' => @"\textbackslash{}",
        '^' => @"\textasciicircum{}",
        '~' => @"\textasciitilde{}",
        '<' => @"\textless{}",
        '>' => @"\textgreater{}",
        '|' => @"\textbar{}",
        '-' or '\'' => $"{{{rune}}}",
        > ' ' and <= '~' and not ('`' or '"') => rune.ToString(),
        < 0x100 when Rune.IsLetter(rune) && rune.Value is >= 'À' and not ('Ð' or 'ð' or 'Þ' or 'þ') => rune.ToString(),
        _ => string.Create(CultureInfo.InvariantCulture, $"[U+{rune.Value:X4}]"),
    }));

    [GeneratedRegex(@"\\[a-z]+|[\\{}_^ \u0001]")]
    private static partial Regex Markup();

    private void Row(string content)
    {
        var lineBreak = _isSpaced ? " \\\\[2ex]\n" : " \\\\\n";
        Page.Append(Page.Length == 0 ? "" : lineBreak).Append("& ").Append(content);
        _isSpaced = false;
    }
}
