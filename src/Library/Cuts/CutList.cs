using GalileoTools.Analysis.Cuts;
using GalileoTools.Exporters;

namespace GalileoTools.Library;

/// <summary>What the cuts of a tree are.</summary>
public enum CutType
{
    /// <summary>Minimal cut sets.</summary>
    Sets,

    /// <summary>Prime implicants, some of which need an event not to have failed.</summary>
    PrimeImplicants,

    /// <summary>Minimal cut sequences, whose events fail in the order given.</summary>
    Sequences,
}

/// <summary>The minimal ways in which a top event fails. They are counted without being listed, and listed as they are asked for.</summary>
public sealed class CutList
{
    private readonly FaultTree _tree;
    private readonly CutSearch _search;
    private readonly bool _hasTime;

    internal CutList(FaultTree tree, CutOptions options, Budget budget)
    {
        _tree = tree;
        _search = CutSearch.Find(tree, options.Request(), budget);
        _hasTime = options.Time is not null;
        Count = _search.Count();
    }

    /// <summary>Sets, or sequences where the order of failures may matter.</summary>
    public CutType Type => Enum.Parse<CutType>(_search.Kind.ToString());

    /// <summary>What one of them is called, such as "minimal cut set".</summary>
    public string Noun => _search.Noun;

    /// <summary>How many pass the limit on the order and the cut-off.</summary>
    public BigInteger Count { get; }

    /// <summary>The events that are in no cut because they never fail by themselves, or have failed from the start.</summary>
    public ImmutableArray<string> LeftOut => _tree.NamesOf(_search.Constants);

    /// <summary>The cuts, shortest first; or the likeliest few, if those were asked for.</summary>
    public IEnumerable<MinimalCut> List() => _search.List().Select(cut => new MinimalCut(_tree, cut));

    /// <summary>Writes what <see cref="List"/> gives, one cut a line, fast enough for millions.</summary>
    public void WriteLines(TextWriter writer) => CutLines.WriteText(writer, _tree, _search.Kind, _search.List(), _hasTime);

    /// <summary>Writes the same as a JSON array.</summary>
    public void WriteJson(TextWriter writer) => CutLines.WriteJson(writer, _tree, _search.Kind, _search.List(), _hasTime);

    /// <summary>The top event's exact probability, and the classical approximations from all cut sets. Needs a time.</summary>
    /// <param name="depth">How many levels of inclusion-exclusion to add.</param>
    public ImmutableArray<CutEstimate> Estimate(int depth = 0)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(depth);
        return _hasTime
            ? [.. _search.Bounds(depth).Select(bound => new CutEstimate(bound))]
            : throw new InvalidOperationException("the cuts were found without a time");
    }
}
