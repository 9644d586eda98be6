namespace GalileoTools.Cli;

internal static class ExitCode
{
    public const int Done = 0;

    /// <summary>The answer is no: a check found a difference.</summary>
    public const int No = 1;

    public const int BadInput = 2;

    /// <summary>There is no answer within the limits.</summary>
    public const int NoAnswer = 3;

    /// <summary>The code for a yes, a no, or no answer.</summary>
    public static int Of(bool? answer) => answer switch { true => Done, false => No, null => NoAnswer };

    /// <summary>The code for several files: bad input comes before a definite no, and that before no answer.</summary>
    public static int Worst(int first, int second) => Gravity(first) >= Gravity(second) ? first : second;

    private static int Gravity(int code) => code switch { BadInput => 3, No => 2, NoAnswer => 1, _ => 0 };
}
