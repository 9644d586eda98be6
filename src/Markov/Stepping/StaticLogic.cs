namespace GalileoTools.Markov;

/// <summary>Static gates over inputs that have failed, will never fail, or are undecided.</summary>
internal static class StaticLogic
{
    public static Status Decide(Part gate, int failed, int undecided)
    {
        var isDecided = gate.Gate switch
        {
            ElementKind.Xor => undecided == 0,
            ElementKind.Iff => undecided == 0 || (failed > 0 && failed + undecided < gate.Inputs.Length),
            _ => failed >= gate.Threshold || failed + undecided < gate.Threshold,
        };
        var outcome = isDecided && Holds(gate, failed) ? Status.Failed : Status.Failsafe;
        return isDecided ? outcome : Status.Working;
    }

    public static bool Holds(Part gate, int failed) => gate.Gate switch
    {
        ElementKind.Xor => failed % 2 == 1,
        ElementKind.Iff => failed == 0 || failed == gate.Inputs.Length,
        ElementKind.Not or ElementKind.Nand or ElementKind.Nor => failed < gate.Threshold,
        _ => failed >= gate.Threshold,
    };
}
