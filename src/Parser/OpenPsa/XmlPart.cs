using System.Runtime.InteropServices;
using System.Xml;

namespace GalileoTools.Parser;

/// <summary>An element of an Open-PSA file, with the few attributes that bear on a fault tree.</summary>
/// <param name="Tag">Its name without a prefix.</param>
/// <param name="Name">Its <c>name</c>, or empty.</param>
/// <param name="Value">Its <c>value</c>, <c>min</c> or <c>unit</c>, or empty.</param>
/// <param name="IsPrivate">Its <c>role</c>, if it has one.</param>
/// <param name="Span">The place of its name, or else of its tag.</param>
internal sealed record XmlPart(string Tag, string Name, string Value, bool? IsPrivate, SourceSpan Span)
{
    private const int MostParts = 6 * TreeDraft.MaxElements;

    /// <summary>The child elements, without labels.</summary>
    public XmlPart[] Parts { get; private set; } = [];

    public string RequiredName => Name.Length > 0 ? Name : throw Bad("needs a name");

    /// <exception cref="MarkupFault">The file is not XML, has a DTD or passes a limit.</exception>
    public static XmlPart Parse(string text, DiagnosticList diagnostics)
    {
        var blanks = text.AsSpan(0, text.Length - text.AsSpan().TrimStart().Length);
        var settings = new XmlReaderSettings
        {
            DtdProcessing = DtdProcessing.Prohibit,
            XmlResolver = null,
            IgnoreComments = true,
            IgnoreProcessingInstructions = true,
            IgnoreWhitespace = true,
            LineNumberOffset = blanks.Count('\n'),
        };
        try
        {
            using var xml = XmlReader.Create(new StringReader(text[blanks.Length..]), settings);
            return Read(xml, diagnostics);
        }
        catch (XmlException fault) when (fault.LineNumber == 0 && text.IndexOf("<!DOCTYPE", StringComparison.Ordinal) is var at and >= 0)
        {
            var before = text.AsSpan(0, at);
            var span = new SourceSpan(1 + before.Count('\n'), at - before.LastIndexOf('\n'), "<!DOCTYPE".Length);
            var message = "XML with a DTD is refused, since its entities can name other files or grow without bound";
            throw new MarkupFault(Codes.BadXml, message, span, "remove the DOCTYPE");
        }
        catch (XmlException fault)
        {
            var cause = fault.Message.Split($" Line {fault.LineNumber}, position")[0].TrimEnd('.');
            var span = new SourceSpan(fault.LineNumber, fault.LinePosition, 1);
            throw new MarkupFault(Codes.BadXml, $"the file is not well-formed XML: {cause[..Math.Min(cause.Length, 300)]}", span);
        }
    }

    private static XmlPart Read(XmlReader xml, DiagnosticList diagnostics)
    {
        List<XmlPart> parts = [];
        Stack<int> open = [];
        for (var count = 0; xml.Read();)
        {
            if (xml.NodeType is XmlNodeType.Element)
            {
                var isEmpty = xml.IsEmptyElement;
                var part = Start(xml);
                MarkupFault.CheckDepth(open.Count, part.Span);
                if (++count > MostParts)
                {
                    throw new MarkupFault(Codes.Limit, $"the file is larger than the limit of {MostParts} XML elements", part.Span);
                }

                parts.Add(part);
                open.Push(parts.Count);
                if (isEmpty)
                {
                    Close();
                }
            }
            else if (xml.NodeType is XmlNodeType.EndElement)
            {
                Close();
            }
            else if (xml.NodeType is XmlNodeType.Text or XmlNodeType.CDATA && parts[0].Tag == "opsa-mef"
                && parts[open.Peek() - 1] is { Tag: not "label" } holder)
            {
                throw new MarkupFault(Codes.NotOpenPsa, $"<{holder.Tag}> holds text, which Open-PSA allows only in a <label>", holder.Span);
            }
        }

        return parts[0];

        void Close()
        {
            var first = open.Pop();
            var part = parts[first - 1];
            part.Parts = first == parts.Count ? [] : [.. CollectionsMarshal.AsSpan(parts)[first..]];
            var isRemark = first > 1 && part.Tag is "label" or "attributes";
            parts.RemoveRange(isRemark ? first - 1 : first, part.Parts.Length + (isRemark ? 1 : 0));
            if (isRemark && part.Parts.Length > 0)
            {
                diagnostics.WarnOnce("attributes", Codes.OpenPsaReading, "<attributes> have no meaning in the standard, and are ignored", part.Span);
            }
        }
    }

    private static XmlPart Start(XmlReader xml)
    {
        var place = (IXmlLineInfo)xml;
        var tag = xml.LocalName;
        var name = "";
        var value = "";
        var isPrivate = (bool?)null;
        var span = new SourceSpan(place.LineNumber, place.LinePosition, tag.Length);
        while (xml.MoveToNextAttribute())
        {
            switch (xml.LocalName)
            {
                case "name":
                    name = xml.Value.Trim();
                    span = new SourceSpan(place.LineNumber, place.LinePosition + "name=".Length, name.Length + 2);
                    break;
                case "value" or "min" or "unit":
                    value = xml.Value.Trim();
                    break;
                case "role":
                    isPrivate = xml.Value.Trim() == "private";
                    break;
            }
        }

        return new XmlPart(tag, name, value, isPrivate, span);
    }

    /// <summary>A new element with this one as its only child.</summary>
    public XmlPart Within(string tag) => new(tag, "", "", null, Span) { Parts = [this] };

    public MarkupFault Unsupported(string where, string? hint = null) =>
        new(Codes.UnsupportedConstruct, $"Open-PSA's <{Tag}> is not supported {where}", Span, hint);

    public MarkupFault Bad(string cause) => new(Codes.BadExpression, $"<{Tag}> {cause}", Span);

    public bool Boolean() => Value switch { "true" or "1" => true, "false" or "0" => false, _ => throw Bad("needs the value true or false") };

    /// <summary>The child elements, which must be that many.</summary>
    public XmlPart[] Exactly(int count) => Parts.Length == count ? Parts : throw Bad($"has {Parts.Length} arguments, but needs {count}");
}
