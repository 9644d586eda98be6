using System.Text.RegularExpressions;
using System.Text.Unicode;

namespace GalileoTools.Parser;

/// <summary>Turns a file's bytes into text: by its byte-order mark or XML declaration, else as UTF-8, else as Windows-1252.</summary>
internal static partial class TextDecoder
{
    private const int Windows1252 = 1252;

    /// <summary>The text, with a warning if the encoding is a guess or an error if the bytes are no text.</summary>
    public static (string Text, Diagnostic? Remark) Decode(ReadOnlySpan<byte> bytes)
    {
        if (bytes.Length > TreeReader.MaxBytes)
        {
            return Refuse(Codes.Limit, $"the file is larger than the limit of {TreeReader.MaxBytes >> 20} MB");
        }

        if (WideEncoding(bytes) is { } wide)
        {
            try
            {
                return (Tidy(wide.GetString(bytes)), null);
            }
            catch (DecoderFallbackException)
            {
                return Refuse(Codes.NotText, $"the file begins as {wide.WebName.ToUpperInvariant()} but is cut short or damaged");
            }
        }

        bytes = bytes.TrimEnd((byte)0);
        if (bytes is [0x1F, 0x8B, ..] or [0x50, 0x4B, 3, 4, ..])
        {
            return Refuse(Codes.NotText, "the file is compressed; unpack it first");
        }

        if (bytes.IndexOf((byte)0) is var zero and >= 0)
        {
            return Refuse(Codes.NotText, $"the file is binary or damaged: it has a NUL byte on line {bytes[..zero].Count((byte)'\n') + 1}");
        }

        if (DeclaredCodePage(bytes) is { } declared)
        {
            return (Tidy(declared.GetString(bytes)), null);
        }

        return Utf8.IsValid(bytes) ? (Tidy(Encoding.UTF8.GetString(bytes)), null) : Guess(bytes);
    }

    /// <summary>The text without a byte-order mark, and with a line feed for each carriage return that ends a line by itself.</summary>
    public static string Tidy(string text)
    {
        text = text.TrimStart('\uFEFF');
        return text.Contains('\r', StringComparison.Ordinal) ? LoneCarriageReturn().Replace(text, "\n") : text;
    }

    /// <summary>Windows-1252 throughout; or only for the stray bytes, if the file has a UTF-8 mark or most of what is not ASCII is UTF-8.</summary>
    private static (string, Diagnostic) Guess(ReadOnlySpan<byte> bytes)
    {
        var codePage = CodePagesEncodingProvider.Instance.GetEncoding(Windows1252)!;
        var mixed = new char[bytes.Length];
        var surplus = 0;
        var firstStray = -1;
        var read = 0;
        var written = 0;
        while (true)
        {
            Utf8.ToUtf16(bytes[read..], mixed.AsSpan(written), out var valid, out var characters, replaceInvalidSequences: false);
            read += valid;
            written += characters;
            surplus += valid - characters;
            if (read == bytes.Length)
            {
                break;
            }

            firstStray = firstStray < 0 ? read : firstStray;
            written += codePage.GetChars(bytes.Slice(read++, 1), mixed.AsSpan(written));
            surplus--;
        }

        var isMixed = surplus > 0 || bytes.StartsWith(Encoding.UTF8.Preamble);
        var before = Tidy((isMixed ? Encoding.UTF8 : codePage).GetString(bytes[..firstStray])).AsSpan();
        var span = new SourceSpan(before.Count('\n') + 1, before.Length - before.LastIndexOf('\n'), 1);
        var message = isMixed
            ? "the file is UTF-8 but for stray bytes, which are read as Windows-1252"
            : "the file is not UTF-8, so it is read as Windows-1252";
        var text = Tidy(isMixed ? new string(mixed, 0, written) : codePage.GetString(bytes));
        return (text, new Diagnostic(Severity.Warning, Codes.GuessedEncoding, message, span, "if names look wrong, save it as UTF-8"));
    }

    /// <summary>Without a mark, the zero bytes tell: every format begins with an ASCII character.</summary>
    public static Encoding? WideEncoding(ReadOnlySpan<byte> bytes) => bytes switch
    {
        [0xFF, 0xFE, 0, 0, ..] or [not 0, 0, 0, 0, not 0, 0, 0, 0, ..] =>
            new UTF32Encoding(bigEndian: false, byteOrderMark: false, throwOnInvalidCharacters: true),
        [0, 0, 0xFE, 0xFF, ..] or [0, 0, 0, not 0, 0, 0, 0, not 0, ..] =>
            new UTF32Encoding(bigEndian: true, byteOrderMark: false, throwOnInvalidCharacters: true),
        [0xFF, 0xFE, ..] or [not 0, 0, not 0, 0, ..] => new UnicodeEncoding(bigEndian: false, byteOrderMark: false, throwOnInvalidBytes: true),
        [0xFE, 0xFF, ..] or [0, not 0, 0, not 0, ..] => new UnicodeEncoding(bigEndian: true, byteOrderMark: false, throwOnInvalidBytes: true),
        _ => null,
    };

    private static Encoding? DeclaredCodePage(ReadOnlySpan<byte> bytes) => DeclaredName(bytes).ToUpperInvariant() switch
    {
        "" => null,
        "ISO-8859-1" or "LATIN1" => Encoding.Latin1,
        var name => CodePagesEncodingProvider.Instance.GetEncoding(name),
    };

    private static string DeclaredName(ReadOnlySpan<byte> bytes) =>
        bytes.StartsWith("<?xml"u8) ? XmlDeclaration().Match(Encoding.Latin1.GetString(bytes[..Math.Min(bytes.Length, 200)])).Groups[1].Value : "";

    private static (string, Diagnostic) Refuse(string code, string message) => ("", new Diagnostic(Severity.Error, code, message));

    [GeneratedRegex("\r(?!\n)")]
    private static partial Regex LoneCarriageReturn();

    [GeneratedRegex("""^<\?xml[^>]*encoding\s*=\s*["']([A-Za-z0-9_-]+)""")]
    private static partial Regex XmlDeclaration();
}
