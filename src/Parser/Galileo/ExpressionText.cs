using System.Diagnostics.CodeAnalysis;

namespace GalileoTools.Parser;

/// <summary>Reads a value in Galileo's syntax that another format holds as a string.</summary>
internal static class ExpressionText
{
    /// <param name="text">Such as <c>1/2</c> or <c>(x)/(1)</c>.</param>
    /// <param name="parameters">The names that it may use.</param>
    /// <param name="value">The value.</param>
    /// <param name="fault">Otherwise the cause, as a clause such as "the value 1/0 divides by zero".</param>
    public static bool TryEvaluate(string text, ICollection<string> parameters, [NotNullWhen(true)] out Quantity? value, [NotNullWhen(false)] out string? fault)
    {
        // The splitter knows a value by the equals sign before it.
        var diagnostics = new DiagnosticList();
        var splitter = new StatementSplitter($"={text}", Dialect.Storm, diagnostics);
        var expressions = new Expressions();
        value = null;
        if (splitter.MoveNext() && splitter.Tokens[^1].Chars.IsEmpty && splitter.Comments.Count == 0)
        {
            splitter.Tokens.RemoveAt(0);
            value = new StatementParser(splitter.Tokens).Parse(static parser => parser.standaloneValue()) is { } parsed
                ? expressions.Evaluate(parsed.expression, diagnostics)
                : null;
        }

        fault = diagnostics.HasErrors ? diagnostics.Sorted()[0].Message
            : value is null ? "the value is no number or expression"
            : expressions.Variables.Keys.FirstOrDefault(name => !parameters.Contains(name)) is { } unknown ? $"\"{unknown}\" is neither a number nor a declared parameter"
            : null;
        return fault is null && value is not null;
    }
}
