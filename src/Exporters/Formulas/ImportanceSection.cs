using System.Runtime.CompilerServices;
using GalileoTools.Analysis.ClosedForms;

namespace GalileoTools.Exporters;

/// <summary>The importance measures of events, in terms of the top event's probability Q and of Q1 and Q0, which are written out.</summary>
internal sealed class ImportanceSection(ReadingNotation page, ImportanceFormulas importance)
{
    private readonly string _time = $"({page.Symbol("t")})";

    /// <summary>The formulas that <see cref="Write"/> prints.</summary>
    public IEnumerable<Formula> Roots => importance.Events.SelectMany<EventConditionals, Formula>(each => each switch
    {
        EventConditionals.Static plain => plain.Birnbaum == Formula.Zero ? [] : [plain.IfFailed, plain.IfWorking, plain.Birnbaum],
        _ => [each.IfWorking, each.Probability],
    });

    public void Explain()
    {
        var x = page.Symbol("X");
        var (failed, working) = (page.Indexed("Q1", x), page.Indexed("Q0", x));
        page.Note($"{failed} is that probability given that {x} has failed by itself by then, and {working} given that it has not.");
        page.Note($"{$"{page.Indexed("Birnbaum", x)} = {failed} - {working}"}. {page.Indexed("FV", x)} is the Fussell-Vesely importance,");
        page.Note($"which in this sense equals the criticality. {page.Indexed("RAW", x)} and {page.Indexed("RRW", x)} are the risk worths.");
        foreach (var (name, reason) in importance.LeftOut)
        {
            page.Note(FormattableStringFactory.Create($"{{0}} has no formula, since {reason}.", page.Name(name)));
        }
    }

    public void Write(Equations equations)
    {
        var top = new Printed(page.Symbol("Q") + _time);
        foreach (var each in importance.Events)
        {
            page.Space();
            var reduction = page.Difference(top, Value("Q0"));
            switch (each)
            {
                case EventConditionals.Static plain:
                    var matters = plain.Birnbaum != Formula.Zero;
                    Define("Q1", matters ? equations.Of(plain.IfFailed) : top);
                    Define("Q0", matters ? equations.Of(plain.IfWorking) : top);
                    Define("Birnbaum", equations.Of(plain.Birnbaum));
                    break;
                default:
                    Define("Q0", equations.Of(each.IfWorking));
                    Define("Birnbaum", page.Quotient(reduction, equations.Of(each.Probability)));
                    Define("Q1", page.Sum([Value("Q0"), Value("Birnbaum")]));
                    break;
            }

            Define("FV", page.Quotient(reduction, top));
            Define("RAW", page.Quotient(Value("Q1"), top));
            Define("RRW", page.Quotient(top, Value("Q0")));

            Printed Value(string symbol) => new(page.Indexed(symbol, page.Name(each.Event)) + _time);

            void Define(string symbol, Printed value) => equations.Write(page.Indexed(symbol, page.Name(each.Event)), value);
        }
    }
}
