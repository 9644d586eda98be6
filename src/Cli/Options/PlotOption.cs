namespace GalileoTools.Cli;

internal static class PlotOption
{
    /// <summary>Refuses a <c>--plot</c> that cannot be drawn, before any work is done.</summary>
    public static void Validate(string? plot, ImmutableArray<double> times, string input)
    {
        if (plot is not null && !times.Any(time => time > 0))
        {
            throw new UsageException("--plot needs a positive --time, at which the curve ends");
        }

        if (plot is not null && (Directory.Exists(input) || !plot.EndsWith(".svg", StringComparison.OrdinalIgnoreCase)))
        {
            throw new UsageException("--plot draws one tree, into a file whose name ends in .svg");
        }
    }
}
