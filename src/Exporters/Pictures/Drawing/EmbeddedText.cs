namespace GalileoTools.Exporters;

/// <summary>The style sheets and scripts that are compiled into the program.</summary>
internal static class EmbeddedText
{
    public static string Read(string fileName)
    {
        using var reader = new StreamReader(typeof(EmbeddedText).Assembly.GetManifestResourceStream(fileName)!);
        return reader.ReadToEnd();
    }
}
