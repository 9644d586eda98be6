namespace GalileoTools.Parser;

/// <summary>The gate types and attributes of other dialects that have no equivalent here, so that they are refused by name.</summary>
internal static class ForeignKeywords
{
    /// <summary>The error for a keyword in the definition of a name, or null if no dialect has it.</summary>
    public static Diagnostic? Refusal(Token keyword, Token name) => Meaning(keyword.Text.ToLowerInvariant()) is { } meaning
        ? new(Severity.Error, Codes.ForeignFeature, $"\"{Names.Written(name)}\" uses {keyword.Text}, {meaning}, which is not supported", keyword.Span)
        : null;

    private static string? Meaning(string keyword) => keyword switch
    {
        "aph" => "DFTCalc's phase-type distribution in a side file",
        "rdep" or "ratefactor" => "a rate dependency",
        "delay" => "Virtual Satellite's delay gate",
        "observer" or "obsrate" or "observations" => "part of Virtual Satellite's monitors",
        "fxdep" => "a dependency of the Kepler dialect",
        "repairbox_single" or "repairbox_priority" or "repairbox_fcfs" or "repairbox_random" => "a repair box of the Kepler dialect",
        "ext_failpdf" or "ext_dormpdf" or "ext_repairpdf" => "a distribution of the Kepler dialect",
        "pdep-bdmp" or "pand-excl-rep-any" or "spare-claim-after-repair" or "spare-claim-after-repair-claim-lr" =>
            "a repairable gate of the BDMP dialect",
        "phasedor" or "accepts" => "part of the original Galileo tool's phased missions and transfers",
        _ => null,
    };
}
