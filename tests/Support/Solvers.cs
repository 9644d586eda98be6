using System.Diagnostics;

namespace GalileoTools.Support;

/// <summary>Runs outside SMT solvers.</summary>
public static class Solvers
{
    /// <summary>The answer of z3 or cvc5 to each script, from one process.</summary>
    public static string[] Answers(string solver, IReadOnlyCollection<string> scripts)
    {
        using var scratch = new Scratch();

        // A scope for each script costs far less than starting the solver afresh, but the logic can be set only once.
        var logic = scripts.First().Split('\n').First(line => line.StartsWith("(set-logic", StringComparison.Ordinal));
        var scopes = scripts.Select(script => $"(push 1)\n{script.Replace(logic, "", StringComparison.Ordinal)}(pop 1)\n");
        var file = scratch.Write("claims.smt2", $"{logic}\n{string.Concat(scopes)}");
        var answers = Outside.Run(new ProcessStartInfo(solver, solver == "cvc5" ? ["--incremental", file] : [file])).Succeeded().Split('\n', StringSplitOptions.RemoveEmptyEntries);
        Assert.Equal(scripts.Count, answers.Length);
        return answers;
    }
}
