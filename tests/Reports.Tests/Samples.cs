using GalileoTools.Diagrams;

namespace GalileoTools.Reports.Tests;

/// <summary>Trees that are hard to draw. They need not make sense.</summary>
internal static class Samples
{
    public static readonly string[] HostileNames =
    [
        "<script>", "a&b", "\"]; x", "</title><script>alert(1)</script>", "&lt;", "\\N\\", "]]>", "<!--", "' onload='alert(1)", "{a|b}",
    ];

    private static readonly string[] Words = ["Pump", "valve_", "Überdruck ", "冷却系統", "WWWWWWWW", "Насос-", "i", "A1", "🔥", "stuck open "];

    public static Element Event(string name) => Element.Event(name, new Distribution.Exponential(new Rational(1, 1000)));

    /// <summary>One gate over events of these names.</summary>
    public static FaultTree Gate(ElementKind kind, params string[] names) =>
        new([.. names.Select(Event), new Element("top", kind, [.. Enumerable.Range(0, names.Length)])], names.Length);

    /// <summary>These kinds of element, or else all, with wide gates, deep chains, shared and repeated inputs, long names and elements that reach no top.</summary>
    public static FaultTree Random(int seed, params ElementKind[] kinds)
    {
        var random = new Random(seed);
        var events = random.Next(1, 50);
        kinds = kinds.Length > 0 ? kinds : Enum.GetValues<ElementKind>()[1..];
        List<Element> elements = [.. Enumerable.Range(0, events).Select(index => Event(Name(index)))];
        List<int> outputs = [.. Enumerable.Range(0, events)], unused = [.. outputs];
        for (var gates = random.Next(40); gates > 0; gates--)
        {
            var kind = kinds[random.Next(random.Next(2) == 0 ? 2 : kinds.Length)];
            var count = kind is ElementKind.Not ? 1 : random.Next(15) == 0 ? random.Next(10, 40) : random.Next(1, 5);
            var inputs = Enumerable.Range(0, count).Select(place => kind is ElementKind.Dependency && place > 0 ? random.Next(events) : Pick()).ToImmutableArray();
            if (kind.HasOutput())
            {
                outputs.Add(elements.Count);
                unused.Insert(random.Next(2) == 0 ? unused.Count : random.Next(unused.Count + 1), elements.Count);
            }

            elements.Add(new Element(Name(elements.Count), kind, inputs) { Threshold = random.Next(1, count + 1), Details = new() { Keyword = "12insp0.25" } });
        }

        return new FaultTree([.. elements], outputs[^1]);

        string Name(int index) => string.Concat(Enumerable.Range(0, random.Next(8) == 0 ? random.Next(20) : random.Next(2)).Select(_ => Words[random.Next(Words.Length)])) + index;

        int Pick()
        {
            var input = unused.Count > 0 && random.Next(4) > 0 ? unused[^1] : outputs[random.Next(outputs.Count)];
            unused.Remove(input);
            return input;
        }
    }
}
