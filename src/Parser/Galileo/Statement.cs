using System.Runtime.InteropServices;
using Antlr4.Runtime;

namespace GalileoTools.Parser;

/// <summary>A statement that fits the grammar.</summary>
/// <param name="Syntax">What the parser made of its shape. The indexers give the text that stands at a place of it.</param>
/// <param name="Tokens">Its tokens without the gaps, of which the last is its end. The next statement reuses the list.</param>
internal readonly record struct Statement(GalileoParser.StatementContext Syntax, List<Token> Tokens)
{
    public Token this[IToken token] => Tokens[token.TokenIndex];

    public Token this[ParserRuleContext rule] => this[rule.Start].Through(this[rule.Stop]);

    public bool IsEmpty => Tokens.Count == 1;

    public bool IsHeader => Syntax is { asTopLevel: not null } or { asParameter: not null };

    public bool IsStray => Syntax.asStrayInputs is not null;

    /// <summary>The inputs reach from this index to the end.</summary>
    public int FirstInput => Syntax switch
    {
        { asGate: { } gate } => gate.type.Stop.TokenIndex + 1,
        { asStrayInputs: not null } => 0,
        _ => Tokens.Count - 1,
    };

    public ReadOnlySpan<Token> Inputs => CollectionsMarshal.AsSpan(Tokens)[FirstInput..^1];
}
