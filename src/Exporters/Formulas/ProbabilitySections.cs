using GalileoTools.Analysis.ClosedForms;

namespace GalileoTools.Exporters;

/// <summary>The sections of a page on the failure probability, each with the notes that a reader needs for it.</summary>
internal sealed class ProbabilitySections
{
    /// <summary>An exact mean time with more characters than this is only given rounded.</summary>
    private const int LongestFraction = 80;

    /// <summary>A mean time with more symbols than this, about three lines, is written only on request.</summary>
    private const int LongestMeanTime = 80;

    private readonly ReadingNotation _page;
    private readonly string _time;

    /// <param name="page">Where to write.</param>
    /// <param name="form">Any of the forms that will follow.</param>
    public ProbabilitySections(ReadingNotation page, ClosedForm form)
    {
        (_page, _time) = (page, page.Symbol("t"));
        page.Note($"{Unreliability} is the probability that {page.Name(form.Top)} is failed at time {_time}.");
        Importance(form)?.Explain();
        if (form.Terms is { } terms)
        {
            ListTerms(form.Top, terms);
        }
    }

    /// <summary>Whether the mean time to failure is written out however long it is.</summary>
    public bool WritesLongMeanTime { get; init; }

    private string Unreliability => $"{_page.Symbol("Q")}({_time})";

    public void General(ClosedForm form)
    {
        var equations = EquationsOf(form);
        var x = _page.Symbol("X");
        var u = _page.Symbol("u");
        var v = _page.Symbol("v");
        var d = _page.Symbol("d");
        _page.Space();
        var survival = $"{Of('R')} = 1 - {Of('F')}";
        _page.Note($"For any distributions. {Of('F')} is the distribution function of {x}, {Of('f')} its density, and {survival}.");
        if (equations.Symbols.Exists(symbol => symbol is Formula.OwnLaw { IsDormant: true }))
        {
            var slowed = $"{Of('F', true)}({u}) = {Of('F')}({Times(d, u)})";
            _page.Note($"{Of('F', true)}, {Of('f', true)} and {Of('R', true)} hold while {x} is dormant. With dormancy {d}, {slowed}.");
        }

        if (equations.Symbols.Exists(symbol => symbol is Formula.Activated { AtStart: false }))
        {
            var given = $"({u} {_page.Given} {v})";
            var aged = $"{Of('F')}{given} = {Of('F')}({Times(d, v)} + {u} - {v})";
            _page.Note($"{Of('F') + given}, {Of('f') + given} and {Of('R') + given} hold at {u} for the spare {x}, if it is activated at {v}.");
            _page.Note($"{Of('F') + given} includes a failure while dormant. With dormancy {d}, {aged}.");
        }

        foreach (var some in form.Assumed.Chunk(4))
        {
            _page.Note($"The tree's own distribution is built in for {string.Join(", ", some.Select(element => _page.Name(element.Name)))}.");
        }

        Write(form, equations);

        string Of(char letter, bool isDormant = false) => _page.Function(letter, x, isDormant);

        string Times(string a, string b) => _page.Product([new Printed(a), new Printed(b)]).Text;
    }

    /// <param name="form">The explicit form.</param>
    /// <param name="meanTime">Null if there is none, it is surely infinite, or it is too large to write.</param>
    public void Explicit(ClosedForm form, MeanTimeFormula? meanTime)
    {
        var equations = EquationsOf(form);
        _page.Space();
        _page.Note($"For the rates in the tree.");
        Write(form, equations);
        var isWritten = meanTime is { IsInfinite: false } && (WritesLongMeanTime || meanTime.Size <= LongestMeanTime);
        if (form.Importance is null)
        {
            _page.Space();
            MeanTime(form, meanTime, isWritten);
        }

        var coefficients = equations.Symbols.OfType<Formula.Number>().Select(number => number.Value).Concat(isWritten ? meanTime!.Terms : []);
        var differences = coefficients.SelectMany(value => value.Divisors)
            .Where(divisor => divisor.Terms.Any(term => term.Coefficient.Sign < 0)).Distinct().ToList();
        if (differences.Count > 0)
        {
            _page.Space();
            _page.Note($"Provided that these divisors do not vanish. Where one does, take the limit, or set the parameters first.");
            differences.ForEach(divisor => _page.Equation(_page.Of(divisor).Signed, "0", _page.Differs));
        }
    }

    public void ExplicitTooLarge()
    {
        _page.Space();
        _page.Note($"The explicit function of {_time} is too large for the limit on states.");
    }

    private ImportanceSection? Importance(ClosedForm form) => form.Importance is { } importance ? new ImportanceSection(_page, importance) : null;

    private Equations EquationsOf(ClosedForm form) => new(_page, [form.Life.Failure, .. Importance(form)?.Roots ?? []]);

    private void Write(ClosedForm form, Equations equations)
    {
        equations.Write(_page.Symbol("Q"), equations.Of(form.Life.Failure));
        Importance(form)?.Write(equations);
    }

    private void ListTerms(string top, ImmutableArray<ImmutableArray<TermMember>> terms)
    {
        _page.Note($"It is the alternating sum over all intersections of these terms. A term holds if all of its factors do.");
        _page.Note($"Equal intersections are gathered. What lies in one dynamic module is not independent, and has a joint formula.");
        var products = terms.Select(term => term.IsEmpty ? new Printed(_page.Symbol("ALWAYS")) : _page.Conjunction(term.Select(Member)));
        _page.Equation(_page.Name(top), _page.Sum([.. products.DefaultIfEmpty(new Printed(_page.Symbol("NEVER")))]).Text);

        string Member(TermMember member) => member.IsNegated ? _page.Symbol("not") + _page.Group(_page.Name(member.Name)) : _page.Name(member.Name);
    }

    private void MeanTime(ClosedForm form, MeanTimeFormula? meanTime, bool isWritten)
    {
        var name = _page.Symbol("MTTF");
        if (form.CanRecover)
        {
            _page.Note($"Under a negation the top event can recover, so it has no mean time to failure.");
        }
        else if (meanTime?.IsInfinite ?? form.MayNeverFail)
        {
            _page.Note($"The top event may never occur.");
            _page.Equation(name, _page.Infinity);
            if (meanTime?.NeverFails is { Constant: null } never)
            {
                _page.Note($"This holds provided that the probability of that does not vanish.");
                _page.Equation(_page.Of(never).Signed, "0", _page.Differs);
            }
        }
        else if (meanTime is null || !isWritten)
        {
            if (WritesLongMeanTime)
            {
                _page.Note($"Written out, the mean time to failure is too large for the limit on states.");
            }
            else
            {
                _page.Note($"The mean time to failure is long. The option {_page.Name("--mttf")} writes it out.");
            }

            _page.Equation(name, _page.Integral(_page.Difference(Printed.One, new Printed(Unreliability)), _time, _page.Infinity).Text);
        }
        else if (meanTime.Terms is [{ Constant: { } value }] && DecimalText.Round(value, 16) is var rounded && rounded != value)
        {
            var (exact, near) = (_page.Number(value).Text, _page.Number(rounded).Text);
            var isShort = DecimalText.Exact(value).Length <= LongestFraction;
            _page.Equation(name, isShort ? $"{exact} {_page.Approximately} {near}" : near, isShort ? "=" : _page.Approximately);
        }
        else
        {
            _page.Equation(name, _page.Sum([.. meanTime.Terms.DefaultIfEmpty(Coefficient.Zero).Select(_page.Of)]).Signed);
        }
    }
}
