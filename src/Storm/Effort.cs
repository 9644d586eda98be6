namespace GalileoTools.Storm;

/// <summary>A limit that counts steps and not time, so that what is found within it is the same on every machine.</summary>
internal sealed class Effort(long steps, Budget budget, string subject)
{
    private const long StepsBetweenChecks = 1 << 16;

    private long _nextCheck;

    public long Spent { get; private set; }

    /// <summary>The result of the work, or null if it passes this limit. Time running out still throws.</summary>
    public static T? Within<T>(Func<T> work)
        where T : class
    {
        T? result = null;
        return Suffices(() => result = work()) ? result : null;
    }

    /// <summary>Does the work, and says whether it ended within the limit.</summary>
    public static bool Suffices(Action work)
    {
        try
        {
            work();
            return true;
        }
        catch (ExhaustedException)
        {
            return false;
        }
    }

    public void Spend(long count)
    {
        Spent += count;
        if (Spent >= _nextCheck)
        {
            budget.Check(subject);
            _nextCheck = Spent + StepsBetweenChecks;
        }

        if (Spent > steps)
        {
            throw new ExhaustedException();
        }
    }

    private sealed class ExhaustedException : Exception;
}
