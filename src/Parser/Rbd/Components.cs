using static GalileoTools.Parser.GalileoLexer;

namespace GalileoTools.Parser;

/// <summary>Some attributes of a component, in Galileo's syntax.</summary>
/// <param name="Text">Such as <c>lambda=1 dorm=0</c>.</param>
/// <param name="Span">Where they come from.</param>
/// <param name="IsVerbatim">Whether the file holds that very text there.</param>
internal readonly record struct AttributeText(string Text, SourceSpan Span, bool IsVerbatim);

/// <summary>Reads the basic events of a diagram, in components and in dynamic blocks, with Galileo's attributes in Storm's reading.</summary>
internal sealed class Components
{
    private readonly DiagnosticList _diagnostics;
    private readonly StatementParser _parser = new();
    private readonly BasicEventReader _events;
    private readonly BasicEventReader _eventsWithChance;

    public Components(DiagnosticList diagnostics)
    {
        _diagnostics = diagnostics;
        Expressions = new Expressions(diagnostics);
        _events = new BasicEventReader(Dialect.Storm, Expressions, diagnostics);
        _eventsWithChance = new BasicEventReader(Dialect.DftCalc, Expressions, diagnostics);
    }

    public Expressions Expressions { get; }

    /// <summary>The first event with both <c>lambda</c> and <c>prob</c>, which only a repairable tree from DFTCalc carries.</summary>
    public Element? FirstWithChance { get; private set; }

    /// <summary>The event, or null after an error.</summary>
    public (Element, Spelling)? Read(string name, SourceSpan span, IReadOnlyList<AttributeText> attributes)
    {
        if (attributes.Count == 0)
        {
            throw new MarkupFault(Codes.NoDistribution, $"the component \"{name}\" has no distribution", span, "give it a rate or a probability");
        }

        // An Open-PSA event without a probability has a parameter of its own name, which would read as a difference in prob=e-1.
        var isOwnParameter = name is [var first, ..] && (char.IsLetter(first) || first == '_') && !Names.IsParameter(name)
            && attributes.Any(each => each.Text == $"prob={name}");
        List<Token> tokens = [new($"\"{name}\"", QUOTED, 0, name.Length + 2, span.Line, span.Column)];
        foreach (var each in attributes)
        {
            Scan(isOwnParameter && each.Text == $"prob={name}" ? each with { Text = "prob=0" } : each, tokens);
        }

        tokens.Add(tokens[^1] with { Type = LINE_END, Start = tokens[^1].End, Column = tokens[^1].Column + tokens[^1].Span.Length });
        if (_parser.Parse(tokens) is not { } statement)
        {
            _diagnostics.Add(SyntaxErrors.Explain(tokens, _parser.Offender));
            return null;
        }

        if (statement.Syntax.asBasicEvent is null)
        {
            throw new MarkupFault(Codes.UnknownAttribute, $"\"{name}\" has the unknown attribute {tokens[1].Excerpt}", tokens[1].Span);
        }

        if (Read(name, statement) is not var (element, spelling))
        {
            return null;
        }

        if (isOwnParameter)
        {
            Expressions.Variables.TryAdd(name, attributes[0].Span);
            element = element with { Distribution = new Distribution.Probability(Quantity.Parameter(name)) };
        }

        return (element, spelling);
    }

    /// <summary>The event that a statement defines, or null after an error.</summary>
    public (Element, Spelling)? Read(string name, Statement statement)
    {
        var attributes = statement.Syntax.asBasicEvent._attributes;
        if (!attributes.Any(each => each.key.Type == PROB) || !attributes.Any(each => each.key.Type == LAMBDA))
        {
            return _events.Read(name, statement);
        }

        if (_eventsWithChance.Read(name, statement) is not var (element, spelling))
        {
            return null;
        }

        FirstWithChance ??= element;
        element = spelling.OmitsDormancy ? element with { Dormancy = Quantity.One } : element;
        return (spelling.Chance is { } chance ? element.WithAttribute("prob", chance.ToString()) : element, spelling);
    }

    private static void Scan(AttributeText attributes, List<Token> tokens)
    {
        var faults = new DiagnosticList();
        var splitter = new StatementSplitter(attributes.Text, Dialect.Storm, faults);
        if (splitter.MoveNext())
        {
            tokens.AddRange(splitter.Tokens.SkipLast(1).Select(token => token with
            {
                Line = attributes.Span.Line,
                Column = attributes.Span.Column + (attributes.IsVerbatim ? token.Start : 0),
            }));
        }

        if (splitter.MoveNext())
        {
            throw new MarkupFault(Codes.Syntax, "the line goes on after a semicolon", attributes.Span, "separate attributes by blanks");
        }

        if (faults.Sorted() is [var fault, ..])
        {
            throw new MarkupFault(fault.Code, fault.Message, attributes.Span, fault.Hint);
        }
    }
}
