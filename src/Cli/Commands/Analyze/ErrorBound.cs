namespace GalileoTools.Cli;

internal static class ErrorBound
{
    /// <summary>The error in two significant digits that are still a bound.</summary>
    public static double ShownError(this Bounds value) =>
        double.Parse((value.Error * 1.06).ToString("e1", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);
}
