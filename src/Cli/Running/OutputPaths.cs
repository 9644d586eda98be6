namespace GalileoTools.Cli;

internal static class OutputPaths
{
    /// <summary>Where each input's result goes. No two results share a path, and none lands on another input.</summary>
    public static string?[] For(List<InputFile> files, string? output, string? extension)
    {
        if (output is null)
        {
            return new string?[files.Count];
        }

        if (files is [{ RelativePath: null } file])
        {
            var intoFolder = !file.IsStandardInput && (Directory.Exists(output) || Path.EndsInDirectorySeparator(output));
            return [intoFolder ? Path.Join(output, Renamed(Path.GetFileName(file.Path), extension)) : output];
        }

        if (File.Exists(output))
        {
            throw new UsageException($"{output} is a file, but a folder's results need a folder");
        }

        // Where a.dft and a.json lie side by side, the results become a.dft and a.json.dft.
        var relative = files.ConvertAll(each => each.RelativePath!);
        var wanted = relative.CountBy(path => Renamed(path, extension)).ToDictionary();
        var targets = relative.ConvertAll(path =>
            Path.Join(output, Renamed(path, extension) is var renamed && (wanted[renamed] == 1 || renamed == path) ? renamed : path + extension));
        var owners = files.Select((each, index) => (Path.GetFullPath(each.Path), index)).ToDictionary();
        foreach (var (index, target) in targets.Index())
        {
            var full = Path.GetFullPath(target);
            if (!owners.TryAdd(full, index) && owners[full] != index)
            {
                throw new UsageException($"the result for {files[index].Path} would overwrite {target}; choose another output folder");
            }
        }

        return [.. targets];
    }

    public static bool AreSame(string first, string second) => Path.GetFullPath(first) == Path.GetFullPath(second);

    private static string Renamed(string path, string? extension) => extension is null ? path : InputFile.StemOf(path) + extension;
}
