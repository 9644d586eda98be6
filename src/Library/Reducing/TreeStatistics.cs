using GalileoTools.Transforms;

namespace GalileoTools.Library;

/// <summary>What a reduction is measured by.</summary>
public sealed class TreeStatistics
{
    internal TreeStatistics(FaultTree tree)
    {
        (Elements, BasicEvents, Dependencies, IsRaceFree) = TreeSize.Of(tree);
        IsMarkovian = !tree.Elements.Any(element => element.Distribution is Distribution.Weibull or Distribution.LogNormal);
    }

    /// <summary>Basic events, gates, dependencies and restrictions.</summary>
    public int Elements { get; }

    /// <summary>The basic events among them.</summary>
    public int BasicEvents { get; }

    /// <summary>The FDEPs and PDEPs among them.</summary>
    public int Dependencies { get; }

    /// <summary>Whether no two forced failures can race, so that Storm builds a CTMC. Otherwise it may build a Markov automaton.</summary>
    public bool IsRaceFree { get; }

    /// <summary>Whether it is free of Weibull and log-normal events, for which there is no Markov model.</summary>
    public bool IsMarkovian { get; }
}
