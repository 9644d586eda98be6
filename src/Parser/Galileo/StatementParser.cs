using Antlr4.Runtime;
using Antlr4.Runtime.Atn;
using Antlr4.Runtime.Dfa;
using Antlr4.Runtime.Misc;

namespace GalileoTools.Parser;

/// <summary>Runs the generated parser on one statement at a time, building no parse tree and stopping at the first error.</summary>
/// <remarks>
/// The outcome depends only on the types of the tokens, and the splitter puts the same token object in the same place of every statement.
/// So the result for one statement serves all later ones of that shape, and a file of a million statements is parsed a few times.
/// </remarks>
internal sealed class StatementParser
{
    public const int LongestRemembered = 128;
    private const int MostRemembered = 4096;

    private readonly Dictionary<string, GalileoParser.StatementContext>.AlternateLookup<ReadOnlySpan<char>> _byShape =
        new Dictionary<string, GalileoParser.StatementContext>(StringComparer.Ordinal).GetAlternateLookup<ReadOnlySpan<char>>();

    private readonly TokenList _stream;
    private readonly ParserOfThread _parser;

    /// <param name="tokens">The list that holds each statement in turn.</param>
    public StatementParser(List<Token> tokens)
    {
        _stream = new TokenList(tokens);
        _parser = new ParserOfThread(_stream) { BuildParseTree = false, ErrorHandler = new SilentBail() };
    }

    /// <summary>After a failure, the index of the token that does not fit.</summary>
    public int Offender { get; private set; }

    /// <summary>The statement, or null if the tokens are none.</summary>
    public GalileoParser.StatementContext? ParseStatement()
    {
        Span<char> shape = stackalloc char[_stream.Size <= LongestRemembered ? _stream.Size : 0];
        for (var index = 0; index < shape.Length; index++)
        {
            shape[index] = (char)_stream.At(index).Type;
        }

        if (!_byShape.TryGetValue(shape, out var statement))
        {
            statement = Parse(static parser => parser.statement());
            if (statement is not null && !shape.IsEmpty && _byShape.Dictionary.Count < MostRemembered)
            {
                _byShape[shape] = statement;
            }
        }

        return statement;
    }

    /// <summary>What the rule makes of the tokens, or null if they do not fit it.</summary>
    public T? Parse<T>(Func<GalileoParser, T> rule)
        where T : ParserRuleContext
    {
        _stream.Seek(0);
        try
        {
            return rule(_parser);
        }
        catch (ParseCanceledException failure)
        {
            Offender = _stream.IndexOf(((RecognitionException)failure.InnerException!).OffendingToken);
            return null;
        }
    }

    /// <summary>Keeps what it learns of the grammar's decisions for each thread, where the generated class shares that between all.</summary>
    private sealed class ParserOfThread : GalileoParser
    {
        [ThreadStatic]
        private static DFA[]? _decisions;

        public ParserOfThread(TokenList tokens)
            : base(tokens, TextWriter.Null, TextWriter.Null)
        {
            _decisions ??= [.. Enumerable.Range(0, _ATN.NumberOfDecisions).Select(decision => new DFA(_ATN.GetDecisionState(decision), decision))];
            Interpreter = new ParserATNSimulator(this, _ATN, _decisions, new PredictionContextCache()) { PredictionMode = PredictionMode.SLL };
        }
    }

    private sealed class SilentBail : BailErrorStrategy
    {
        public override void ReportError(Antlr4.Runtime.Parser recognizer, RecognitionException e)
        {
        }
    }
}
