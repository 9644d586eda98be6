namespace GalileoTools.Support;

/// <summary>Collects what a writer writes.</summary>
public static class Written
{
    public static string Text(Action<TextWriter> write)
    {
        using var writer = new StringWriter();
        write(writer);
        return writer.ToString();
    }
}
