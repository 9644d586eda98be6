namespace GalileoTools.Cli;

/// <summary>The standard streams.</summary>
internal sealed class Terminal(Func<Stream> openInput, TextWriter output, TextWriter error)
{
    /// <summary>For results.</summary>
    public TextWriter Output => output;

    /// <summary>For messages, summaries and progress.</summary>
    public TextWriter Error => error;

    /// <summary>Whether a person watches <see cref="Error"/>, so that colour and progress are welcome.</summary>
    public bool IsInteractive { get; init; }

    public bool HasColour => IsInteractive && string.IsNullOrEmpty(Environment.GetEnvironmentVariable("NO_COLOR"));

    public ProgressLine Progress => LazyInitializer.EnsureInitialized(ref field, () => new ProgressLine(IsInteractive ? error : null));

    public Stream OpenInput() => openInput();
}
