namespace GalileoTools.Cli;

/// <summary>Writes under a temporary name and then renames, so that a failed or interrupted run leaves the old file or none.</summary>
internal static class AtomicFile
{
    private static readonly UTF8Encoding Utf8 = new(encoderShouldEmitUTF8Identifier: false);
    private static readonly HashSet<string> Unfinished = [];
    private static bool _isAbandoned;

    public static void Write(string path, Action<TextWriter> write)
    {
        if (Directory.Exists(path))
        {
            throw new UsageException($"{path} is a folder, where a file is to be written");
        }

        // A device or a pipe, such as /dev/null, must not be replaced by a file.
        if (IsDevice(Path.GetFullPath(path)))
        {
            Fill(new FileStream(path, FileMode.Open, FileAccess.Write, FileShare.ReadWrite), write);
            return;
        }

        var named = new FileInfo(path);
        var target = named.LinkTarget is null ? named : named.ResolveLinkTarget(returnFinalTarget: true)!;
        var folder = Directory.CreateDirectory(Path.GetDirectoryName(target.FullName)!);
        var temporary = Path.Combine(folder.FullName, $".galileo-{Guid.NewGuid():N}.tmp");
        try
        {
            Fill(Begin(temporary), write);
            if (target.Exists && !OperatingSystem.IsWindows())
            {
                File.SetUnixFileMode(temporary, target.UnixFileMode);
            }

            File.Move(temporary, target.FullName, overwrite: true);
        }
        finally
        {
            lock (Unfinished)
            {
                Unfinished.Remove(temporary);
                File.Delete(temporary);
            }
        }
    }

    /// <summary>Whether the file holds exactly what <paramref name="write"/> would put there.</summary>
    public static bool Holds(string path, Action<TextWriter> write)
    {
        var expected = new MemoryStream();
        Fill(expected, write);
        return File.Exists(path) && File.ReadAllBytes(path).AsSpan().SequenceEqual(expected.ToArray());
    }

    /// <summary>Removes every unfinished file and lets no new one begin. For a process that is about to end.</summary>
    public static void AbandonAll()
    {
        lock (Unfinished)
        {
            _isAbandoned = true;
            foreach (var temporary in Unfinished)
            {
                File.Delete(temporary);
            }
        }
    }

    private static bool IsDevice(string path) =>
        Path.GetDirectoryName(path) is "/dev" or "/dev/fd" or "/proc/self/fd" && File.Exists(path);

    private static FileStream Begin(string temporary)
    {
        lock (Unfinished)
        {
            Unfinished.Add(temporary);
            return _isAbandoned
                ? throw new IOException("interrupted")
                : new FileStream(temporary, FileMode.CreateNew, FileAccess.Write, FileShare.Delete, 0);
        }
    }

    private static void Fill(Stream stream, Action<TextWriter> write)
    {
        using var writer = new StreamWriter(stream, Utf8, 1 << 14) { NewLine = "\n" };
        write(writer);
    }
}
