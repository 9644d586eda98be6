namespace GalileoTools.Support;

/// <summary>Where the tests find the checkout, the shared data and outside programs.</summary>
public static class Places
{
    public static string Root { get; } = FindRoot();

    /// <summary>The folder with the corpus: <c>GALILEO_SHARED</c>, or <c>shared</c> beside the checkout.</summary>
    public static string Shared { get; } = Path.GetFullPath(Environment.GetEnvironmentVariable("GALILEO_SHARED") ?? "../shared", Root);

    public static string InRoot(string path) => Path.Combine(Root, path);

    public static string InShared(string path) => Path.Combine(Shared, path);

    /// <summary>The full path of a program on the PATH, or null.</summary>
    public static string? FindProgram(string name) =>
        (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator).Select(folder => Path.Combine(folder, name)).FirstOrDefault(File.Exists);

    /// <summary>Why a test cannot run here, or null. A need is "shared", a path in the checkout, or a program's name.</summary>
    internal static string? Missing(string[] needs) =>
        needs.FirstOrDefault(need => !IsPresent(need)) is { } missing ? $"needs {missing}" : null;

    private static bool IsPresent(string need) =>
        need == "shared" ? Directory.Exists(InShared("corpus"))
        : need.Contains('/', StringComparison.Ordinal) ? Path.Exists(InRoot(need))
        : FindProgram(need) is not null;

    private static string FindRoot()
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(Path.Combine(folder.FullName, "GalileoTools.sln")))
        {
            folder = folder.Parent ?? throw new DirectoryNotFoundException("the tests run outside a checkout");
        }

        return folder.FullName;
    }
}
