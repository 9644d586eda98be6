using Antlr4.Runtime;
using Antlr4.Runtime.Misc;

namespace GalileoTools.Parser;

/// <summary>Shows ANTLR a list of tokens as a stream.</summary>
internal sealed class TokenList(List<Token> tokens) : ITokenStream
{
    private static readonly Token End = new("", TokenConstants.EOF, 0, 0, 0, 0);

    public int Index { get; private set; }

    public int Size => tokens.Count;

    public string SourceName => IntStreamConstants.UnknownSourceName;

    public ITokenSource? TokenSource => null;

    public void Consume() => Index++;

    public void Seek(int index) => Index = index;

    public int LA(int i) => At(Index + i - 1).Type;

    public IToken LT(int k) => At(k > 0 ? Index + k - 1 : Index + k);

    public IToken Get(int i) => At(i);

    /// <summary>The token's index, or that of the last token.</summary>
    public int IndexOf(IToken token) => tokens.IndexOf((Token)token) is var index and >= 0 ? index : tokens.Count - 1;

    public int Mark() => 0;

    public void Release(int marker)
    {
    }

    // ANTLR asks for text only to word its own messages, which are not used.
    public string GetText() => "";

    public string GetText(Interval interval) => "";

    public string GetText(RuleContext ctx) => "";

    public string GetText(IToken start, IToken stop) => "";

    public Token At(int index) => (uint)index < (uint)tokens.Count ? tokens[index] : End;
}
