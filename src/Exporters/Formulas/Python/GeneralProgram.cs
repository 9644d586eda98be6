using GalileoTools.Analysis.ClosedForms;

namespace GalileoTools.Exporters;

/// <summary>A formula of distributions and integrals in Python, with code that evaluates it as <see cref="IntegralSolver"/> does.</summary>
internal sealed class GeneralProgram : FormulaPrinter
{
    private readonly PythonNotation _python;
    private readonly Dictionary<Element, string> _events = new(ReferenceEqualityComparer.Instance);
    private readonly Dictionary<Definition, string> _names = [];

    private GeneralProgram(PythonNotation python)
        : base(python) => _python = python;

    public static string Of(ClosedForm form, ImmutableArray<string> parameters)
    {
        var python = new PythonNotation(parameters, isDecimal: false);
        python.Preamble(form.Top, "import bisect\nimport functools\nimport math\nimport sys\nfrom fractions import Fraction\nfrom math import exp");
        python.Function("unreliability", "The probability that the top event is failed at time t, to nine significant digits.", "t");
        python.Lines($"    return _chances({python.Arguments("_time(t)")})[0]");
        python.Function("reliability", "One minus the unreliability.", "t");
        python.Lines($"    return _chances({python.Arguments("_time(t)")})[1]");
        if (!form.CanRecover)
        {
            python.Function("mttf", "The mean time to failure.");
            var mean = form.MayNeverFail && parameters.IsEmpty ? "math.inf" : $"_mean({python.Arguments($"{form.MayNeverFail}")})";
            python.Lines($"    return {mean}");
        }

        var importance = new ImportanceProgram(python, form);
        importance.WriteFunction("_time(t)");
        var program = new GeneralProgram(python);
        program.WriteEvents(form);
        program.WriteModel(form, importance);
        return python.Finish(["laws.py", "integrals.py", .. importance.FixedCode, "script.py"]);
    }

    protected override Printed Either(Formula.Either either, TimeNames at) =>
        PythonNotation.Call("either", either.Chances.Select(chance => Print(chance, at).Signed));

    protected override Printed Law(Formula.OwnLaw law, string time) =>
        new($"{_events[law.Event]}.{"FRf"[(int)law.Aspect]}{(law.IsDormant ? "d" : "")}({time})");

    protected override Printed Activated(Formula.Activated spare, string time, string? activation) =>
        new($"{_events[spare.Event]}.{"FRf"[(int)spare.Aspect]}({time}{(activation is null ? "" : $", {activation}")})");

    protected override Printed Reference(Formula.Reference call, TimeNames at) =>
        new($"{_names[call.Target]}({string.Join(", ", at.EndsOf(call).Prepend(at.Time))})");

    private void WriteEvents(ClosedForm form)
    {
        _python.Function("events", "The distribution of each basic event.");
        _python.Lines("    return {");
        foreach (var element in form.Events)
        {
            (string Kind, Quantity[] Values) law = element.Distribution switch
            {
                Distribution.Exponential(var rate) => ("Exponential", [rate]),
                Distribution.Erlang(var rate, var phases) => ("Erlang", [rate, phases]),
                Distribution.Weibull(var scale, var shape) => ("Weibull", [scale, shape]),
                Distribution.LogNormal(var mean, var deviation) => ("LogNormal", [mean, deviation]),
                var other => ("AtStart", [((Distribution.Probability)other).Chance]),
            };
            var arguments = law.Values.Select(value => _python.Of(value).Signed)
                .Concat(element.Dormancy.IsOne ? [] : [$"dormancy={_python.Of(element.Dormancy).Signed}"]);
            _python.Statement(2, $"{PythonNotation.Literal(element.Name)}:", PythonNotation.Call(law.Kind, arguments), ",");
        }

        _python.Lines("    }");
    }

    private void WriteModel(ClosedForm form, ImportanceProgram importance)
    {
        _python.Function(
            "_model", "The formula. A function marked as an integral gives the integrand; calling it gives the integral from 0 to t.", "grid", "law");
        foreach (var element in form.Events)
        {
            _python.Lines($"    {_events[element] = _python.Identifier("", element.Name)} = law[{PythonNotation.Literal(element.Name)}]");
        }

        foreach (var definition in DefinitionOrder.Computed([form.Life.Failure, form.Life.Survival, .. importance.Roots]))
        {
            var letter = definition switch { { IsIntegral: true } => 'G', { Gate: null } => 'N', _ => "FRf"[(int)definition.Aspect] };
            _names[definition] = _python.Identifier($"{letter}", definition.Gate is { } gate ? $"_{gate}" : $"{_names.Count + 1}");
            _python.Lines($"\n    @{Decorator(definition)}");
            WriteFunction(_names[definition], definition.Body, definition.Ends);
        }

        _python.Lines("");
        WriteFunction("_failure", form.Life.Failure, 0);
        _python.Lines("");
        WriteFunction("_survival", form.Life.Survival, 0);
        if (form.Importance is not null)
        {
            _python.Lines("\n    def _conditioned(t):");
            importance.WriteTable(2, this);
        }

        _python.Lines($"\n    return _failure, _survival{(form.Importance is null ? "" : ", _conditioned")}");
    }

    private string Decorator(Definition definition)
    {
        if (definition.Leak is not { } leak)
        {
            return "_remembered";
        }

        string?[] options = [leak.IsZero ? null : $"leak={_python.Of(leak).Signed}", definition.Aspect is Aspect.Density ? "density=True" : null];
        return PythonNotation.OnOneLine(PythonNotation.Call("grid.integral", options.OfType<string>()));
    }

    private void WriteFunction(string name, Formula body, int ends)
    {
        var at = new TimeNames("t", [.. Enumerable.Range(1, ends).Select(end => $"t{end}")]);
        _python.Lines($"    def {name}({string.Join(", ", at.Ends.Prepend(at.Time))}):");
        _python.Statement(2, "return", Print(body, at));
    }
}
