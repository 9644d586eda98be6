using Antlr4.Runtime;
using Antlr4.Runtime.Atn;
using Antlr4.Runtime.Dfa;
using Antlr4.Runtime.Misc;

namespace GalileoTools.Parser;

/// <summary>Runs the generated parser on one statement at a time, building no parse tree and stopping at the first error.</summary>
internal sealed class StatementParser
{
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
