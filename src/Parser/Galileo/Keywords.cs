namespace GalileoTools.Parser;

/// <summary>The keywords as messages offer them.</summary>
internal static class Keywords
{
    public static IReadOnlyList<string> Gates { get; } =
        "and or KofN pand por before simult wsp csp hsp spare fdep pdep=p seq mutex sand not nand nor xor iff inhibit".Split(' ');

    public static IEnumerable<string> Attributes => Enumerable.Range(GalileoLexer.LAMBDA, GalileoLexer.MAINTAIN - GalileoLexer.LAMBDA + 1).Select(Of);

    /// <summary>The spelling of a token type that has only one.</summary>
    public static string Of(int type) => GalileoLexer.DefaultVocabulary.GetLiteralName(type).Trim('\'');
}
