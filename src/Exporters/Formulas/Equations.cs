using GalileoTools.Analysis.ClosedForms;

namespace GalileoTools.Exporters;

/// <summary>Formulas for reading: one equation for each, and one for each definition that they rest on, from the top down.</summary>
internal sealed class Equations : FormulaPrinter
{
    private const string Variables = "uvw";

    private readonly ReadingNotation _notation;
    private readonly HashSet<Definition> _inlined = [];
    private readonly OrderedDictionary<Definition, string> _names = [];
    private int _numbered;
    private int _written;

    public Equations(ReadingNotation notation, List<Formula> roots)
        : base(notation)
    {
        _notation = notation;
        var definitions = DefinitionOrder.Written(roots);
        List<Formula> bodies = [.. roots, .. definitions.Select(definition => definition.Body)];
        Symbols = [.. bodies.SelectMany(body => DefinitionOrder.Symbols(body, asWritten: true))];
        var uses = Symbols.OfType<Formula.Reference>().CountBy(call => call.Target).ToDictionary();
        var sole = definitions.Where(definition => !definition.IsIntegral).Select(definition => definition.Body).Concat(roots)
            .SelectMany(body => body.Summands()).OfType<Formula.Reference>().Select(call => call.Target).ToHashSet();
        var extent = new Dictionary<Definition, (int Size, int Depth)>();
        foreach (var integral in definitions.Where(definition => definition.IsIntegral && uses[definition] == 1))
        {
            var inner = DefinitionOrder.Symbols(integral.Body, asWritten: true).OfType<Formula.Reference>()
                .Select(call => extent.GetValueOrDefault(call.Target)).ToList();
            var size = integral.Body.Size + inner.Sum(each => each.Size);
            var depth = 1 + inner.Select(each => each.Depth).DefaultIfEmpty().Max();
            if (sole.Contains(integral) || (size <= LifeFormulas.InlineSize && depth < Variables.Length))
            {
                extent[integral] = (size, depth);
                _inlined.Add(integral);
            }
        }
    }

    /// <summary>All symbols in all of the equations.</summary>
    public List<Formula> Symbols { get; }

    /// <summary>One of the roots, at the time t.</summary>
    public Printed Of(Formula root) => Print(root, new TimeNames(_notation.Symbol("t"), []));

    /// <summary>The equation of a function of t, and then those of the definitions that have been named but not written.</summary>
    public void Write(string name, Printed value)
    {
        var time = _notation.Symbol("t");
        _notation.Equation($"{name}({time})", value.Signed);

        // Printing a definition may name further ones.
        for (; _written < _names.Count; _written++)
        {
            var (definition, symbol) = _names.GetAt(_written);
            var at = new TimeNames(time, [.. Enumerable.Range(1, definition.Ends).Select(end => _notation.Symbol($"t{end}"))]);
            var body = definition.IsIntegral ? Integral(definition, at) : Print(definition.Body, at);
            _notation.Equation(Call(symbol, at.Time, at.Ends).Text, body.Signed);
        }
    }

    protected override bool GoesLast(Formula factor) => factor is Formula.Reference call && _inlined.Contains(call.Target);

    protected override Printed Law(Formula.OwnLaw law, string time) => Call(_notation.Function(law.Aspect, law.Event.Name, law.IsDormant), time, []);

    protected override Printed Activated(Formula.Activated spare, string time, string? activation) =>
        Call(_notation.Function(spare.Aspect, spare.Event.Name), activation is null ? time : $"{time} {_notation.Given} {activation}", []);

    protected override Printed Reference(Formula.Reference call, TimeNames at) => call.Target switch
    {
        { FollowsFrom: { } failure, Aspect: Aspect.Survival } => Complement(Call(NameOf(failure), at.Time, [])),
        { FollowsFrom: { } failure } => Density(failure, at.Time),
        var integral when _inlined.Contains(integral) => Integral(integral, at with { Ends = at.EndsOf(call) }),
        var named => Call(NameOf(named), at.Time, at.EndsOf(call)),
    };

    private static Printed Call(string function, string time, ImmutableArray<string> ends) =>
        new($"{function}({string.Join(", ", ends.Prepend(time))})");

    private string NameOf(Definition definition) => _names.TryGetValue(definition, out var known) ? known : _names[definition] = NewName(definition);

    private string NewName(Definition definition) => definition.Gate is { } gate
        ? _notation.Function(Aspect.Failure, gate)
        : _notation.Symbol($"{(definition.IsIntegral ? 'G' : 'N')}{++_numbered}");

    /// <summary>A module's density is not written out: it is the derivative of its failure probability, which is.</summary>
    private Printed Density(Definition failure, string time)
    {
        NameOf(failure);
        return Call(_notation.Function(Aspect.Density, failure.Gate!), time, []);
    }

    private Printed Integral(Definition integral, TimeNames at)
    {
        var variable = _notation.Symbol(at.Depth < Variables.Length ? $"{Variables[at.Depth]}" : $"u{at.Depth}");
        var integrand = Print(integral.Body, new TimeNames(variable, at.Ends, at.Depth + 1));
        var elapsed = _notation.Difference(new Printed(at.Time), new Printed(variable));
        var decayed = integral.Leak!.IsZero ? integrand : _notation.Product([Decay(integral.Leak, elapsed), integrand]);
        return _notation.Integral(decayed, variable, at.Time);
    }
}
