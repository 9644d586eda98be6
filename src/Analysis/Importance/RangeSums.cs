using GalileoTools.Analysis.Static;

namespace GalileoTools.Analysis.Importance;

/// <summary>Adds to whole ranges of places at once. It is a segment tree, since running differences would cancel.</summary>
internal sealed class RangeSums(int count)
{
    private readonly Chance[] _sums = new Chance[2 * count];

    /// <summary>The sum of all that was added to the place.</summary>
    public Chance At(int place)
    {
        var sum = default(Chance);
        for (place += count; place > 0; place >>= 1)
        {
            sum += _sums[place];
        }

        return sum;
    }

    /// <summary>Adds to each place from <paramref name="start"/> up to but not including <paramref name="end"/>.</summary>
    public void Add(int start, int end, Chance amount)
    {
        for ((start, end) = (start + count, end + count); start < end; (start, end) = (start >> 1, end >> 1))
        {
            if ((start & 1) == 1)
            {
                _sums[start++] += amount;
            }

            if ((end & 1) == 1)
            {
                _sums[--end] += amount;
            }
        }
    }
}
