using GalileoTools.Model;

namespace GalileoTools.Markov;

internal static class StormPhases
{
    /// <summary>The tree as Storm steps through it: each Erlang event is the last of a SEQ of events that have no parent.</summary>
    public static Mechanism Expand(FaultTree tree)
    {
        var elements = tree.Elements.ToBuilder();
        foreach (var (index, element) in tree.Elements.Index())
        {
            if (element.Distribution is Distribution.Weibull or Distribution.LogNormal || element.Kind.IsNegating() || element.Details.RepairRate is not null)
            {
                throw new RefusalException($"Storm builds no state space for a tree with \"{element.Name}\"", element.Span);
            }

            if (element.Distribution is Distribution.Erlang(var rate, var phases))
            {
                var first = elements.Count;
                elements[index] = element with { Distribution = new Distribution.Exponential(rate) };
                elements.AddRange(Enumerable.Repeat(elements[index], phases - 1));
                elements.Add(new Element(element.Name, ElementKind.Seq, [.. Enumerable.Range(first, phases - 1), index]));
            }
        }

        var expanded = new FaultTree(elements.DrainToImmutable(), tree.Top, tree.Parameters);
        return new Mechanism(expanded, expanded.SpareModules.RootOf, _ => -1);
    }
}
