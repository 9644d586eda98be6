using GalileoTools.Parser;

namespace GalileoTools.Cli;

/// <summary>One file to work on.</summary>
/// <param name="Path">As the user gave it, or below the folder that the user gave; <c>-</c> for standard input.</param>
/// <param name="RelativePath">The path below that folder, or null for a file named directly.</param>
internal sealed record InputFile(string Path, string? RelativePath = null)
{
    private const string DiagramText = ".rbd";
    private const string DiagramJson = ".rbd.json";

    private static readonly string[] Extensions = [".dft", ".gal", ".json", ".xml", DiagramText];

    public bool IsStandardInput => Path == "-";

    public string DisplayName => IsStandardInput ? "<stdin>" : Path;

    /// <summary>Whether its name is that of a block diagram.</summary>
    public bool IsBlockDiagram => EndsIn(Path, DiagramText) || EndsIn(Path, DiagramJson);

    /// <summary>The path without its extension, of which <c>.rbd.json</c> is one.</summary>
    public static string StemOf(string path) => EndsIn(path, DiagramJson) ? path[..^DiagramJson.Length] : System.IO.Path.ChangeExtension(path, null);

    /// <summary>The file itself, or all trees in the folder and below, in ordinal order. Leaves out an output folder that lies inside.</summary>
    /// <param name="path">A file, a folder or <c>-</c>.</param>
    /// <param name="outputFolder">Where results go.</param>
    /// <param name="passOver">Is told the block diagrams that are left out, if there are any.</param>
    public static List<InputFile> Find(string path, string? outputFolder = null, Action<List<InputFile>>? passOver = null)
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
        if (Copies(files) is [_, ..] copies)
        {
            passOver?.Invoke(copies);
            files = [.. files.Except(copies)];
        }

        return files.Count > 0 ? files : throw new UsageException($"{path} holds no file that ends in {string.Join(", ", Extensions)}");
    }

    /// <summary>As <see cref="Find"/>, with the block diagrams that it leaves out.</summary>
    public static List<InputFile> FindAll(string path, string? outputFolder = null)
    {
        List<InputFile> copies = [];
        return [.. Find(path, outputFolder, copies.AddRange), .. copies];
    }

    /// <summary>The note on the block diagrams that <see cref="Find"/> leaves out.</summary>
    public static string PassedOver(List<InputFile> copies) => VisibleText.Of(
        $"{copies[0].DisplayName}: note: passed over as the block diagram of the file of its name"
        + (copies.Count > 1 ? $" (and {copies.Count - 1} more like it)" : "") + "; name it to have it read");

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

    /// <summary>The block diagrams that lie where <c>convert</c> writes them for another of the files. Of x.rbd and x.rbd.json, the former.</summary>
    private static List<InputFile> Copies(List<InputFile> files)
    {
        var trees = files.Where(file => !file.IsBlockDiagram).SelectMany(file => (string[])[file.Path, StemOf(file.Path)]).ToHashSet();
        var inJson = files.Where(file => EndsIn(file.Path, DiagramJson)).Select(file => StemOf(file.Path)).ToHashSet();
        return files.FindAll(file =>
            file.IsBlockDiagram && (trees.Contains(StemOf(file.Path)) || (EndsIn(file.Path, DiagramText) && inJson.Contains(StemOf(file.Path)))));
    }

    private static bool EndsIn(string path, string extension) => path.EndsWith(extension, StringComparison.OrdinalIgnoreCase);

    private static RefusalException TooLarge() => new($"the file is larger than the limit of {TreeReader.MaxBytes >> 20} MB");

    private static string AsFolder(string path) =>
        System.IO.Path.GetFullPath(path).TrimEnd(System.IO.Path.DirectorySeparatorChar) + System.IO.Path.DirectorySeparatorChar;
}
