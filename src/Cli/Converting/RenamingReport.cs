using System.Collections.Concurrent;
using GalileoTools.Exporters;

namespace GalileoTools.Cli;

/// <summary>The file behind <c>convert --report</c>: one line of JSON for each converted file, in the order of the files.</summary>
internal sealed class RenamingReport(string path)
{
    private readonly ConcurrentDictionary<string, ImmutableArray<Renaming>> _files = new();

    /// <summary>Null without a path. Refuses a path whose file the same run reads or writes.</summary>
    public static RenamingReport? At(string? path, string input, string? output)
    {
        if (path is null)
        {
            return null;
        }

        if (path.Length == 0 || Directory.Exists(path) || (path == "-" && output is null or "-"))
        {
            throw new UsageException("--report needs the path of a file");
        }

        var trees = InputFile.Find(input, output is "" or "-" ? null : output).Select(file => file.Path).Append(output).Where(tree => tree is not (null or "" or "-"));
        return trees.Any(tree => Path.GetFullPath(tree!) == Path.GetFullPath(path))
            ? throw new UsageException($"the report would overwrite the tree {path}; choose another file")
            : new RenamingReport(path);
    }

    public void Add(InputFile file, ImmutableArray<Renaming> renamings) => _files[file.DisplayName] = renamings;

    /// <summary>Leaves the path alone if no file was converted.</summary>
    public void Write(Terminal terminal)
    {
        if (path == "-")
        {
            Write(terminal.Output);
        }
        else if (!_files.IsEmpty)
        {
            AtomicFile.Write(path, Write);
        }
    }

    private void Write(TextWriter writer)
    {
        foreach (var (file, renamings) in _files.OrderBy(entry => entry.Key, StringComparer.Ordinal))
        {
            new JsonText(writer).Line(json =>
            {
                json.WriteString("file", file);
                json.WriteRenamings(renamings);
            });
        }
    }
}
