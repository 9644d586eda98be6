using System.Xml;

namespace GalileoTools.Exporters;

/// <summary>Writes a static tree in the Open-PSA Model Exchange Format. Time is the model's mission time.</summary>
internal static class OpenPsaWriter
{
    private static readonly XmlWriterSettings Settings = new() { Indent = true, NewLineChars = "\n", OmitXmlDeclaration = true };

    public static TreeExport Prepare(FaultTree tree)
    {
        var lowering = new Lowering(tree, "Open-PSA");
        lowering.WithoutIdleConstraints();
        lowering.WithoutRepair();
        lowering.WithoutTransientEvents();
        MakeStatic(lowering);
        lowering.Refuse(
            element => element.Distribution is Distribution.Erlang or Distribution.LogNormal,
            element => $"Open-PSA has no {(element.Distribution is Distribution.Erlang ? "Erlang" : "log-normal")} time to failure, "
                + $"which \"{element.Name}\" has");
        var slowed = lowering.Where(element => !element.Dormancy.IsOne);
        lowering.Warn(Codes.LeftOut, slowed, names => $"dorm= of {names} has no effect in a static tree, and is left out of Open-PSA");
        lowering.Replace(slowed, element => element with { Dormancy = Quantity.One });
        lowering.WithoutParameters();
        lowering.WithoutJsonDetails();
        lowering.WithAttributes(_ => false);
        lowering.WithNames(Identifier);
        lowering.WithOpenPsaGates();
        return lowering.Finish(Write);
    }

    /// <summary>Leaves only static gates, and only below the top event: Open-PSA would take any other gate for a further top event.</summary>
    private static void MakeStatic(Lowering lowering)
    {
        var tree = lowering.Tree;
        var unfolded = StaticEquivalent.Of(tree) ?? throw NotStatic(StaticEquivalent.Obstacle(tree));
        var members = GraphOrder.Below(unfolded, [unfolded.Top]);
        var kept = members.Select(member => unfolded[member].Name).ToHashSet();
        var unused = lowering.Where(element => element.Kind is not ElementKind.Dependency && !kept.Contains(element.Name));
        lowering.Warn(Codes.LeftOut, unused, names => $"the top event does not depend on {names}, so Open-PSA leaves that out");
        lowering.Adopt(unfolded.Subtree([.. members.Reverse()], unfolded.Top));

        // The gates that stand for a dependent, or for a further round of a cycle, bear the original's name.
        var taken = lowering.Tree.Elements.Where(element => element.IsBasicEvent).Select(element => element.Name).ToHashSet();
        var namesakes = lowering.Where(gate => !gate.IsBasicEvent && !taken.Add(gate.Name));
        lowering.Replace(namesakes, gate => gate with { Name = lowering.FreshName($"{gate.Name}_or_trigger") });
    }

    private static RefusalException NotStatic(Element obstacle)
    {
        var subject = obstacle.IsBasicEvent
            ? $"\"{obstacle.Name}\", which a spare gate, dependency or restriction acts on"
            : $"the {GalileoKeywords.Of(obstacle)} \"{obstacle.Name}\"";
        return new RefusalException($"Open-PSA holds only static trees, and the order of failures matters for {subject}", obstacle.Span);
    }

    /// <summary>An XML name without dots, whose hyphens stand singly between other characters.</summary>
    private static string Identifier(Element element)
    {
        var name = NameSpelling.Without(element.Name, rune => !rune.IsBmp || rune.Value == '.' || !XmlConvert.IsNCNameChar((char)rune.Value));
        name = name.Replace("--", "__", StringComparison.Ordinal);
        name = name.EndsWith('-') ? $"{name[..^1]}_" : name;
        return XmlConvert.IsStartNCNameChar(name[0]) ? name : $"_{name}";
    }

    private static void Write(FaultTree tree, TextWriter writer)
    {
        writer.Write("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
        using (var xml = XmlWriter.Create(writer, Settings))
        {
            var sections = LineOrder.Sections(tree);
            var numbers = new NumberSpelling(DecimalText.Exact);
            xml.WriteStartElement("opsa-mef");
            Open(xml, "define-fault-tree", tree.TopEvent);
            sections[0].ForEach(gate => Gate(xml, tree, tree[gate]));
            xml.WriteEndElement();
            xml.WriteStartElement("model-data");
            sections[^1].ForEach(index => Event(xml, tree[index], numbers));
            xml.WriteEndDocument();
        }

        writer.Write('\n');
    }

    private static void Gate(XmlWriter xml, FaultTree tree, Element gate)
    {
        Open(xml, "define-gate", gate.Name);
        var connective = (gate.Kind, gate.Inputs.Length) switch
        {
            (ElementKind.Not or ElementKind.Nand or ElementKind.Nor, 1) => "not",
            (_, 1) => null,
            (ElementKind.Vote, _) => "atleast",
            _ => GalileoKeywords.Of(gate),
        };
        if (connective is not null)
        {
            xml.WriteStartElement(connective);
        }

        if (gate.Kind is ElementKind.Vote)
        {
            xml.WriteAttributeString("min", gate.Threshold.ToString(CultureInfo.InvariantCulture));
        }

        foreach (var input in gate.Inputs)
        {
            Open(xml, tree[input].IsBasicEvent ? "basic-event" : "gate", tree[input].Name);
            xml.WriteEndElement();
        }

        if (connective is not null)
        {
            xml.WriteEndElement();
        }

        xml.WriteEndElement();
    }

    private static void Event(XmlWriter xml, Element element, NumberSpelling numbers)
    {
        Open(xml, "define-basic-event", element.Name);
        switch (element.Distribution)
        {
            case Distribution.Probability(var chance):
                Number(xml, numbers.Of(chance));
                break;
            case Distribution.Exponential(var rate):
                OfTime("exponential", rate);
                break;
            case Distribution.Weibull(var scale, var shape):
                OfTime("Weibull", scale, shape, Quantity.Zero);
                break;
        }

        xml.WriteEndElement();

        void OfTime(string function, params Quantity[] arguments)
        {
            xml.WriteStartElement(function);
            Array.ForEach(arguments, argument => Number(xml, numbers.Of(argument)));
            xml.WriteElementString("system-mission-time", null);
            xml.WriteEndElement();
        }
    }

    private static void Number(XmlWriter xml, string text)
    {
        if (text.Split('/') is [var numerator, var denominator])
        {
            xml.WriteStartElement("div");
            Number(xml, numerator);
            Number(xml, denominator);
        }
        else
        {
            xml.WriteStartElement("float");
            xml.WriteAttributeString("value", text);
        }

        xml.WriteEndElement();
    }

    private static void Open(XmlWriter xml, string tag, string name)
    {
        xml.WriteStartElement(tag);
        xml.WriteAttributeString("name", name);
    }
}
