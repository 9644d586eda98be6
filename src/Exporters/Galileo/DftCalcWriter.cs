using GalileoTools.Model;

namespace GalileoTools.Exporters;

/// <summary>Writes Galileo that DFTCalc reads as meant, and refuses the trees to which it would give another meaning.</summary>
internal static class DftCalcWriter
{
    /// <param name="tree">The tree.</param>
    /// <param name="wasReadAsDftCalc">Whether the attributes that the tree only carries have DFTCalc's meaning already.</param>
    public static TreeExport Prepare(FaultTree tree, bool wasReadAsDftCalc = false)
    {
        var lowering = new Lowering(tree, "DFTCalc's Galileo");
        lowering.WithoutIdleConstraints();
        lowering.WithoutNegations();
        lowering.WithoutInhibitGates();
        lowering.WithoutTransientEvents();
        lowering.WithSequentialDependencies();
        lowering.WithoutParameters();
        lowering.WithoutJsonDetails();
        var losesRestoration = !wasReadAsDftCalc && tree.IsRepairable;
        lowering.Refuse(
            element => losesRestoration && element.Details.Attributes.Any(attribute => attribute.Key == "res"),
            element => $"\"{element.Name}\" has res= in a repairable tree, which DFTCalc honours and Storm's reading does not; read it with --dialect dftcalc");
        var isInspected = tree.Elements.Any(element => element.Kind is ElementKind.Maintenance);
        lowering.WithAttributes(attribute => wasReadAsDftCalc || attribute.Key is "cov" or "prio" or "maintain" || (attribute.Key == "interval" && isInspected));
        var rounded = lowering.WithRoundedNumbers((_, value) => DecimalText.Finite(value) is not null);
        lowering.Warn("GAL1208", rounded, names => $"DFTCalc reads no fractions, so a value of {names} is rounded to 17 digits");
        JoinChances(lowering);
        if (!(wasReadAsDftCalc && tree.IsRepairable))
        {
            lowering.WithDftCalcsMeaning();
        }

        lowering.WithNames(element => NameSpelling.Without(element.Name, rune => NameSpelling.IsQuote(rune) || rune.Value == '\\'));
        return lowering.Finish((written, writer) => new GalileoLines(written, writer, new NumberSpelling(Decimal)).Write());
    }

    /// <summary>A decimal with digits on both sides of its point, also before an exponent.</summary>
    private static string Decimal(Rational value) => DecimalText.Exact(value) is [var digit, 'e', .. var exponent] ? $"{digit}.0e{exponent}" : DecimalText.Exact(value);

    /// <summary>AND(an event with rate l, an event with probability p) → <c>lambda=l prob=p</c>, and <c>prob=0</c> → <c>lambda=0</c>.</summary>
    private static void JoinChances(Lowering lowering)
    {
        var impossible = lowering.Where(element => element.Distribution is Distribution.Probability { Chance.IsZero: true });
        lowering.Replace(impossible, element => element with { Distribution = Distribution.Never });
        var tree = lowering.Tree;
        var pairs = lowering.Where(gate => gate is { Kind: ElementKind.And, Inputs: [var delay, var coin] }
            && tree[delay] is { IsBasicEvent: true, Distribution: Distribution.Exponential or Distribution.Erlang, Details.RepairRate: null }
            && tree[coin] is { Distribution: Distribution.Probability, Details.RepairRate: null }
            && gate.Inputs.All(input => tree.Users[input].Count == 1 && input != tree.Top));
        pairs.RemoveAll(gate => tree.Users[gate].Any(user => tree[user].Kind.IsRestriction()));
        lowering.Replace(pairs, gate =>
        {
            var (delay, chance) = (tree[gate.Inputs[0]], ((Distribution.Probability)tree[gate.Inputs[1]].Distribution).Chance);
            return delay with { Name = gate.Name, Details = delay.Details with { Attributes = delay.Details.Attributes.Add(new("prob", Decimal(chance.Value))) } };
        });
        lowering.Remove([.. pairs.SelectMany(gate => tree[gate].Inputs)]);
    }
}
