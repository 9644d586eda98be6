using System.Text.RegularExpressions;
using GalileoTools.Parser;
using static GalileoTools.Parser.GalileoLexer;

namespace GalileoTools.Storm;

/// <summary>What Storm's parser would refuse or misread in a Galileo file that is read here without an error.</summary>
internal sealed partial class StormSpelling
{
    private readonly StormFindings _findings = new();
    private readonly HashSet<string> _parameters = new(StringComparer.Ordinal);
    private readonly HashSet<string> _gates = new(StringComparer.Ordinal);
    private readonly List<Token> _dependents = [];
    private readonly List<Token> _computedValues = [];
    private readonly Expressions _expressions = new(new DiagnosticList());
    private bool _hasTop;

    /// <param name="content">The file's bytes.</param>
    /// <param name="text">The same, decoded.</param>
    /// <param name="dialect">How the file is meant.</param>
    public static ImmutableArray<Diagnostic> Find(ReadOnlySpan<byte> content, string text, Dialect dialect)
    {
        var spelling = new StormSpelling();
        if (Obstacle(content) is { } obstacle)
        {
            spelling._findings.RefusesLayout(obstacle, default);
        }

        var statements = new StatementReader(text, dialect, new DiagnosticList());
        var layout = new StormLayout(spelling._findings);
        while (statements.MoveNext())
        {
            if (statements.Statement is { } statement)
            {
                layout.Check(statement);
                spelling.Check(statement);
            }
        }

        spelling.CheckWholeFile();
        return spelling._findings.All;
    }

    /// <summary>What Storm reads as a number in a tree without parameters: a decimal or a fraction.</summary>
    [GeneratedRegex(@"^\+?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][-+]?[0-9]+)?\z|^-[0-9.]+([eE][-+]?[0-9]+)?\z|^[0-9]+/[0-9]+\z")]
    public static partial Regex PlainNumber();

    /// <summary>What Storm, which takes bytes as they are, stumbles over before any statement; or null.</summary>
    private static string? Obstacle(ReadOnlySpan<byte> bytes) => TextDecoder.WideEncoding(bytes) switch
    {
        { } wide => $"a file in {wide.WebName.ToUpperInvariant()}",
        _ when bytes.StartsWith(Encoding.UTF8.Preamble) => "a byte-order mark",
        _ when bytes.TrimEnd((byte)'\r').Contains((byte)'\r') && !bytes.Contains((byte)'\n') => "lines that end in a carriage return alone",
        _ => null,
    };

    private void Check(Statement statement)
    {
        var tokens = statement.Tokens;
        foreach (var token in tokens)
        {
            if (token.IsQuoted && !token.Chars.StartsWith('"'))
            {
                _findings.Misreads("typographic quotes as part of the name", token);
                break;
            }
        }

        if (statement.IsHeader)
        {
            CheckHeader(tokens[0], tokens[1]);
        }
        else if (statement.Syntax.asGate is not null)
        {
            CheckGate(statement, tokens[0], tokens[1]);
        }
        else if (statement.Syntax.asBasicEvent is not null)
        {
            CheckEvent(statement, tokens[0]);
        }
        else if (statement.Syntax.asConstantEvent is not null)
        {
            _findings.Refuses("cnst", tokens[1]);
        }
    }

    private void CheckHeader(in Token keyword, in Token name)
    {
        CheckCase(keyword);
        if (keyword.Type == PARAM)
        {
            _parameters.Add(Names.Written(name).ToString());
        }
        else if (_hasTop)
        {
            _findings.Refuses("a second toplevel", keyword);
        }

        _hasTop |= keyword.Type == TOPLEVEL;
    }

