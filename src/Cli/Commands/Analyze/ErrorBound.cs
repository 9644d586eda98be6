using System.Globalization;

namespace GalileoTools.Cli;

internal static class ErrorBound
{
    /// <summary>A number of two significant digits that is still a bound.</summary>
    public static double RoundedUp(double error) => double.Parse((error * 1.06).ToString("e1", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);
}
