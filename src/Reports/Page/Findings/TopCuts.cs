using System.Numerics;
using GalileoTools.Analysis.Cuts;

namespace GalileoTools.Reports;

/// <summary>The first few cuts of a tree, each as the names of its events.</summary>
internal sealed record TopCuts(CutKind Kind, string Noun, BigInteger Count, List<(List<string> Events, double? Probability)> First)
{
    /// <summary>Why the cuts are the shortest and not the likeliest; null if they are the likeliest.</summary>
    public string? Unranked { get; private init; }

    public static TopCuts Of(FaultTree tree, int rows, double time, Budget budget)
    {
        try
        {
            return Find(new CutRequest { Top = rows, Time = time });
        }
        catch (RefusalException refusal)
        {
            // An open parameter or a race leaves the cuts without probabilities, but they are still cuts.
            return Find(new CutRequest()) with { Unranked = refusal.Message };
        }

        TopCuts Find(CutRequest request)
        {
            var cuts = CutSearch.Find(tree, request, budget);
            return new TopCuts(cuts.Kind, cuts.Noun, cuts.Count(), [.. cuts.List().Take(rows).Select(cut => (cut.Members.ToArray().Select(Name).ToList(), cut.Probability))]);
        }

        string Name(int member) => (member % 2 == 1 ? "¬" : "") + tree[member / 2].Name;
    }
}
