using Antlr4.Runtime;
using Antlr4.Runtime.Atn;
using Antlr4.Runtime.Dfa;
using Antlr4.Runtime.Misc;

namespace GalileoTools.Parser;

/// <summary>Runs the generated parser on one statement at a time, building no parse tree and stopping at the first error.</summary>
internal sealed class StatementParser
{
    [ThreadStatic]
    private static DFA[]? _decisionsOfThread;

    private readonly TokenList _stream;
    private readonly GalileoParser _parser;

    /// <param name="tokens">The list that holds each statement in turn.</param>
    public StatementParser(List<Token> tokens)
    {
        var rules = GalileoParser._ATN;
        _decisionsOfThread ??= [.. Enumerable.Range(0, rules.NumberOfDecisions).Select(decision => new DFA(rules.GetDecisionState(decision), decision))];
        _stream = new TokenList(tokens);
        _parser = new GalileoParser(_stream, TextWriter.Null, TextWriter.Null) { BuildParseTree = false, ErrorHandler = new SilentBail() };
        _parser.Interpreter = new ParserATNSimulator(_parser, rules, _decisionsOfThread, new PredictionContextCache()) { PredictionMode = PredictionMode.SLL };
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

    private sealed class SilentBail : BailErrorStrategy
    {
        public override void ReportError(Antlr4.Runtime.Parser recognizer, RecognitionException e)
        {
        }
    }
}
