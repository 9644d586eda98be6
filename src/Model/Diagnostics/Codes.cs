namespace GalileoTools.Model;

/// <summary>The stable codes of the diagnostics. The manual describes each; a code is never given another meaning.</summary>
internal static class Codes
{
    // The file.
    public const string Empty = "GAL0001";
    public const string NotText = "GAL0002";
    public const string GuessedEncoding = "GAL0003";
    public const string Limit = "GAL0004";
    public const string Unlisted = "GAL0005";
    public const string Unreadable = "GAL0006";

    // Syntax.
    public const string Syntax = "GAL0101";
    public const string Unclosed = "GAL0102";
    public const string UnknownGate = "GAL0103";
    public const string ForeignFeature = "GAL0104";
    public const string MissingSemicolon = "GAL0105";
    public const string StraySemicolon = "GAL0106";
    public const string StrayQuote = "GAL0107";
    public const string StrayComma = "GAL0108";
    public const string BadNumber = "GAL0109";
    public const string DecimalComma = "GAL0110";

    // Names and inputs.
    public const string NoTop = "GAL0201";
    public const string TwoTops = "GAL0202";
    public const string Undefined = "GAL0203";
    public const string DefinedTwice = "GAL0204";
    public const string Cycle = "GAL0205";
    public const string InputCount = "GAL0206";
    public const string Threshold = "GAL0207";
    public const string NoOutput = "GAL0208";
    public const string Parameter = "GAL0209";
    public const string Unconnected = "GAL0210";
    public const string RepeatedInput = "GAL0211";
    public const string NeverSimultaneous = "GAL0212";

    // Attributes.
    public const string UnknownAttribute = "GAL0301";
    public const string NoDistribution = "GAL0302";
    public const string TwoDistributions = "GAL0303";
    public const string OutOfRange = "GAL0304";
    public const string RepeatedAttribute = "GAL0305";
    public const string IgnoredAttribute = "GAL0306";
    public const string MisplacedCopies = "GAL0307";

    // Where the tools disagree.
    public const string NoDormancy = "GAL0401";
    public const string DormancyAboveOne = "GAL0402";
    public const string MisleadingSpareKeyword = "GAL0403";
    public const string InputWithoutOutput = "GAL0404";
    public const string Copies = "GAL0405";
    public const string SequentialAnd = "GAL0406";
    public const string PossibleTie = "GAL0407";
    public const string ReadDifferently = "GAL0408";
    public const string NoEquivalent = "GAL0409";
    public const string SharedHotElements = "GAL0410";

    // Shapes without a meaning.
    public const string OverlappingModules = "GAL0501";
    public const string SharedPrimary = "GAL0502";
    public const string FailedPrimary = "GAL0503";
    public const string TieForSpare = "GAL0504";
    public const string NegationBelowDynamic = "GAL0505";
    public const string SelfDefeatingGate = "GAL0506";

    // What Storm makes of a file as it is written.
    public const string StormRefuses = "GAL0601";
    public const string StormMisreads = "GAL0602";
    public const string NoStormEquivalent = "GAL0603";

    // JSON files.
    public const string BadJson = "GAL1001";
    public const string NotStormJson = "GAL1002";
    public const string BadJsonValue = "GAL1003";
    public const string ChosenName = "GAL1004";
    public const string IgnoredKey = "GAL1005";
    public const string StormReadsOtherwise = "GAL1006";

    // Open-PSA files.
    public const string BadXml = "GAL1101";
    public const string NotOpenPsa = "GAL1102";
    public const string UnsupportedConstruct = "GAL1103";
    public const string BadExpression = "GAL1104";
    public const string OpenPsaReading = "GAL1105";

    // Block diagrams.
    public const string Indentation = "GAL1151";
    public const string BadRepetition = "GAL1152";
    public const string UnspelledBlock = "GAL1153";
    public const string Unsaid = "GAL1154";
    public const string DiagramReading = "GAL1155";

    // Writing.
    public const string Renamed = "GAL1201";
    public const string DormancyCapped = "GAL1202";
    public const string LeftOut = "GAL1203";
    public const string RepairWritten = "GAL1204";
    public const string NeedsSimultaneous = "GAL1205";
    public const string StaticOnlyDistribution = "GAL1206";
    public const string FoldingPrevented = "GAL1207";
    public const string Rounded = "GAL1208";
    public const string PeerDropsSomething = "GAL1209";
    public const string DynamicBlock = "GAL1210";
    public const string NoProbability = "GAL1211";
    public const string LeftUnreduced = "GAL1220";

    // Storm's faults.
    public const string StormFoldsWrongly = "GAL1301";
    public const string StormMissesRace = "GAL1302";
    public const string StormForgetsTooMuch = "GAL1303";
    public const string StormGoesWrong = "GAL1304";
    public const string StormStalls = "GAL1305";
    public const string TooLargeToCheck = "GAL1306";

    // Laws of the algebra.
    public const string BadLaw = "GAL1601";
    public const string NoSingleLaw = "GAL1602";
    public const string MeaninglessOperand = "GAL1603";
    public const string OnlyDefinitions = "GAL1604";
}
