using GalileoTools.Analysis.ClosedForms;

namespace GalileoTools.Exporters;

/// <summary>What a program of either form has for importance: a table of formulas, from which importance.py takes the measures.</summary>
internal sealed class ImportanceProgram(PythonNotation python, ClosedForm form)
{
    private readonly List<(string Symbol, string Element, Formula Formula)> _table = form.Importance is { } importance
        ? [("Q", "", form.Life.Failure), .. importance.Events.SelectMany(Entries)]
        : [];

    public IEnumerable<Formula> Roots => _table.Select(entry => entry.Formula);

    public string[] FixedCode => form.Importance is null ? [] : ["importance.py"];

    /// <summary>The function for the user, if importance is wanted.</summary>
    /// <param name="first">The arguments with which <c>_look_up</c> evaluates the table, before the parameters.</param>
    public void WriteFunction(params IEnumerable<string> first)
    {
        if (form.Importance is not { } importance)
        {
            return;
        }

        python.Function("importance", "For each event, its importance measures at time t.", "t");
        python.Lines($"    return _measures(_look_up({python.Arguments(first)}), _IS_DYNAMIC)\n\n");
        WriteDictionary("_IS_DYNAMIC", importance.Events.Select(each => (each.Event, $"{each is EventConditionals.Dynamic}")));
        WriteDictionary("LEFT_OUT", importance.LeftOut.Select(each => (each.Event, PythonNotation.Literal(each.Reason))));
    }

    /// <summary>The statement that returns the table.</summary>
    public void WriteTable(int depth, FormulaPrinter printer)
    {
        var indent = new string(' ', 4 * depth);
        python.Lines($"{indent}return {{");
        foreach (var (symbol, element, formula) in _table)
        {
            python.Statement(depth + 1, $"(\"{symbol}\", {PythonNotation.Literal(element)}):", printer.Print(formula, new TimeNames("t", [])), ",");
        }

        python.Lines($"{indent}}}");
    }

    private static IEnumerable<(string, string, Formula)> Entries(EventConditionals each)
    {
        yield return ("p", each.Event, each.Probability);
        yield return ("Q0", each.Event, each.IfWorking);
        if (each is EventConditionals.Static plain)
        {
            yield return ("Q1", each.Event, plain.IfFailed);
            yield return ("Q1 - Q0", each.Event, plain.Birnbaum);
        }
        else
        {
            yield return ("Q - Q0", each.Event, ((EventConditionals.Dynamic)each).Reduction);
        }
    }

    private void WriteDictionary(string name, IEnumerable<(string Key, string Value)> entries)
    {
        python.Lines($"{name} = {{");
        foreach (var (key, value) in entries)
        {
            python.Lines($"    {PythonNotation.Literal(key)}: {value},");
        }

        python.Lines("}");
    }
}
