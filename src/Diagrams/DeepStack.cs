namespace GalileoTools.Diagrams;

/// <summary>Gives a recursion over the variables of a diagram a stack that is deep enough.</summary>
internal static class DeepStack
{
    private const int LevelsOnAnyStack = 200;

    /// <summary>Room for two nested recursions with large frames.</summary>
    private const long BytesPerLevel = 700;

    public static T Run<T>(int variables, Func<T> work)
    {
        if (variables <= LevelsOnAnyStack)
        {
            return work();
        }

        // The task only carries the result or the exception back.
        var task = new Task<T>(work);
        var thread = new Thread(() => task.RunSynchronously(), (int)Math.Min((BytesPerLevel * variables) + (1 << 20), int.MaxValue & ~0xFFFF));
        thread.Start();
        thread.Join();
        return task.GetAwaiter().GetResult();
    }
}
