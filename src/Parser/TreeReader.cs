namespace GalileoTools.Parser;

/// <summary>Reads a tree from Galileo, Storm's JSON or Open-PSA XML, whichever the content is.</summary>
public static class TreeReader
{
    /// <summary>The largest file that is read, in bytes.</summary>
    internal const int MaxBytes = 256 << 20;

    /// <summary>Reads the bytes of a file. Bad input yields diagnostics, never an exception.</summary>
    public static ReadResult Read(ReadOnlyMemory<byte> content, ReadOptions? options = null) => throw new NotImplementedException();

    /// <summary>Reads decoded text. Bad input yields diagnostics, never an exception.</summary>
    public static ReadResult Parse(string text, ReadOptions? options = null) => throw new NotImplementedException();
}
