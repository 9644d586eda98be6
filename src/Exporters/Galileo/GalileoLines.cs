namespace GalileoTools.Exporters;

/// <summary>Spells a tree in Galileo, one statement a line. Its names must be fit to stand between quotes.</summary>
internal sealed class GalileoLines(FaultTree tree, TextWriter writer, NumberSpelling numbers)
{
    public static void Write(FaultTree tree, TextWriter writer) =>
        new GalileoLines(tree, writer, NumberSpelling.ForStorm(tree)).Write(LineOrder.Sections(tree));

    /// <summary>The attributes that say how a basic event fails and is repaired.</summary>
    public static IEnumerable<KeyValuePair<string, string>> FailureAttributes(Element element, NumberSpelling numbers)
    {
        foreach (var (key, value) in element.Distribution.Attributes())
        {
            yield return new(key, numbers.Of(value));
        }

        if (element.Distribution is Distribution.Erlang(_, var phases))
        {
            yield return new("phases", phases.ToString(CultureInfo.InvariantCulture));
        }

        yield return new("dorm", numbers.Of(element.Dormancy));
        if (element.Details.RepairRate is { } rate)
        {
            yield return new("repair", numbers.Of(rate));
        }
    }

    public void Write(IEnumerable<List<int>> sections)
    {
        foreach (var parameter in tree.Parameters)
        {
            writer.Write($"param {parameter};\n");
        }

        writer.Write($"toplevel \"{tree.TopEvent}\";\n");
        foreach (var section in sections.Where(section => section.Count > 0))
        {
            writer.Write('\n');
            foreach (var index in section)
            {
                Statement(tree[index]);
            }
        }
    }

    private void Statement(Element element)
    {
        foreach (var line in element.Details.Comment is { } comment ? NameSpelling.CommentLines(comment) : [])
        {
            writer.Write($"// {line}\n");
        }

        Name(element);
        if (element.IsBasicEvent)
        {
            foreach (var (key, value) in FailureAttributes(element, numbers).Concat(element.Details.Attributes))
            {
                Attribute(key, value);
            }
        }
        else
        {
            writer.Write(' ');
            var isPdep = element is { Kind: ElementKind.Dependency, Probability.IsOne: false };
            writer.Write(isPdep ? $"pdep={numbers.Of(element.Probability)}" : GalileoKeywords.Of(element));
            foreach (var input in element.Inputs)
            {
                writer.Write(' ');
                Name(tree[input]);
            }
        }

        writer.Write(";\n");
    }

    private void Attribute(string key, string value)
    {
        writer.Write(' ');
        writer.Write(key);
        writer.Write('=');
        writer.Write(value);
    }

    private void Name(Element element)
    {
        writer.Write('"');
        writer.Write(element.Name);
        writer.Write('"');
    }
}
