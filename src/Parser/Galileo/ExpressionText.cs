namespace GalileoTools.Parser;

/// <summary>Reads a value in Galileo's syntax that another format holds as a string.</summary>
internal sealed class ExpressionText(ICollection<string> parameters)
{
    private readonly StatementParser _parser = new();

    /// <param name="text">Such as <c>1/2</c> or <c>(x)/(1)</c>.</param>
    /// <param name="refusal">Makes the exception from the cause, a clause such as "the value 1/0 divides by zero".</param>
    public Quantity Evaluate(string text, Func<string, Exception> refusal)
    {
        var diagnostics = new DiagnosticList();
        var splitter = new StatementSplitter($"event rate={text}", Dialect.Storm, diagnostics);
        var expressions = new Expressions(diagnostics);
        var isAlone = splitter.MoveNext() && splitter.Tokens[^1].Type == GalileoLexer.LINE_END && splitter.Comments.Count == 0;
        var value = isAlone && _parser.Parse(splitter.Tokens) is { Syntax.asBasicEvent._attributes: [var only] } statement
            ? expressions.Evaluate(statement, only.expression)
            : null;
        if (diagnostics.HasErrors || value is null || splitter.MoveNext())
        {
            throw refusal(diagnostics.HasErrors ? diagnostics.Sorted()[0].Message : "the value is no number or expression");
        }

        var unknown = expressions.Variables.Keys.FirstOrDefault(name => !parameters.Contains(name));
        return unknown is null ? value : throw refusal($"\"{unknown}\" is neither a number nor a declared parameter");
    }
}
