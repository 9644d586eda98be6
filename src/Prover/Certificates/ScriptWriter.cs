namespace GalileoTools.Prover;

/// <summary>Writes SMT-LIB commands, and numbers the symbols that they bring in. Names from the trees appear in comments only.</summary>
internal sealed class ScriptWriter(TextWriter writer, string prefix)
{
    private int _count;

    /// <summary>Text that cannot end its comment.</summary>
    public static string Comment(string name) =>
        $"; {string.Concat(name.Select(letter => letter is >= ' ' and <= '~' ? $"{letter}" : $"\\u{(int)letter:x4}"))}";

    /// <summary>An "and" or "or" of any number of terms.</summary>
    public static string Join(string connective, IEnumerable<string> terms) => terms.ToList() switch
    {
        [] => connective == "and" ? "true" : "false",
        [var only] => only,
        var all => $"({connective} {string.Join(' ', all)})",
    };

    public string Define(string sort, string term, string? comment) => Introduce(symbol => $"(define-fun {symbol} () {sort} {term})", comment);

    public string Declare(string comment) => Introduce(symbol => $"(declare-const {symbol} Real)", comment);

    public void Assert(string term) => writer.Write($"(assert {term})\n");

    private string Introduce(Func<string, string> command, string? comment)
    {
        var symbol = $"{prefix}{++_count}";
        writer.Write($"{command(symbol)}{(comment is null ? "" : $" {Comment(comment)}")}\n");
        return symbol;
    }
}
