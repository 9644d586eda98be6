namespace GalileoTools.Cli;

/// <summary>The pages of a folder's reports, and the index that lists them.</summary>
internal sealed class ReportFolder
{
    private const string IndexName = "index.html";

    private readonly string _folder;
    private readonly Dictionary<InputFile, string> _pages;
    private readonly ReportIndex _index = new();

    public ReportFolder(string input, string folder)
    {
        var files = InputFile.Find(input, folder);
        _folder = folder;
        _pages = files.Zip(OutputPaths.For(files, folder, ".html"))
            .ToDictionary(each => each.First, each => Path.GetRelativePath(folder, each.Second!));
        files.ForEach(file => AddMissing(file, "no report"));

        // The page of index.dft gives way to the index, also where the file system ignores case.
        var taken = _pages.Values.ToHashSet(StringComparer.OrdinalIgnoreCase);
        foreach (var file in files.Where(file => _pages[file].Equals(IndexName, StringComparison.OrdinalIgnoreCase)))
        {
            var page = $"{file.RelativePath}.html";
            while (!taken.Add(page))
            {
                page = $"_{page}";
            }

            _pages[file] = page;
        }
    }

    public void Write(InputFile file, TreeReport report)
    {
        AtomicFile.Write(Path.Join(_folder, _pages[file]), report.WriteTo);
        _index.Add(file.RelativePath!, _pages[file], report);
    }

    public void AddMissing(InputFile file, string reason) => _index.AddMissing(file.RelativePath!, reason);

    public void WriteIndex() => AtomicFile.Write(Path.Join(_folder, IndexName), _index.WriteTo);
}
