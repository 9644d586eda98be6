using System.Collections.Concurrent;

namespace GalileoTools.Cli;

/// <summary>The file behind <c>--report</c>: one line of JSON for each file that gave a result, in the order of the files.</summary>
internal sealed class ReportFile(string path)
{
    private readonly ConcurrentDictionary<string, Action<Utf8JsonWriter>> _files = new();

    /// <summary>Null without a path. Refuses a path whose file the same run reads or writes.</summary>
    public static ReportFile? At(string? path, string input, string? output)
    {
        if (path is null)
        {
            return null;
        }

        if (path.Length == 0 || Directory.Exists(path) || (path == "-" && output is null or "-"))
        {
            throw new UsageException("--report needs the path of a file");
        }

        var trees = InputFile.FindAll(input, output is "" or "-" ? null : output).Select(file => file.Path).Append(output);
        return trees.Any(tree => tree is not (null or "" or "-") && OutputPaths.AreSame(tree, path))
            ? throw new UsageException($"the report would overwrite the tree {path}; choose another file")
            : new ReportFile(path);
    }

    public void Add(InputFile file, Action<Utf8JsonWriter> members) => _files[file.DisplayName] = members;

    /// <summary>Leaves the path alone if no file gave a result.</summary>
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
        foreach (var (file, members) in _files.OrderBy(entry => entry.Key, StringComparer.Ordinal))
        {
            writer.WriteJsonLine(file, members);
        }
    }
}
