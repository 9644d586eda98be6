using GalileoTools.Model;
using GalileoTools.Parser;

namespace GalileoTools.Support;

/// <summary>Trees for tests, which must be free of errors.</summary>
public static class Trees
{
    public static FaultTree Parse(string text, ReadOptions? options = null) => Valid(TreeReader.Parse(text, options));

    public static FaultTree Load(string path, ReadOptions? options = null) => Valid(TreeReader.Read(File.ReadAllBytes(path), options));

    private static FaultTree Valid(ReadResult result) =>
        result.Tree ?? throw new InvalidDataException(string.Join('\n', result.Diagnostics.Select(diagnostic => diagnostic.Message)));
}
