using System.Runtime.CompilerServices;
using System.Security;

namespace GalileoTools.Reports;

/// <summary>A piece of SVG or HTML, made from an interpolated string. Every string in a hole is escaped, so a name cannot become markup.</summary>
[InterpolatedStringHandler]
internal readonly struct Markup(int literalLength, int formattedCount)
{
    private readonly StringBuilder _text = new(literalLength + (8 * formattedCount));

    /// <summary>Text of the program's own, such as a style sheet, which must not be escaped.</summary>
    public static Markup Trusted(string text)
    {
        var markup = new Markup(text.Length, 0);
        markup.AppendLiteral(text);
        return markup;
    }

    public static Markup Join(IEnumerable<Markup> pieces) => Trusted(string.Concat(pieces));

    /// <summary>The piece if the condition holds, and otherwise nothing.</summary>
    public static Markup If(bool condition, Markup piece) => condition ? piece : default;

    public void AppendLiteral(string literal) => _text.Append(literal);

    public void AppendFormatted(string? text) => _text.Append(SecurityElement.Escape(VisibleText.Of(text ?? "")));

    public void AppendFormatted(int number) => _text.Append(CultureInfo.InvariantCulture, $"{number}");

    /// <summary>A coordinate, to a tenth of a pixel. Adding zero turns -0 into 0.</summary>
    public void AppendFormatted(double coordinate) => _text.Append(CultureInfo.InvariantCulture, $"{Math.Round(coordinate, 1) + 0.0}");

    public void AppendFormatted(Markup piece) => _text.Append(piece._text);

    public override string ToString() => _text?.ToString() ?? "";
}

internal static class MarkupWriting
{
    /// <summary>Writes the piece as a line.</summary>
    public static void Put(this TextWriter writer, Markup piece)
    {
        writer.Write(piece.ToString());
        writer.Write('\n');
    }
}
