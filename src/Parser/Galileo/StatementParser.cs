using System.Runtime.InteropServices;
using Antlr4.Runtime;
using Antlr4.Runtime.Atn;
using Antlr4.Runtime.Misc;
using static GalileoTools.Parser.GalileoParser;

namespace GalileoTools.Parser;

/// <summary>Runs the generated parser on the shape of a statement, which is the types of its tokens, up to the first error.</summary>
/// <remarks>A file of a million statements has few shapes, and each is parsed once. docs/performance.md says what that saves.</remarks>
internal sealed class StatementParser
{
    private const int LongestRemembered = 128;
    private const int MostRemembered = 4096;

    // If that many names of one type in a row fit, they are inputs, and so are any further ones.
    private const int NamesThatSettle = 3;

    // The files of a folder have the same few shapes.
    [ThreadStatic]
    private static Dictionary<string, StatementContext>? _known;

    private readonly Dictionary<string, StatementContext>.AlternateLookup<ReadOnlySpan<char>> _byShape =
        (_known ??= new(StringComparer.Ordinal)).GetAlternateLookup<ReadOnlySpan<char>>();

    /// <summary>After a failure, the index of the token that does not fit.</summary>
    public int Offender { get; private set; }

    /// <summary>The statement, or null if the tokens are none.</summary>
    public Statement? Parse(List<Token> tokens)
    {
        var length = LengthOfShape(CollectionsMarshal.AsSpan(tokens));
        var shape = length <= LongestRemembered ? stackalloc char[length] : new char[length];
        for (var index = 0; index < length - 1; index++)
        {
            shape[index] = (char)tokens[index].Type;
        }

        shape[^1] = (char)tokens[^1].Type;
        if (!_byShape.TryGetValue(shape, out var syntax))
        {
            syntax = ParseShape(shape);
            if (syntax is not null && length <= LongestRemembered && _byShape.Dictionary.Count < MostRemembered)
            {
                _byShape[shape] = syntax;
            }
        }

        return syntax is null ? null : new Statement(syntax, tokens);
    }

    /// <summary>The shape leaves out the rest of a long list of inputs.</summary>
    private static int LengthOfShape(ReadOnlySpan<Token> tokens)
    {
        var firstOfRun = tokens.Length - 1;
        while (firstOfRun > 0 && tokens[firstOfRun - 1].Type is QUOTED or WORD && tokens[firstOfRun - 1].Type == tokens[^2].Type)
        {
            firstOfRun--;
        }

        return Math.Min(tokens.Length, firstOfRun + NamesThatSettle + 1);
    }

    private StatementContext? ParseShape(ReadOnlySpan<char> shape)
    {
        List<IToken> types = [];
        foreach (var type in shape)
        {
            types.Add(new CommonToken(type == COMMA ? WORD : type));
        }

        var parser = new GalileoParser(new BufferedTokenStream(new ListTokenSource(types)), TextWriter.Null, TextWriter.Null)
        {
            BuildParseTree = false,
            ErrorHandler = new BailErrorStrategy(),
            Interpreter = { PredictionMode = PredictionMode.SLL },
        };
        try
        {
            return parser.statement();
        }
        catch (ParseCanceledException failure)
        {
            Offender = ((RecognitionException)failure.InnerException!).OffendingToken.TokenIndex;
            return null;
        }
    }
}
