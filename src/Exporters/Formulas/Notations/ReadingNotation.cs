using GalileoTools.Analysis.ClosedForms;

namespace GalileoTools.Exporters;

/// <summary>A syntax for people, and the page of notes and equations that is being written in it.</summary>
internal abstract class ReadingNotation(ImmutableArray<string> parameters) : Notation
{
    private readonly HashSet<string> _parameters = [.. parameters];

    public abstract string Infinity { get; }

    public abstract string Given { get; }

    public abstract string Approximately { get; }

    public abstract string Differs { get; }

    protected StringBuilder Page { get; } = new();

    /// <summary>A letter of our own, with or without a number. A prime tells it from a parameter of the same name.</summary>
    public string Symbol(string wish) => _parameters.Contains(wish) ? $"{Spelled(wish)}'" : Spelled(wish);

    /// <summary>F, R or f of an element.</summary>
    public string Function(Aspect aspect, string element, bool isDormant = false) => Function("FRf"[(int)aspect], Name(element), isDormant);

    public abstract string Function(char letter, string subscript, bool isDormant);

    /// <summary>A word of our own, or a letter with a digit, for one element.</summary>
    public virtual string Indexed(string symbol, string subscript) => $"{symbol}_{subscript}";

    /// <summary>Names that all hold together.</summary>
    public virtual Printed Conjunction(IEnumerable<string> names) => new(string.Join(Times, names), Binding.Product);

    public abstract string Name(string element);

    public abstract Printed Integral(Printed integrand, string variable, string upper);

    /// <summary>A term of the temporal algebra from its operands, which are already bracketed as needed.</summary>
    public abstract string Temporal(TemporalTerm term, IReadOnlyList<string> operands);

    /// <summary>A line of prose. What it interpolates is mathematics.</summary>
    public abstract void Note(FormattableString prose);

    public abstract void Equation(string left, string right, string relation = "=");

    public abstract void Space();

    public abstract string Finish();

    protected abstract string Spelled(string symbol);
}
