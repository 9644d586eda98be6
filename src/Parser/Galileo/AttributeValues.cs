using static GalileoTools.Parser.GalileoParser;

namespace GalileoTools.Parser;

/// <summary>The attributes of the basic event that is being read, by the token type of their key.</summary>
internal sealed class AttributeValues(Dialect dialect, Expressions expressions, DiagnosticList diagnostics)
{
    private readonly (SourceSpan Span, Quantity? Value)[] _byKey = new (SourceSpan, Quantity?)[MAINTAIN - LAMBDA + 1];

    public Quantity? this[int key] => _byKey[key - LAMBDA].Value;

    public SourceSpan SpanOf(int key) => _byKey[key - LAMBDA].Span;

    /// <summary>Takes the attributes of the next event. False after an error.</summary>
    public bool Load(string name, Statement statement)
    {
        Array.Clear(_byKey);
        var attributes = statement.Syntax.asBasicEvent._attributes;
        var isSound = true;
        for (var index = 0; index < attributes.Count; index++)
        {
            isSound &= Add(name, statement, attributes[index]);
        }

        return isSound;
    }

    /// <summary>The attribute as a whole number from 1, which is also its default; null after an error.</summary>
    public int? Count(string name, int key)
    {
        if (this[key] is not { } value)
        {
            return 1;
        }

        if (value is { IsConstant: true, Value: { IsInteger: true, Sign: > 0 } } && value.Value <= TreeDraft.MaxElements)
        {
            return (int)value.Value.Numerator;
        }

        var message = $"\"{name}\" has {Keywords.Of(key)}={value}, which is no whole number from 1 to the limit of {TreeDraft.MaxElements}";
        diagnostics.Error(Codes.OutOfRange, message, SpanOf(key));
        return null;
    }

    private bool Add(string name, Statement statement, AttributeContext attribute)
    {
        var key = statement[attribute.key];
        if (key.Type == WORD)
        {
            var hint = Suggestion.Nearest(key.Text, Keywords.Attributes, word => word) is { } nearest
                ? $"did you mean {nearest}?"
                : $"the attributes are {string.Join(", ", Keywords.Attributes)}";
            diagnostics.Add(ForeignKeywords.Refusal(key, statement.Tokens[0])
                ?? new Diagnostic(Severity.Error, Codes.UnknownAttribute, $"\"{name}\" has the unknown attribute {key.Excerpt}", key.Span, hint));
            return false;
        }

        if (expressions.Evaluate(statement, attribute.expression) is not { } value)
        {
            return false;
        }

        if (this[key.Type] is { } first)
        {
            var isAmbiguous = dialect is Dialect.DftCalc && first != value;
            var consequence = isAmbiguous ? ", with different values" : "; as in Storm, the first counts";
            var message = $"\"{name}\" has {Keywords.Of(key.Type)} twice{consequence}";
            diagnostics.Add(new Diagnostic(isAmbiguous ? Severity.Error : Severity.Warning, Codes.RepeatedAttribute, message, key.Span));
            return !isAmbiguous;
        }

        if (dialect is Dialect.DftCalc && statement[attribute.expression.Start] is { Chars: ['.', ..] } number)
        {
            var message = $"{number.Excerpt} is read as 0{number.Excerpt}, while DFTCalc skips the point";
            diagnostics.WarnOnce(".", Codes.ReadDifferently, message, number.Span, "put a 0 before the point");
        }

        _byKey[key.Type - LAMBDA] = (key.Span, value);
        return true;
    }
}