    private void CheckGate(Statement statement, in Token name, in Token keyword)
    {
        CheckName(name);
        CheckCase(keyword);
        _gates.Add(Names.Written(name).ToString());
        if (keyword.Type is (>= NOT and <= INHIBIT) or BEFORE or SIMULT or SAND or (>= INSPECTION and <= REPAIR_UNIT)
            || keyword.Chars is "pand_i" or "pand-inc" or "pand-ex" or "por_i" or "por-inc" or "por-ex")
        {
            _findings.Refuses($"the gate type {keyword.Excerpt}", keyword);
        }

        if (keyword.Type is FDEP or PDEP)
        {
            _dependents.AddRange(statement.Tokens[statement.FirstInput..^1].Skip(1));
        }

        if (statement.Syntax.asGate.type.probability is { } probability)
        {
            CheckValue(statement[probability], _expressions.Evaluate(statement, probability), isInSecondWord: true);
        }
    }

    private void CheckEvent(Statement statement, in Token name)
    {
        CheckName(name);
        if (Names.Written(name).ContainsAny(StormNames.PatternCharacters))
        {
            _findings.Refuses($"the name {name.Excerpt}: it takes a basic event's name for a regular expression", name);
        }
        else if (!name.IsQuoted && statement.Tokens[1].Through(statement.Tokens[^2]).Chars.Contains(name.Chars, StringComparison.Ordinal))
        {
            _findings.Misreads($"this line: it deletes the unquoted name {name.Excerpt} wherever that occurs in it", name);
        }

        foreach (var (index, attribute) in statement.Syntax.asBasicEvent._attributes.Index())
        {
            var key = statement[attribute.key];
            var written = statement[attribute.expression];
            var value = _expressions.Evaluate(statement, attribute.expression);
            CheckCase(key);
            CheckValue(written, value, isInSecondWord: index == 0);
            var fault = key.Type switch
            {
                REPAIR or PRIO or MAINTAIN => $"the attribute {key.Text}, whatever its value",
                REPL when written.Chars is not "1" => "repl other than 1",
                PHASES when written.Chars.ContainsAnyExceptInRange('0', '9') => "phases that are not written in digits alone",
                DORM when value is { IsConstant: true } && value.Value > 1 => "dorm above 1",
                _ => null,
            };
            if (fault is not null)
            {
                _findings.Refuses(fault, key);
            }
        }
    }

    private void CheckName(in Token name)
    {
        var written = Names.Written(name);
        if (written.ContainsAny(' ', '\t') || written.Contains("//", StringComparison.Ordinal) || written.Contains("/*", StringComparison.Ordinal))
        {
            _findings.Refuses($"the name {name.Excerpt}: blanks and comment marks count even within quotes", name);
        }
        else if (name.Chars is "toplevel" or "param")
        {
            _findings.Misreads($"the unquoted name {name.Text} as a keyword", name);
        }
    }

    private void CheckCase(in Token keyword)
    {
        if (keyword.Chars.ContainsAnyInRange('A', 'Z') && keyword.Type is not (INSPECTION or REPLACEMENT))
        {
            _findings.RefusesLayout($"{keyword.Excerpt}: its keywords are in lower case", keyword.Span);
        }
    }

    private void CheckValue(in Token written, Quantity? value, bool isInSecondWord)
    {
        if (value is { IsConstant: true } && !PlainNumber().IsMatch(written.Chars))
        {
            _computedValues.Add(written);
        }
        else if (value?.Parameters.FirstOrDefault(name => !_parameters.Contains(name)) is { } early)
        {
            _findings.Refuses($"the parameter {early} before its param line", written);
        }
        else if (isInSecondWord && written.Chars.Contains("of", StringComparison.Ordinal))
        {
            _findings.Refuses($"{written.Excerpt} here: the \"of\" in it makes it take the line for a voting gate", written);
        }
    }

    private void CheckWholeFile()
    {
        foreach (var dependent in _dependents.Where(dependent => _gates.Contains(Names.Written(dependent).ToString())))
        {
            _findings.Refuses($"the gate {dependent.Excerpt} as a dependent", dependent);
        }

        foreach (var value in _computedValues.Where(_ => _parameters.Count == 0))
        {
            _findings.Refuses($"the expression {value.Excerpt} in a tree without parameters", value);
        }
    }
}
