namespace GalileoTools.Cli;

/// <summary>Passes whole lines on to a stream of the terminal, wiping the progress line first.</summary>
internal sealed class ProgressAwareWriter(TextWriter inner, ProgressLine progress) : TextWriter
{
    private readonly StringBuilder _pending = new();

    public override Encoding Encoding => inner.Encoding;

    public override void Write(char value)
    {
        _pending.Append(value);
        if (value == '\n')
        {
            Flush();
        }
    }

    public override void Flush() => progress.Interrupt(() =>
    {
        inner.Write(_pending);
        inner.Flush();
        _pending.Clear();
    });
}
