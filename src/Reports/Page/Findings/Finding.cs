namespace GalileoTools.Reports;

/// <summary>One result of a report, or the reason why there is none.</summary>
internal sealed record Finding<T>(T? Value, string? Obstacle)
    where T : class
{
    /// <summary>Shows the result, or says in its place why it is missing.</summary>
    public void Write(TextWriter writer, Action<T> show)
    {
        if (Value is null)
        {
            writer.Put($"""<p class="missing">{Obstacle}</p>""");
        }
        else
        {
            show(Value);
        }
    }
}
