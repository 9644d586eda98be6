namespace GalileoTools.Cli;

internal enum ResultFormat
{
    Table,
    Json,
    Csv,
}

internal static class ResultFormats
{
    public static ResultFormat Of(bool json, bool csv) => (json, csv) switch
    {
        (true, true) => throw new UsageException("choose one of --json and --csv"),
        (true, false) => ResultFormat.Json,
        (false, true) => ResultFormat.Csv,
        _ => ResultFormat.Table,
    };
}
