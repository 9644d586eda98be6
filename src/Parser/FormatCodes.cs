namespace GalileoTools.Parser;

/// <summary>The codes of the diagnostics that only JSON and Open-PSA files can get. docs/formats.md describes each.</summary>
internal static class FormatCodes
{
    public const string BadJson = "GAL1001";
    public const string NotStormJson = "GAL1002";
    public const string BadJsonValue = "GAL1003";
    public const string ChosenName = "GAL1004";
    public const string IgnoredKey = "GAL1005";
    public const string StormReadsOtherwise = "GAL1006";

    public const string BadXml = "GAL1101";
    public const string NotOpenPsa = "GAL1102";
    public const string UnsupportedConstruct = "GAL1103";
    public const string BadExpression = "GAL1104";
    public const string OpenPsaReading = "GAL1105";
}
