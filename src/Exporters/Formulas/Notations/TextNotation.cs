using GalileoTools.Analysis.ClosedForms;

namespace GalileoTools.Exporters;

/// <summary>Plain text, close to what a computer algebra system reads. Notes begin with #.</summary>
internal sealed class TextNotation(ImmutableArray<string> parameters) : ReadingNotation(parameters)
{
    private const int Width = 110;

    public override string Infinity => "infinity";

    public override string Given => "|";

    public override string Approximately => "~";

    public override string Differs => "!=";

    public override Printed Power(Printed basis, int exponent) => new($"{Within(basis, Binding.Symbol)}^{exponent}");

    public override string Function(char letter, string subscript, bool isDormant) => $"{letter}{(isDormant ? "d" : "")}_{subscript}";

    public override string Name(string element) =>
        NameSpelling.IsPlain(element) && element is not ("before" or "simult" or "not") && element.ToUpperInvariant() is not ("NEVER" or "ALWAYS")
            ? element
            : VisibleText.Quoted(element);

    public override Printed Integral(Printed integrand, string variable, string upper) =>
        new($"integral({integrand.Signed}, {variable}, 0, {upper})");

    public override string Temporal(TemporalTerm term, IReadOnlyList<string> operands) => term.Kind switch
    {
        TemporalOperator.DormantEvent => $"dormant({operands[0]})",
        TemporalOperator.ActiveEvent => $"active({operands[0]})",
        TemporalOperator.Or => operands.Count == 0 ? "NEVER" : string.Join($"{Gap}+ ", operands),
        TemporalOperator.And => operands.Count == 0 ? "ALWAYS" : string.Join("·", operands),
        TemporalOperator.Before => $"{operands[0]} before {operands[1]}",
        TemporalOperator.BeforeOrWith => $"{operands[0]} before-or-with {operands[1]}",
        TemporalOperator.AtLeast => $"atleast({term.Threshold},{Gap}{string.Join($",{Gap}", operands)})",
        TemporalOperator.Xor => $"xor({string.Join($",{Gap}", operands)})",
        _ => $"not({operands[0]})",
    };

    public override void Note(FormattableString prose) =>
        Page.Append("# ").Append(prose.ToString(CultureInfo.InvariantCulture).Replace(Gap, ' ')).Append('\n');

    public override void Equation(string left, string right, string relation = "=") =>
        Page.AppendJoin("\n    ", Wrapped($"{left.Replace(Gap, ' ')} {relation} {right}", Width, piece => piece.Length)).Append('\n');

    public override void Space() => Page.Append('\n');

    public override string Finish() => Page.ToString();

    protected override string Spelled(string symbol) => symbol;

    protected override string Parameter(string name) => Name(name);
}
