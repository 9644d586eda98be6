using System.Security.Cryptography;
using GalileoTools.Exporters;

namespace GalileoTools.Reports;

/// <summary>
/// A page that needs nothing but itself. Its policy lets the browser run its own style and script, known by their hashes, and load nothing.
/// </summary>
internal static class HtmlPage
{
    public static string Version { get; } = typeof(HtmlPage).Assembly.GetName().Version!.ToString(3);

    public static void Write(TextWriter writer, string title, string[] scriptFiles, Action writeBody)
    {
        var style = $"\n{Picture.Style}{EmbeddedText.Read(typeof(Picture), "report.css")}";
        var script = $"\n{string.Concat(scriptFiles.Select(file => EmbeddedText.Read(typeof(Picture), file)))}";
        Markup policy = $"default-src 'none'; style-src {Hash(style)}; script-src {Hash(script)}; base-uri 'none'; form-action 'none'";
        writer.Put($"""
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta http-equiv="Content-Security-Policy" content="{policy}">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <title>{title}</title>
            <style>{Markup.Trusted(style)}</style>
            </head>
            <body>
            """);
        writeBody();
        writer.Put($"<script>{Markup.Trusted(script)}</script>\n</body>\n</html>");
    }

    private static Markup Hash(string source) => $"'sha256-{Convert.ToBase64String(SHA256.HashData(Encoding.UTF8.GetBytes(source)))}'";
}
