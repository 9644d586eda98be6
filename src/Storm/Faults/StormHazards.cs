namespace GalileoTools.Storm;

/// <summary>Words the places where Storm 1.14 goes wrong with its default options, each with the switch that helps.</summary>
internal static class StormHazards
{
    private const string Symmetry = "Storm's symmetry reduction";
    private const string DontCare = "Storm's don't-care propagation";
    private const string NoFolding = "-nosymred (with one dash, not --nosymred)";
    private const string OrConvert = ", or give it the output of galileo convert --to storm";

    /// <summary>A warning for each such place, for the tree written in the order of its elements.</summary>
    public static IReadOnlyList<Diagnostic> Find(FaultTree tree, Budget budget) =>
        Loader.Obstacle(tree) is null ? Of(Survey.Of(tree, budget), isMended: false) : [];

    /// <param name="survey">Null for a tree that is too large to follow.</param>
    /// <param name="isMended">Whether the tree is what the writer has made of it, so that converting would not help.</param>
    public static IReadOnlyList<Diagnostic> Of(Survey? survey, bool isMended)
    {
        if (survey is null)
        {
            const string Hint = "--disabledc avoids most of them; galileo analyze does not have them";
            return [Warning(Codes.TooLargeToCheck, "the tree is too large to check for Storm's faults", default, Hint)];
        }

        var mend = isMended ? "" : OrConvert;
        var folds = survey.Folding.Faults.DistinctBy(fault => (fault.Kind, fault.First)).Select(fault => Warning(
            fault.Kind is FoldFaultKind.Stalling ? Codes.StormStalls : Codes.StormFoldsWrongly,
            Describe(fault, survey.Tree), survey.Tree[fault.First].Span, $"run Storm with {NoFolding}{mend}"));
        return [.. folds, .. Steps(survey, mend)];
    }

    public static bool IsHazard(Diagnostic warning) => warning.Code.StartsWith("GAL13", StringComparison.Ordinal);

    /// <summary>A notice that the tree as it was given is folded wrongly, and the one that is written is not.</summary>
    public static IEnumerable<Diagnostic> MendedFolds(Survey before) =>
        before.Folding.Faults.Where(fault => fault.Kind is FoldFaultKind.Unsound).Take(1).Select(fault => Warning(
            Codes.FoldingPrevented, $"{Describe(fault, before.Tree)}; the result is spelled so as to prevent this",
            before.Tree[fault.First].Span, hint: null));

    private static Diagnostic Warning(string code, string message, SourceSpan span, string? hint) => new(Severity.Warning, code, message, span, hint);

    private static IEnumerable<Diagnostic> Steps(Survey survey, string mend)
    {
        var suspects = survey.Suspects.DistinctBy(suspect => suspect.Shape).ToList();
        var ofValue = suspects.FindAll(suspect => suspect.Shape is not Shape.DecisiveRace);
        var culprits = survey.Outcome switch
        {
            Outcome.Right => [],
            Outcome.Unknown => suspects,
            Outcome.Aborted => suspects.FindAll(suspect => suspect.Shape is Shape.DecisiveRace or Shape.ColdSuccessor),
            _ => Likeliest(survey, ofValue),
        };
        if (culprits.Count == 0 && survey.Outcome is not Outcome.Right)
        {
            culprits = [new Suspect(Shape.Unexplained, survey.Tree.Top, survey.Tree.Top)];
        }

        var isUnknown = survey.Outcome is Outcome.Unknown;
        var isSwitchEnough = survey.Outcome is Outcome.Wrong or Outcome.Aborted && IsRightWith(survey, survey.Switches with { Forgets = false });
        return culprits.Select(suspect => Warning(
            CodeOf(suspect.Shape),
            Describe(suspect, survey.Tree) + (isUnknown ? "; the tree is too large to tell whether that changes the answer" : ""),
            survey.Tree[suspect.Element].Span,
            isSwitchEnough || (isUnknown && CodeOf(suspect.Shape) is Codes.StormForgetsTooMuch)
                ? $"run Storm with --disabledc{mend}"
                : $"no switch of Storm's is sure to help; use galileo analyze{mend}"));
    }

