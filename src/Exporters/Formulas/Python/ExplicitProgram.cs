using System.Diagnostics;
using GalileoTools.Analysis.ClosedForms;

namespace GalileoTools.Exporters;

/// <summary>An explicit formula in Python. Its terms can cancel by any number of digits, so it computes in decimals of growing precision.</summary>
internal sealed class ExplicitProgram(PythonNotation python) : FormulaPrinter(python)
{
    private static readonly TimeNames At = new("t", []);

    private readonly Dictionary<Definition, string> _names = [];

    /// <param name="form">The explicit form.</param>
    /// <param name="meanTime">Null if there is none, it is surely infinite, or it is too large to write.</param>
    /// <param name="parameters">The tree's parameters.</param>
    public static string Of(ClosedForm form, MeanTimeFormula? meanTime, ImmutableArray<string> parameters)
    {
        var python = new PythonNotation(parameters, isDecimal: true);
        python.Preamble(form.Top, "import decimal\nimport math\nimport sys\nfrom decimal import Decimal as D");
        python.Function("unreliability", "The probability that the top event is failed at time t.", "t");
        python.Lines($"    return _precisely({python.Arguments("_failure", "_time(t)")})");
        python.Function("reliability", "One minus the unreliability, with its own significant digits.", "t");
        python.Lines($"    return _precisely({python.Arguments("lambda *_values: 1 - _failure(*_values)", "_time(t)")})");
        var integrates = !form.CanRecover && meanTime is null && !(form.MayNeverFail && parameters.IsEmpty);
        if (!form.CanRecover)
        {
            python.Function("mttf", "The mean time to failure.");
            WriteMeanTime(python, meanTime, integrates);
        }

        var importance = new ImportanceProgram(python, form);
        importance.WriteFunction("_conditioned", "_time(t)");
        var program = new ExplicitProgram(python);
        program.WriteStart(python, "_failure", [form.Life.Failure]);
        python.Statement(1, "return", program.Print(form.Life.Failure, At));
        if (form.Importance is not null)
        {
            program.WriteStart(python, "_conditioned", importance.Roots);
            importance.WriteTable(1, program);
        }

        return python.Finish(["decimals.py", .. integrates ? ["area.py"] : (string[])[], .. importance.FixedCode, "script.py"]);
    }

    protected override Printed Law(Formula.OwnLaw law, string time) => throw new UnreachableException();

    protected override Printed Activated(Formula.Activated spare, string time, string? activation) => throw new UnreachableException();

    protected override Printed Reference(Formula.Reference call, TimeNames at) =>
        call.Target.FollowsFrom is { } failure ? Complement(new Printed(_names[failure])) : new Printed(_names[call.Target]);

    private static void WriteMeanTime(PythonNotation python, MeanTimeFormula? meanTime, bool integrates)
    {
        if (meanTime is null || meanTime.NeverFails.Constant is { IsZero: false })
        {
            python.Lines(integrates ? $"    return _area(lambda t: reliability({python.Arguments("t")}))" : "    return math.inf");
            return;
        }

        if (meanTime.IsInfinite)
        {
            python.Lines($"\n    def _never({python.Arguments()}):");
            python.Statement(2, "return", python.Of(meanTime.NeverFails.Numerator));
            python.Lines($"\n    if _precisely({python.Arguments("_never")}) != 0:\n        return math.inf");
        }

        python.Lines($"\n    def _mean({python.Arguments()}):");
        python.Statement(2, "return", python.Sum([.. meanTime.Terms.DefaultIfEmpty(Coefficient.Zero).Select(python.Of)]));
        python.Lines($"\n    return _precisely({python.Arguments("_mean")})");
    }

    /// <summary>A function up to its result: the head, and the definitions that these formulas rest on.</summary>
    private void WriteStart(PythonNotation program, string function, IEnumerable<Formula> roots)
    {
        program.Lines($"\n\ndef {function}({program.Arguments("t")}):");
        foreach (var definition in DefinitionOrder.Written(roots))
        {
            if (!_names.TryGetValue(definition, out var name))
            {
                name = definition.Gate is { } gate ? program.Identifier("F_", gate) : program.Identifier("N", $"{_names.Count + 1}");
                _names[definition] = name;
            }

            program.Statement(1, $"{name} =", Print(definition.Body, At));
        }
    }
}
