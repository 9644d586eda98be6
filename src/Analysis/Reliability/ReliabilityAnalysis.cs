using GalileoTools.Markov;

namespace GalileoTools.Analysis.Reliability;

/// <summary>Unreliability and mean time to failure, module by module.</summary>
internal static class ReliabilityAnalysis
{
    /// <summary>Refuses repair, open parameters, a mean time under a negation, and structures for which there is no exact method.</summary>
    public static ReliabilityResult Analyze(FaultTree tree, ReliabilityRequest request, Budget budget)
    {
        if (request.Times.Any(time => !double.IsFinite(time) || time < 0))
        {
            throw new ArgumentOutOfRangeException(nameof(request), "a time must be finite and not negative");
        }

        Require(tree, request);
        var modules = new Decomposition(tree, request.Races, budget);
        var unreliability = new UnreliabilityAt[request.Times.Length];
        foreach (var (place, time) in request.Times.Index().OrderBy(entry => entry.Item))
        {
            var (best, worst, accuracy) = modules.Top.At(time);
            var (min, max) = (Math.Min(best.Failure, 1), Math.Min(worst.Failure, 1));
            unreliability[place] = new UnreliabilityAt(time, Math.Min(min, max), max, accuracy.ErrorOf(max));
        }

        var mttf = request.Mttf ? modules.MeanTimeToFailure() : (MeanTime?)null;
        return new ReliabilityResult([.. unreliability], mttf, modules.Method, modules.States);
    }

    /// <summary>Refuses what cannot be analysed whatever the structure, naming the elements of this very tree.</summary>
    public static void Require(FaultTree tree, ReliabilityRequest request)
    {
        Steppable.Require(tree);
        if (request.Mttf && NegationBelowTop(tree) is { } negation)
        {
            throw new RefusalException(
                $"the top event can recover through the negation \"{negation.Name}\", so it has no mean time to failure", negation.Span);
        }

        // Asking for the value of an open parameter refuses it by name.
        foreach (var element in tree.Parameters.IsEmpty ? [] : Relevance.Prune(tree).Elements)
        {
            element.Map(quantity => quantity.Value);
        }
    }

    /// <summary>A gate through which the top event can recover, if there is one.</summary>
    public static Element? NegationBelowTop(FaultTree tree) =>
        GraphOrder.Below(tree, [tree.Top]).Select(element => tree[element]).FirstOrDefault(element => element.Kind.IsNegating());
}
