namespace GalileoTools.Cli;

/// <summary>One line on the terminal that says what long work is doing, and is wiped before anything else is written.</summary>
internal sealed class ProgressLine(TextWriter? screen) : IProgress<string>
{
    private const int QuietMilliseconds = 500;
    private const int RedrawMilliseconds = 100;
    private const string Wipe = "\r\e[K";

    // With wrapping off, a long line is cut at the terminal's edge, whatever its width, and one wipe removes it.
    private const string NoWrap = "\e[?7l";
    private const string Wrap = "\e[?7h";

    private readonly Lock _gate = new();
    private readonly long _start = Environment.TickCount64;
    private long _due = QuietMilliseconds;
    private bool _isShown;

    /// <summary>Stands before each report, such as the count of finished files.</summary>
    public string Prefix { get; set; } = "";

    public void Report(string value)
    {
        var elapsed = Environment.TickCount64 - _start;
        lock (_gate)
        {
            if (screen is not null && elapsed >= _due)
            {
                var line = VisibleText.Of($"{elapsed / 1000} s  {Prefix}{value}");
                screen.Write(Wipe + NoWrap + line + Wrap);
                _due = elapsed + RedrawMilliseconds;
                _isShown = true;
            }
        }
    }

    /// <summary>Wipes the line, and keeps it away while <paramref name="write"/> runs.</summary>
    public void Interrupt(Action write)
    {
        lock (_gate)
        {
            if (_isShown)
            {
                screen?.Write(Wipe);
                _isShown = false;
            }

            write();
        }
    }

    /// <summary>Wipes the line for good.</summary>
    public void Close() => Interrupt(() => _due = long.MaxValue);
}
