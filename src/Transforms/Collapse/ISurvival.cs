namespace GalileoTools.Transforms;

/// <summary>The probability that something still works, as a function of time, or an abstraction of that function.</summary>
internal interface ISurvival<TSelf>
    where TSelf : ISurvival<TSelf>
{
    static abstract TSelf One { get; }

    TSelf Plus(TSelf other);

    TSelf Times(TSelf other);

    /// <summary>One minus this.</summary>
    TSelf Complement();
}

internal static class Survivals
{
    /// <summary>The probability that at least <paramref name="needed"/> of the independent inputs still work.</summary>
    public static T AtLeast<T>(int needed, IReadOnlyList<T> inputs)
        where T : class, ISurvival<T>
    {
        // working[j]: exactly j of the inputs so far work; at least j for the last. Null where that can no longer reach the last.
        var working = new T?[needed + 1];
        working[0] = T.One;
        for (var place = 0; place < inputs.Count; place++)
        {
            var works = inputs[place];
            var failed = inputs[place].Complement();
            var fewest = Math.Max(0, needed - (inputs.Count - place - 1));
            for (var count = Math.Min(needed, place + 1); count >= fewest; count--)
            {
                var same = count == needed ? working[count] : working[count]?.Times(failed);
                var more = count == 0 ? null : working[count - 1]?.Times(works);
                working[count] = same is not null && more is not null ? same.Plus(more) : same ?? more;
            }
        }

        return working[needed]!;
    }
}
