using GalileoTools.Storm;

namespace GalileoTools.Exporters;

/// <summary>Writes Galileo that Storm reads as meant, and that keeps clear of the faults in its optimisations.</summary>
internal static class StormWriter
{
    public const string Format = "Storm's Galileo";

    /// <summary>Refuses what Storm cannot express. Preparing the result again changes nothing.</summary>
    /// <remarks>The elements named in <paramref name="kept"/> keep their time to failure, as the top event does.</remarks>
    public static TreeExport Prepare(FaultTree tree, IEnumerable<string> kept, Budget budget)
    {
        var lowering = Lower(tree, kept);
        lowering.AroundStormsFaults(LineOrder.Applied, budget);
        return Finish(lowering);
    }

    /// <summary>The last part of <see cref="Prepare"/>, which changes only names.</summary>
    public static TreeExport Finish(Lowering lowering)
    {
        lowering.WithoutJsonDetails();
        lowering.WithAttributes(attribute => attribute.Key is "cov" or "res" or "interval" && DecimalText.TryParse(attribute.Value, out _));
        lowering.WithStormsNames(StormNames.InGalileo);
        lowering.WithParameterNames(StormNames.ParametersInGalileo(lowering.Tree));
        return lowering.Finish(GalileoLines.Write);
    }

    /// <summary>The first part of <see cref="Prepare"/>, which makes all of its refusals.</summary>
    public static Lowering Lower(FaultTree tree, IEnumerable<string> kept)
    {
        var lowering = new Lowering(StageRounding.Apply(tree), Format) { Kept = kept.ToHashSet() };
        lowering.WithoutRepair();
        lowering.WithoutTransientEvents();
        lowering.WithStormsElements();
        return lowering;
    }

    /// <summary>The steps that Storm needs whether it reads Galileo or JSON.</summary>
    public static void WithStormsElements(this Lowering lowering)
    {
        lowering.WithoutIdleConstraints();
        lowering.WithoutNegations();
        lowering.WithoutTieGates();
        lowering.WithoutInhibitGates();
        lowering.WithoutDormancyAboveOne();
        lowering.WithSequentialDependencies();
        lowering.WithStormsDistributions();
        lowering.WithRoundedNumbers(NumberSpelling.IsWrittenExactly);
    }

    /// <summary>Says whether the tree had to be respelled.</summary>
    /// <param name="lowering">Holds a tree with only Storm's elements.</param>
    /// <param name="inWrittenOrder">Lists a tree's elements as the format will.</param>
    /// <param name="budget">Stops the work.</param>
    public static bool AroundStormsFaults(this Lowering lowering, Func<FaultTree, FaultTree> inWrittenOrder, Budget budget)
    {
        var mended = new Mending(inWrittenOrder, budget) { Kept = lowering.Kept }.Of(lowering.Tree);
        lowering.Adopt(mended.Tree);
        lowering.Warn(mended.Warnings);
        return mended.IsRespelled;
    }

    public static void WithStormsNames(this Lowering lowering, Func<Element, string> readable)
    {
        lowering.WithNames(readable);
        while (StormNames.Clashes(lowering.Tree) is { Count: > 0 } clashes)
        {
            lowering.Rename(clashes, element => element.Name);
        }
    }

    private static void WithStormsDistributions(this Lowering lowering)
    {
        // Storm turns such an event into an exponential one too, but makes it hot.
        lowering.Replace(
            each => each is { Distribution: Distribution.Weibull { Shape.IsOne: true }, Dormancy.IsOne: false },
            each => each with { Distribution = new Distribution.Exponential(Quantity.One / ((Distribution.Weibull)each.Distribution).Scale) });
        var ageing = lowering.Where(element => element.Distribution is Distribution.Weibull { Shape.IsOne: false } or Distribution.LogNormal);
        if (ageing.Count > 0 && lowering.Tree.Elements.Any(element => element.Kind >= ElementKind.Pand))
        {
            lowering.Warn(
                Codes.StaticOnlyDistribution,
                ageing,
                names => $"Storm reads the distribution of {names}, but analyses it only in a static tree",
                "galileo analyze takes it");
        }
    }
}
