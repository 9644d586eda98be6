namespace GalileoTools.Analysis.Sequences;

/// <summary>How many events of a sequence fail at time 0, and how many after it. The former always come first.</summary>
internal readonly record struct SequenceShape(int AtStart, int Later) : IComparable<SequenceShape>
{
    public int Order => AtStart + Later;

    public static SequenceShape operator +(SequenceShape a, SequenceShape b) => new(a.AtStart + b.AtStart, a.Later + b.Later);

    public static SequenceShape operator -(SequenceShape a, SequenceShape b) => new(a.AtStart - b.AtStart, a.Later - b.Later);

    public int CompareTo(SequenceShape other) => (Order, Later).CompareTo((other.Order, other.Later));
}

/// <summary>A set of sequences, as an expression in which each arises in exactly one way. So it is counted without listing it.</summary>
internal abstract class SequenceFamily
{
    public SortedDictionary<SequenceShape, BigInteger> Counts { get; } = [];

    /// <summary>One sequence of at most one event.</summary>
    internal sealed class Single(int[] events) : SequenceFamily
    {
        public int[] Events => events;
    }

    internal sealed class AnyOf(SequenceFamily[] options) : SequenceFamily
    {
        public SequenceFamily[] Options => options;
    }

    /// <summary>Every interleaving of one sequence from each family, or only those that end with the last event of the second.</summary>
    internal sealed class Merge(SequenceFamily first, SequenceFamily second, bool secondEnds) : SequenceFamily
    {
        public SequenceFamily First => first;

        public SequenceFamily Second => second;

        /// <summary>The part of the second sequence that is free to move.</summary>
        public SequenceShape Movable(SequenceShape shape) => secondEnds ? shape - (shape.Later > 0 ? new SequenceShape(0, 1) : new(1, 0)) : shape;

        /// <summary>The shapes that the first sequence can have in a merged one of this shape.</summary>
        public IEnumerable<SequenceShape> FirstShapes(SequenceShape shape) => first.Counts.Keys.Where(one => second.Counts.ContainsKey(shape - one));
    }
}
