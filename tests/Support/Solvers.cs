using System.Diagnostics;

namespace GalileoTools.Support;

/// <summary>Runs outside SMT solvers.</summary>
public static class Solvers
{
    /// <summary>The answer of z3 or cvc5 to each script, from one process.</summary>
    public static string[] Answers(string solver, IReadOnlyCollection<string> scripts)
    {
        using var scratch = new Scratch();
        var file = scratch.Write("claims.smt2", string.Join("(reset)\n", scripts));
        var answers = Outside.Run(new ProcessStartInfo(solver, [file])).Succeeded().Split('\n', StringSplitOptions.RemoveEmptyEntries);
        Assert.Equal(scripts.Count, answers.Length);
        return answers;
    }
}
