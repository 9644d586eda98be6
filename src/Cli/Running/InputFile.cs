using GalileoTools.Parser;

namespace GalileoTools.Cli;

/// <summary>One file to work on.</summary>
/// <param name="Path">As the user gave it, or below the folder that the user gave; <c>-</c> for standard input.</param>
/// <param name="RelativePath">The path below that folder, or null for a file named directly.</param>
internal sealed record InputFile(string Path, string? RelativePath = null)
{
    private static readonly string[] Extensions = [".dft", ".gal", ".json", ".xml"];

    public bool IsStandardInput => Path == "-";

    public string DisplayName => IsStandardInput ? "<stdin>" : Path;

    /// <summary>The file itself, or all trees in the folder and below, in ordinal order. Leaves out an output folder that lies inside.</summary>
    public static List<InputFile> Find(string path, string? outputFolder = null)
    {
        if (!Directory.Exists(path))
        {
            return path == "-" || File.Exists(path) ? [new InputFile(path)] : throw new UsageException($"{path}: no such file or folder");
        }

        var inside = AsFolder(path);
        var skipped = outputFolder is null ? null : AsFolder(outputFolder);
        var options = new EnumerationOptions { RecurseSubdirectories = true, IgnoreInaccessible = false };
        var walk = new System.IO.Enumeration.FileSystemEnumerable<string>(inside, (ref entry) => entry.ToFullPath(), options)
        {
            ShouldIncludePredicate = (ref entry) =>
                !entry.IsDirectory && Extensions.Contains(System.IO.Path.GetExtension(entry.FileName).ToString(), StringComparer.OrdinalIgnoreCase),
            ShouldRecursePredicate = (ref entry) => !entry.Attributes.HasFlag(FileAttributes.ReparsePoint) && AsFolder(entry.ToFullPath()) != skipped,
        };
        List<InputFile> files =
        [
            .. walk.Select(file => file[inside.Length..]).Order(StringComparer.Ordinal)
                .Select(relative => new InputFile(System.IO.Path.Join(path, relative), relative)),
        ];
        return files.Count > 0 ? files : throw new UsageException($"{path} holds no file that ends in {string.Join(", ", Extensions)}");
    }

    public ReadOnlyMemory<byte> ReadBytes(Terminal terminal)
    {
        using var source = IsStandardInput ? terminal.OpenInput() : File.OpenRead(Path);
        var known = source.CanSeek ? source.Length : 0;
        var content = new byte[known > TreeReader.MaxBytes ? throw TooLarge() : known + 1];
        var length = 0;
        while ((length += source.ReadAtLeast(content.AsSpan(length), content.Length - length, throwOnEndOfStream: false)) == content.Length)
        {
            var larger = Math.Min(Math.Max(2 * length, 1 << 16), TreeReader.MaxBytes + 1);
            Array.Resize(ref content, length > TreeReader.MaxBytes ? throw TooLarge() : larger);
        }

        return content.AsMemory(0, length);
    }

    private static RefusalException TooLarge() => new($"the file is larger than the limit of {TreeReader.MaxBytes >> 20} MB");

    private static string AsFolder(string path) =>
        System.IO.Path.GetFullPath(path).TrimEnd(System.IO.Path.DirectorySeparatorChar) + System.IO.Path.DirectorySeparatorChar;
}
