using GalileoTools.Analysis.Cuts;
using GalileoTools.Analysis.Importance;
using GalileoTools.Analysis.Static;
using static System.FormattableString;

namespace GalileoTools.Reports;

/// <summary>The likeliest cuts and the most important events. Both speak of the original tree's events.</summary>
internal static class RankingSections
{
    public static void WriteCuts(TextWriter writer, Findings findings) => findings.Cuts.Write(writer, cuts =>
    {
        var shown = cuts.First;
        var most = cuts.First.Max(cut => cut.Probability) ?? 0;
        var first = cuts.Unranked is null ? "likeliest" : "shortest";
        var selection = shown.Count < cuts.Count ? Invariant($" These are the {shown.Count} {first}.") : "";
        var reading = cuts.Kind switch
        {
            CutKind.Sequences => " The events of a sequence fail from left to right.",
            CutKind.PrimeImplicants => " An event after ¬ must not have failed.",
            _ => "",
        };
        var count = Invariant($"{cuts.Count:N0} {cuts.Noun}{(cuts.Count.IsOne ? "" : "s")}");
        writer.Put($"""<p class="keep">The tree has {count}.{selection}{reading}</p>""");
        if (cuts.Unranked is not null)
        {
            writer.Put($"""<p class="faint keep">They are not ranked by probability: {cuts.Unranked}.</p>""");
        }

        if (shown.Count > 0)
        {
            new HtmlTable<(int Index, Cut Cut)>()
                .Count("No.", row => row.Index + 1)
                .Label("Events", row => $"{Words(findings.Tree, cuts.Kind, row.Cut)}")
                .Count("Order", row => row.Cut.Members.Length)
                .Number($"Probability at time {ShortNumber.Of(findings.Time, 15)}", row => row.Cut.Probability)
                .Bar(row => (row.Cut.Probability ?? 0) / most)
                .Write(writer, shown.Index());
        }
    });

    public static void WriteImportance(TextWriter writer, Findings findings) => findings.Importance.Write(writer, importance =>
    {
        var shown = importance.Events.OrderByDescending(each => Ranking.Key(each.Criticality)).Take(findings.Rows).ToList();
        var total = importance.Events.Length;
        var selection = shown.Count < total ? Invariant($"The first {shown.Count} of {total} basic events") : "The basic events";
        var most = shown.Max(each => (double?)each.Criticality) ?? 0;
        writer.Put($"""<p class="keep">{selection} by criticality at time {ShortNumber.Of(findings.Time, 15)}.</p>""");
        new HtmlTable<EventImportance>(isSortable: true)
            .Label("Event", row => $"{findings.Tree[row.Element].Name}")
            .Bar(row => row.Criticality / most)
            .Number("Criticality", row => row.Criticality)
            .Number("Cut-set Fussell-Vesely", row => importance.CutSets.Value.Values[row.Element] is var share and >= 0 ? share : null)
            .Number("Birnbaum", row => row.Birnbaum)
            .Number("RAW", row => row.Raw, row => ShortNumber.Ratio(row.Raw, row.RawExcess))
            .Number("RRW", row => row.Rrw, row => ShortNumber.Ratio(row.Rrw, row.RrwExcess))
            .Write(writer, shown);
        writer.Put($"""
            <p class="faint">The criticality is (Q − Q0) / Q. Cut-set Fussell-Vesely is the probability of the cut sets with the event, over Q;
            an event within a dynamic module, or a module that is too large, has none. Birnbaum is Q1 − Q0.
            The risk achievement worth (RAW) is Q1 / Q,
            and the risk reduction worth (RRW) is Q / Q0. Q is the unreliability. {importance.Definition}.</p>
            """);
    });

    private static string Words(FaultTree tree, CutKind kind, Cut cut)
    {
        var names = cut.Members.ToArray().Select(member => (member % 2 == 1 ? "¬" : "") + tree[member / 2].Name);
        return cut.Members.IsEmpty ? "(none: failed from the start)" : string.Join(kind is CutKind.Sequences ? " → " : " · ", names);
    }
}
