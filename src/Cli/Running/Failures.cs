namespace GalileoTools.Cli;

/// <summary>What the user is told of an exception, in place of a stack trace.</summary>
internal static class Failures
{
    /// <summary>The exit code for a failure that the input or the machine can cause, or null for a fault of the program.</summary>
    public static int? ExitCodeOf(Exception failure) => Cause(failure) switch
    {
        UsageException or RefusalException or IOException or UnauthorizedAccessException => ExitCode.BadInput,
        BudgetExceededException or OutOfMemoryException or InsufficientExecutionStackException => ExitCode.NoAnswer,
        _ => null,
    };

    public static string Describe(Exception failure) => Cause(failure) switch
    {
        OutOfMemoryException => "out of memory",
        InsufficientExecutionStackException => "the tree is too deep for this analysis",
        var cause when ExitCodeOf(cause) is null => $"internal fault, please report it: {cause.GetType().Name}: {cause.Message}",
        var cause => cause.Message,
    };

    public static Exception Cause(Exception failure) => failure is AggregateException { InnerExceptions: [var first, ..] } ? Cause(first) : failure;
}
