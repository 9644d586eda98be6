using GalileoTools.Analysis.Cuts;

namespace GalileoTools.Reports;

/// <summary>The report on one tree.</summary>
internal static class ReportPage
{
    public static void Write(TextWriter writer, Findings findings)
    {
        (string Id, string Heading, Action<TextWriter, Findings> Write)[] sections =
        [
            ("reliability", "Unreliability and MTTF", ReliabilitySection.Write),
            ("reduction", "Reduction", SummarySection.WriteReduction),
            ("trees", "The tree before and after", (_, _) => new TreeSection(findings, writer).Write()),
            ("cuts", CutsHeading(findings.Cuts.Value?.Kind), RankingSections.WriteCuts),
            ("importance", "Importance", RankingSections.WriteImportance),
            ("formula", "Formula", ClosingSections.WriteFormula),
            ("warnings", "Warnings", ClosingSections.WriteWarnings),
            ("source", "Reproducing this report", ClosingSections.WriteSource),
        ];
        var (file, top) = (findings.Source.Title, findings.Tree.TopEvent);
        HtmlPage.Write(writer, $"{file}: fault tree report", ["trees.js", "tables.js"], () =>
        {
            writer.Put($"""
                <header>
                <h1>{file}</h1>
                <p>Fault tree report for the top event <b>{top}</b></p>
                <nav>{Markup.Join(sections.Select(section => (Markup)$"""<a href="#{section.Id}">{section.Heading}</a>"""))}</nav>
                """);
            SummarySection.WriteFigures(writer, findings);
            writer.Put($"</header>\n<main>");
            foreach (var (id, heading, write) in sections)
            {
                writer.Put($"""<section id="{id}"><h2>{heading}</h2>""");
                write(writer, findings);
                writer.Put($"</section>");
            }

            writer.Put($"</main>");
        });
    }

    private static string CutsHeading(CutKind? kind) =>
        kind switch { CutKind.Sequences => "Cut sequences", CutKind.PrimeImplicants => "Prime implicants", _ => "Cut sets" };
}
