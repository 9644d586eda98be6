using System.Collections.Concurrent;
using GalileoTools.Reports;

namespace GalileoTools.Cli;

/// <summary>The pages of a folder's reports, and the index that lists them.</summary>
internal sealed class ReportFolder
{
    private readonly string _folder;
    private readonly List<InputFile> _files;
    private readonly Dictionary<InputFile, string> _pages;
    private readonly ConcurrentDictionary<InputFile, IndexEntry> _entries = [];

    public ReportFolder(string input, string folder)
    {
        _folder = folder;
        _files = InputFile.Find(input, folder);
        _pages = _files.Zip(OutputPaths.For(_files, folder, ".html")).ToDictionary(each => each.First, each => Path.GetRelativePath(folder, each.Second!));

        // The page of index.dft gives way to the index, also where the file system ignores case.
        var taken = _pages.Values.ToHashSet(StringComparer.OrdinalIgnoreCase);
        foreach (var file in _files.Where(file => _pages[file].Equals(IndexPage.FileName, StringComparison.OrdinalIgnoreCase)))
        {
            var page = $"{file.RelativePath}.html";
            while (!taken.Add(page))
            {
                page = $"_{page}";
            }

            _pages[file] = page;
        }
    }

    public string PathOf(InputFile file) => Path.Join(_folder, _pages[file]);

    public void Add(InputFile file, TreeSummary? summary, string? fault = null) => _entries[file] = Entry(file, summary, fault);

    public void WriteIndex(string version) => AtomicFile.Write(
        Path.Join(_folder, IndexPage.FileName),
        writer => IndexPage.Write(writer, _files.ConvertAll(file => _entries.GetValueOrDefault(file) ?? Entry(file, null, "no report")), version));

    private IndexEntry Entry(InputFile file, TreeSummary? summary, string? fault) => new(file.RelativePath!, _pages[file], summary, fault);
}
