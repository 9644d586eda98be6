using Antlr4.Runtime;
using Antlr4.Runtime.Atn;
using Antlr4.Runtime.Dfa;

namespace GalileoTools.Parser;

/// <summary>Finds the longest token at a place in a string, by the lexer rules of the grammar.</summary>
/// <remarks>
/// ANTLR builds a deterministic automaton as it goes. This class, and no other, walks that directly, and keeps its edges for characters
/// beyond ASCII, which ANTLR would work out anew each time. docs/performance.md says what either saves. A test holds it to the generated lexer.
/// </remarks>
internal sealed class Scanner : LexerATNSimulator
{
    private const int MostWideEdges = 200_000;

    [ThreadStatic]
    private static Scanner? _ofThread;

    private readonly Dictionary<(int State, char Character), DFAState> _wideEdges = [];
    private readonly AntlrInputStream _unused = new(";");
    private readonly DFAState _start;

    private Scanner()
        : base(GalileoLexer._ATN, [new DFA(GalileoLexer._ATN.modeToStartState[0], 0)], new PredictionContextCache())
    {
        Match(_unused, Lexer.DEFAULT_MODE);
        _start = decisionToDFA[Lexer.DEFAULT_MODE].s0;
    }

    /// <summary>Each thread keeps its automaton from file to file.</summary>
    public static Scanner OfThread => _ofThread ??= new Scanner();

    /// <summary>The token's type and where it ends. The grammar has a token for every character.</summary>
    public (int Type, int End) Longest(string text, int start)
    {
        var state = _start;
        var type = TokenConstants.InvalidType;
        var end = start + 1;
        for (var index = start; index < text.Length; index++)
        {
            var character = text[index];
            var edges = state.edges;
            state = (edges is not null && character < edges.Length ? edges[character] : null) ?? Follow(state, character);
            if (ReferenceEquals(state, ERROR))
            {
                break;
            }

            if (state.isAcceptState)
            {
                type = state.prediction;
                end = index + 1;
            }
        }

        return (type, end);
    }

    private DFAState Follow(DFAState state, char character)
    {
        if (!_wideEdges.TryGetValue((state.stateNumber, character), out var target))
        {
            target = ComputeTargetState(_unused, state, character);
            if (character > MAX_DFA_EDGE && _wideEdges.Count < MostWideEdges)
            {
                _wideEdges.Add((state.stateNumber, character), target);
            }
        }

        return target;
    }
}
