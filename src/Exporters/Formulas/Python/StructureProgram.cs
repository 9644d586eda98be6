using GalileoTools.Analysis.ClosedForms;

namespace GalileoTools.Exporters;

/// <summary>The structure function in Python, from the basic events' times of failure to the top event's.</summary>
internal static class StructureProgram
{
    public static string Of(string top, TemporalTerm structure)
    {
        var python = new PythonNotation([], isDecimal: false);
        var names = new Dictionary<TemporalTerm, string>();
        var terms = structure.BottomUp();
        python.Lines("\"\"\"The structure function of a fault tree, written by galileo.\n");
        python.Lines("As a script: python3 FILE EVENT=TIME...\n\"\"\"\n\nimport math\nimport sys\n");
        python.Lines($"TOP_EVENT = {PythonNotation.Literal(top)}\nCAN_RECOVER = {terms.Exists(term => term.Kind >= TemporalOperator.Not)}");
        var events = terms.Where(term => term.Kind < TemporalOperator.Named).Select(term => term.Name!).Distinct().Order(StringComparer.Ordinal);
        python.Statement(0, "EVENTS =", PythonNotation.List(events.Select(PythonNotation.Literal)));
        python.Lines("\n\ndef _structure(failed_at, dormant, active, t):");
        foreach (var term in terms.Where(term => term.Kind is TemporalOperator.Named))
        {
            names[term] = term.Name is { } gate ? python.Identifier("", gate) : python.Identifier("N", $"{names.Count + 1}");
            python.Statement(1, $"{names[term]} =", Print(term.Operands[0]));
        }

        python.Statement(1, "return", Print(structure));
        return python.Finish("structure.py");

        Printed Print(TemporalTerm term) => term.Kind switch
        {
            TemporalOperator.Event => PythonNotation.Call("failed_at", [PythonNotation.Literal(term.Name!)]),
            TemporalOperator.DormantEvent => PythonNotation.Call("dormant", [PythonNotation.Literal(term.Name!)]),
            TemporalOperator.ActiveEvent => PythonNotation.Call("active", [PythonNotation.Literal(term.Name!)]),
            TemporalOperator.Named => new Printed(names[term]),
            TemporalOperator.Or => term.Operands.IsEmpty ? new Printed("NEVER") : Call("min", term),
            TemporalOperator.And => term.Operands.IsEmpty ? new Printed("ALWAYS") : Call("max", term),
            TemporalOperator.Before => Call("before", term),
            TemporalOperator.BeforeOrWith => Call("before_or_with", term),
            TemporalOperator.AtLeast => Call("at_least", term, $"{term.Threshold}"),
            TemporalOperator.Not => Call("holds_not", term, "t"),
            _ => Call("odd", term, "t"),
        };

        Printed Call(string function, TemporalTerm term, params string[] first) =>
            PythonNotation.Call(function, first.Concat(term.Operands.Select(operand => Print(operand).Text)));
    }
}
