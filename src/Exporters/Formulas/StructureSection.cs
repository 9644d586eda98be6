using GalileoTools.Analysis.ClosedForms;

namespace GalileoTools.Exporters;

/// <summary>The structure function for reading, with a note on each operator that it uses.</summary>
internal sealed class StructureSection(ReadingNotation page)
{
    private readonly Dictionary<TemporalTerm, string> _names = [];

    public void Write(string top, SimplifiedStructure simplified)
    {
        var structure = simplified.Term;
        var terms = structure.BottomUp();
        var named = Enumerable.Reverse(terms).Where(term => term.Kind is TemporalOperator.Named).ToList();
        var taken = new FreshNames(terms.Select(term => term.Name).OfType<string>().Append(top));
        var events = terms.Where(term => term.IsEvent).Select(term => term.Name).ToHashSet();
        var count = 0;
        named.ForEach(term => _names[term] = page.Name(term.Name is { } gate ? Unlike(gate) : taken.Take($"N{++count}")));
        Explain([.. terms.Select(term => term.Kind)]);
        Qualify(simplified);
        page.Equation(page.Name(structure.Name == top ? top : Unlike(top)), Print(structure));
        named.ForEach(term => page.Equation(_names[term], Print(term.Operands[0])));

        // A dependent has two times, its own and the one at which it fails for any reason, and one name cannot stand for both.
        string Unlike(string name) => events.Contains(name) ? taken.Take(name) : name;
    }

    private void Explain(HashSet<TemporalOperator> used)
    {
        var (x, y) = (page.Symbol("X"), page.Symbol("Y"));
        page.Note($"Each name is a time of failure. {Of(TemporalOperator.Or)} is the earlier of two, and {Of(TemporalOperator.And)} the later.");
        Note(TemporalOperator.Before, $"{Of(TemporalOperator.Before)} is {x} if that is the earlier, and otherwise never.");
        Note(TemporalOperator.BeforeOrWith, $"{Of(TemporalOperator.BeforeOrWith)} is {x} if that is not the later, and otherwise never.");
        Note(TemporalOperator.DormantEvent, $"{Of(TemporalOperator.DormantEvent)} is {x} if the spare fails while dormant, and otherwise never.");
        Note(TemporalOperator.ActiveEvent,
            $"{Of(TemporalOperator.ActiveEvent)} is {x} if the spare fails after its activation, and otherwise never.");
        Note(TemporalOperator.Not, $"{Of(TemporalOperator.Not)} holds as long as {x} has not occurred.");

        string Of(TemporalOperator kind) => page.Temporal(new TemporalTerm(kind), [x, y]);

        void Note(TemporalOperator kind, FormattableString prose)
        {
            if (used.Contains(kind))
            {
                page.Note(prose);
            }
        }
    }

    private void Qualify(SimplifiedStructure simplified)
    {
        if (simplified.AllowsTies)
        {
            page.Note($"Assumes that basic events fail at distinct times, but for those with a fixed probability, at time 0.");
        }
        else
        {
            page.Note($"Assumes that basic events fail at distinct times.");
        }

        if (simplified.KeepsFactors)
        {
            page.Note($"The whole sum is too large, so some parts stay as factors and may be redundant.");
        }
    }

    private string Print(TemporalTerm term) => term.Kind switch
    {
        TemporalOperator.Event => page.Name(term.Name!),
        TemporalOperator.Named => _names[term],
        TemporalOperator.DormantEvent or TemporalOperator.ActiveEvent => page.Temporal(term, [page.Name(term.Name!)]),
        _ => page.Temporal(term, [.. term.Operands.Select(operand => NeedsBrackets(term, operand) ? page.Group(Print(operand)) : Print(operand))]),
    };

    private static bool NeedsBrackets(TemporalTerm outer, TemporalTerm inner) =>
        IsInfix(outer) && IsInfix(inner) && !(outer.Kind is TemporalOperator.Or && inner.Kind is TemporalOperator.And);

    private static bool IsInfix(TemporalTerm term) =>
        term is { Kind: >= TemporalOperator.Or and <= TemporalOperator.BeforeOrWith, Operands.IsEmpty: false };
}
