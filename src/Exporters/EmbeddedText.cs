namespace GalileoTools.Exporters;

/// <summary>The style sheets and scripts that are compiled into the program.</summary>
internal static class EmbeddedText
{
    /// <param name="owner">A type of the project that holds the file.</param>
    /// <param name="fileName">The file's name, without its folder.</param>
    public static string Read(Type owner, string fileName)
    {
        using var reader = new StreamReader(owner.Assembly.GetManifestResourceStream(fileName)!);
        return reader.ReadToEnd();
    }
}