    /// <summary>The suspects of the one optimisation without which Storm is right, or else all of them.</summary>
    private static List<Suspect> Likeliest(Survey survey, List<Suspect> suspects)
    {
        return CuredBy(Codes.StormForgetsTooMuch, survey.Switches with { Forgets = false })
            ?? CuredBy(Codes.StormMissesRace, survey.Switches with { TriesAllOrders = true })
            ?? suspects;

        List<Suspect>? CuredBy(string code, StormSwitches switches) =>
            suspects.FindAll(suspect => CodeOf(suspect.Shape) == code) is [_, ..] found && IsRightWith(survey, switches) ? found : null;
    }

    private static bool IsRightWith(Survey survey, StormSwitches switches) => survey.Rehearsal.With(switches) is Outcome.Right;

    private static string CodeOf(Shape shape) => shape switch
    {
        Shape.SafeTrigger or Shape.RestrictedGate or Shape.LongSequence or Shape.TiedSpare => Codes.StormForgetsTooMuch,
        Shape.MissedRace => Codes.StormMissesRace,
        _ => Codes.StormGoesWrong,
    };

    private static string Describe(FoldFault fault, LoadedTree tree)
    {
        var twins = $"\"{tree[fault.First].Name}\" and \"{tree[fault.Second].Name}\"";
        return fault.Kind switch
        {
            FoldFaultKind.Unsound =>
                $"{Symmetry} exchanges the states of {twins} although their elements do not correspond, and can give a wrong answer",
            FoldFaultKind.Garbled => $"{Symmetry} garbles its state when it exchanges {twins}, and can give a wrong answer or crash",
            _ => $"{Symmetry} tries every way to pair the elements of {twins}, and may never finish",
        };
    }

    private static string Describe(Suspect suspect, LoadedTree tree)
    {
        var (element, other) = ($"\"{tree[suspect.Element].Name}\"", $"\"{tree[suspect.Other].Name}\"");
        return suspect.Shape switch
        {
            Shape.TopAsSpare =>
                $"Storm may activate the wrong elements or crash, since the top event {element} is an input of the spare gate {other}",
            Shape.Misplaced => $"Storm may misjudge whether {element} is connected to the top event, and so when it is active",
            Shape.HeldBackStart => $"Storm may refuse the tree, since a restriction holds back {element}, which has failed from the start",
            Shape.SafeSpare => $"Storm may take {element} for failed in the spare gate {other} when it can no longer fail",
            Shape.SafeRival => $"Storm may take {element} for failed in the MUTEX {other} when it can no longer fail",
            Shape.SafeTrigger => $"{DontCare} may forget whether {element}, the trigger of {other}, has failed or can no longer fail",
            Shape.RestrictedGate => $"{DontCare} may forget {element} while {other} still holds back what lies below it",
            Shape.LongSequence => $"{DontCare} may forget an input that the SEQ {element} still needs, since it has more than two",
            Shape.EarlySuccessor => $"Storm may let {element} fail without waiting for the input before it in the SEQ {other}",
            Shape.ColdSuccessor => $"Storm may divide by zero, since it lets the cold spare {element} fail at rate 0 when its turn in a SEQ has come",
            Shape.TiedSpare => $"{DontCare} may lose track of when {element} becomes active, although it still acts through {other}",
            Shape.MissedRace => $"Storm may miss that the failure of {element} races with that of {other}, and report one value for a range",
            Shape.DecisiveRace => "Storm may give up on the unreliability with \"Cannot build empty submatrix\", "
                + "as it does if every race can keep the top event from failing",
            _ => $"the states that Storm builds do not give the right answer for {element}",
        };
    }
}
