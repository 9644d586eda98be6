using System.Text.RegularExpressions;

namespace GalileoTools.Exporters;

/// <summary>
/// Python in pure ASCII, and the program that is being written in it. A name from the tree is only ever a string or part of a checked identifier.
/// </summary>
internal sealed partial class PythonNotation : Notation
{
    private const int Width = 100;

    /// <summary>Python's compiler recurses along a chain of operators, so a longer one becomes a list.</summary>
    private const int LongestChain = 40;

    private const string Reserved =
        "False None True and as assert async await break class continue def del elif else except finally for from global if import in is "
        + "lambda nonlocal not or pass raise return try while with yield "
        + "t exp D math sum min max float either grid law events Exponential Erlang Weibull LogNormal AtStart "
        + "failed_at dormant active before before_or_with at_least holds_not odd NEVER ALWAYS reliability ArithmeticError";

    private readonly StringBuilder _program = new();
    private readonly FreshNames _names = new(Reserved.Split(' ').Concat(Enumerable.Range(1, 64).Select(end => $"t{end}")));
    private readonly OrderedDictionary<string, string> _parameters = [];
    private readonly bool _isDecimal;

    /// <param name="parameters">The tree's parameters.</param>
    /// <param name="isDecimal">Whether numbers are <c>Decimal</c>s and not floats.</param>
    public PythonNotation(ImmutableArray<string> parameters, bool isDecimal)
    {
        _isDecimal = isDecimal;
        foreach (var parameter in parameters)
        {
            _parameters[parameter] = Identifier("", parameter);
        }
    }

    public static string Literal(string text) => $"\"{string.Concat(text.EnumerateRunes().Select(rune => rune.Value switch
    {
        '"' or '\\' => $"\\{rune}",
        >= ' ' and <= '~' => rune.ToString(),
        <= 0xFFFF => string.Create(CultureInfo.InvariantCulture, $"\\u{rune.Value:x4}"),
        _ => string.Create(CultureInfo.InvariantCulture, $"\\U{rune.Value:x8}"),
    }))}\"";

    public static Printed Call(string function, IEnumerable<string> arguments) => new($"{function}({string.Join($",{Gap}", arguments)})");

    public static Printed List(IEnumerable<string> items) => new($"[{string.Join($",{Gap}", items)}]");

    public static string OnOneLine(Printed value) => value.Signed.Replace(Gap, ' ');

    /// <summary>These arguments, then the parameters.</summary>
    public string Arguments(params IEnumerable<string> first) => string.Join(", ", first.Concat(_parameters.Values));

    /// <summary>A new identifier that recalls the name. Those of the fixed code begin with an underscore, or are reserved.</summary>
    public string Identifier(string prefix, string name)
    {
        var plain = Unusual().Replace(prefix + name, "_");
        return _names.Take(char.IsAsciiLetter(plain.FirstOrDefault()) ? plain : $"p{plain}");
    }

    public override Printed Sum(IReadOnlyList<Printed> terms) => terms.Count > LongestChain ? Listed("sum", terms) : base.Sum(terms);

    public override Printed Product(IReadOnlyList<Printed> factors) =>
        factors.Count > LongestChain ? Listed("math.prod", factors) : base.Product(factors);

    public override Printed Power(Printed basis, int exponent) => new($"{Within(basis, Binding.Symbol)}**{exponent}");

    public override Printed Number(Rational value) => DecimalText.Finite(value) switch
    {
        _ when !_isDecimal || (value.IsInteger && value < 1_000_000) => base.Number(value),
        { } finite => new Printed($"D(\"{finite}\")"),
        null => Quotient(new Printed($"D(\"{DecimalText.Exact(value.Numerator)}\")"), Number(value.Denominator)),
    };

    public void Lines(string text) => _program.Append(text).Append('\n');

    /// <summary>A statement that ends in an expression, over several lines if it is long.</summary>
    public void Statement(int depth, string start, Printed value, string end = "")
    {
        var indent = new string(' ', 4 * depth);
        var lines = Wrapped(value.Signed, Width, piece => piece.Length);
        var expression = lines is [var only] ? only : $"(\n{string.Concat(lines.Select(line => $"{indent}    {line}\n"))}{indent})";
        Lines($"{indent}{start} {expression}{end}");
    }

    /// <summary>The program, followed by the fixed code that it needs.</summary>
    public string Finish(params IEnumerable<string> fixedCode) =>
        string.Join("\n\n", fixedCode.Select(file => EmbeddedText.Read(typeof(PythonNotation), file)).Prepend(_program.ToString()));

    /// <summary>The beginning of a program for the failure probability.</summary>
    public void Preamble(string top, string imports)
    {
        var settings = string.Concat(_parameters.Values.Select(name => $" {name}=VALUE"));
        Lines("\"\"\"The failure probability of a fault tree, written by galileo.\n");
        Lines($"As a script: python3 FILE TIME...{settings}\n\"\"\"\n\n{imports}\n");
        Lines($"TOP_EVENT = {Literal(top)}\nPARAMETERS = [{string.Join(", ", _parameters.Values.Select(Literal))}]");
    }

    /// <summary>The head of a function for the user.</summary>
    public void Function(string name, string summary, params IEnumerable<string> arguments) =>
        Lines($"\n\ndef {name}({Arguments(arguments)}):\n    \"\"\"{summary}\"\"\"");

    protected override string Parameter(string name) => _parameters[name];

    private static Printed Listed(string function, IReadOnlyList<Printed> items) => Call(function, [List(items.Select(item => item.Signed)).Text]);

    [GeneratedRegex("[^A-Za-z0-9_]")]
    private static partial Regex Unusual();
}
