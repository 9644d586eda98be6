namespace GalileoTools.Cli;

internal static class ProbabilityText
{
    /// <summary>The value of an option that takes a probability.</summary>
    public static double Parse(string option, string text) => DecimalText.TryParse(text, out var value) && value.Sign >= 0 && value <= 1
        ? value.ToDouble()
        : throw new UsageException($"{option} takes a probability from 0 to 1, not \"{text}\"");
}
