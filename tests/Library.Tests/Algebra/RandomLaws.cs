namespace GalileoTools.Library.Tests;

/// <summary>A term as <c>prove</c> reads it, and in SMT-LIB over times of three bits, of which the last is never.</summary>
internal sealed record TwoSpellings(string Text, string Smt)
{
    public static TwoSpellings operator +(TwoSpellings a, TwoSpellings b) => Infix("+", "min2", a, b);

    public static TwoSpellings operator *(TwoSpellings a, TwoSpellings b) => Infix("*", "max2", a, b);

    public static TwoSpellings Infix(string symbol, string function, TwoSpellings a, TwoSpellings b) =>
        new($"({a.Text} {symbol} {b.Text})", $"({function} {a.Smt} {b.Smt})");

    public static TwoSpellings Call(string name, params TwoSpellings[] operands) =>
        new($"{name}({string.Join(", ", operands.Select(each => each.Text))})", $"({name}{operands.Length} {string.Join(' ', operands.Select(each => each.Smt))})");
}

/// <summary>Seeded equations of up to six names: laws over random terms in random places, near misses of them, and pure chance.</summary>
internal sealed class RandomLaws(int seed)
{
    public const string Names = "ABCDEF";

    /// <summary>Each operator by its cases. A negation is taken at the moment <c>now</c>.</summary>
    public static readonly string Prelude = $"""
        (set-logic QF_BV)
        (define-sort T () (_ BitVec 3))
        (define-fun never () T #b111)
        {string.Concat(Names.Select(name => $"(declare-const {name} T) (declare-const dormant{name} Bool) "))}
        (declare-const now T) (assert (distinct now never))
        (define-fun when ((c Bool) (a T)) T (ite c a never))
        (define-fun min2 ((a T) (b T)) T (ite (bvule a b) a b))
        (define-fun max2 ((a T) (b T)) T (ite (bvule a b) b a))
        (define-fun lt ((a T) (b T)) T (when (bvult a b) a))
        (define-fun le ((a T) (b T)) T (when (bvule a b) a))
        (define-fun eq ((a T) (b T)) T (when (= a b) a))
        (define-fun median ((a T) (b T) (c T)) T (max2 (min2 a b) (min2 (max2 a b) c)))
        (define-fun PAND2 ((a T) (b T)) T (when (bvule a b) b))
        (define-fun PAND3 ((a T) (b T) (c T)) T (when (and (bvule a b) (bvule b c)) c))
        (define-fun POR3 ((a T) (b T) (c T)) T (when (and (bvule a b) (bvule a c)) a))
        (define-fun BEFORE3 ((a T) (b T) (c T)) T (when (and (bvult a b) (bvult a c)) a))
        (define-fun SIMULT3 ((a T) (b T) (c T)) T (when (= a b c) a))
        (define-fun CSP2 ((a T) (b T)) T (when (bvult a b) b))
        (define-fun WSP3 ((a T) (b T) (d T)) T (min2 (min2 (max2 a (lt d a)) (max2 b (lt a b))) (min2 (eq a b) (eq a d))))
        (define-fun shared_spare4 ((a T) (r T) (c T) (d T)) T (min2 (min2 (max2 a (lt d a)) (max2 c (lt a c))) (max2 a (lt r a))))
        (define-fun not1 ((a T)) T (when (bvugt a now) #b000))
        (define-fun xor2 ((a T) (b T)) T (when (xor (bvule a now) (bvule b now)) #b000))
        (define-fun apart ((a T) (b T)) Bool (or (= a never) (distinct a b)))
        (define-fun untied () Bool (and {string.Join(' ', from a in Names from b in Names where a < b select $"(apart {a} {b})")}))

        """;

    private static readonly TwoSpellings Never = new("NEVER", "never");
    private static readonly TwoSpellings Always = new("ALWAYS", "#b000");

    private readonly Random _random = new(seed);
    private readonly int _names = 3 + (seed % 4);

    public (TwoSpellings Left, TwoSpellings Right, bool HasNegation) Next()
    {
        var (a, b, c) = (Term(_random.Next(3)), Term(_random.Next(2)), Term(_random.Next(2)));
        var shape = _random.Next(18);
        var (left, right) = _random.Next(6) switch
        {
            0 => (Term(3), Term(3)),
            1 => (Law(shape, a, b, c).Left, Law(shape, a, c, b).Right),
            2 => (Law(shape, a, b, c).Left, Law(shape, a, b, Gate(_random.Next(14), c, Term(0), b)).Right),
            _ => Law(shape, a, b, c),
        };
        for (var levels = _random.Next(3); levels > 0; levels--)
        {
            var (kind, other, third) = (_random.Next(14), Term(1), Term(0));
            (left, right) = _random.Next(2) == 0
                ? (Gate(kind, left, other, third), Gate(kind, right, other, third))
                : (Gate(kind, other, left, third), Gate(kind, other, right, third));
        }

        return _random.Next(10) == 0 ? (TwoSpellings.Call("xor", left, c), (Not(right) * c) + (right * Not(c)), true) : (left, right, false);
    }

    private static TwoSpellings Not(TwoSpellings a) => TwoSpellings.Call("not", a);

    private static TwoSpellings Before(TwoSpellings a, TwoSpellings b) => TwoSpellings.Infix("before", "lt", a, b);

    private static TwoSpellings Por(TwoSpellings a, TwoSpellings b) => TwoSpellings.Infix("before-or-with", "le", a, b);

    private static TwoSpellings Simult(TwoSpellings a, TwoSpellings b) => TwoSpellings.Infix("simult", "eq", a, b);

    private static TwoSpellings Pand(params TwoSpellings[] operands) => TwoSpellings.Call("PAND", operands);

    private static TwoSpellings Median(TwoSpellings a, TwoSpellings b, TwoSpellings c) =>
        new($"atleast(2, {a.Text}, {b.Text}, {c.Text})", $"(median {a.Smt} {b.Smt} {c.Smt})");

    /// <summary>The last six hold only where their operands cannot tie, or not at time 0.</summary>
    private static (TwoSpellings Left, TwoSpellings Right) Law(int shape, TwoSpellings a, TwoSpellings b, TwoSpellings c) => shape switch
    {
        0 => (Before(a, b + c), Before(a, b) * Before(a, c)),
        1 => (Por(a * b, c), Por(a, c) * Por(b, c)),
        2 => (Before(a, b) + Simult(a, b) + (a * Before(b, a)), a),
        3 => (Pand(a, Pand(b, c)), Pand(a, c) * Pand(b, c)),
        4 => (Pand(a + b, c), Pand(a, c) + Pand(b, c)),
        5 => (Pand(a, b) + Pand(b, a), a * b),
        6 => (Median(a, b, c), (a * b) + (c * (a + b))),
        7 => (Before(a, b) * Before(b, c) * Before(a, c), Before(a, b) * Before(b, c)),
        8 => (Before(a, Before(b, c)), Before(a, b) + (a * b * Por(c, b))),
        9 => (TwoSpellings.Call("WSP", a, b, b), a * b),
        10 => (Pand(a, b, c) + Pand(b, a, c), c * Por(a * b, c)),
        11 => (Simult(a, b + c), (Simult(a, b) * Por(b, c)) + (Simult(a, c) * Por(c, b))),
        12 => (Pand(a, b), b * Before(a, b)),
        13 => (Before(a, b) + Before(b, a), a + b),
        14 => (Pand(a, Pand(b, c)), (c * Before(a, c) * Before(b, a)) + (c * Before(b, c) * Before(a, b))),
        15 => (TwoSpellings.Call("shared_spare", a, b, c, c) * TwoSpellings.Call("shared_spare", b, a, c, c), a * b * c),
        16 => (c + (Por(a, Always) * Por(b, Always)), c),
        _ => (TwoSpellings.Call("WSP", a, b, Never), TwoSpellings.Call("CSP", a, b)),
    };

    private static TwoSpellings Gate(int kind, TwoSpellings a, TwoSpellings b, TwoSpellings c) => kind switch
    {
        0 or 1 or 2 => a + b,
        3 or 4 => a * b,
        5 => Before(a, b),
        6 => Por(a, b),
        7 => Simult(a, b),
        8 => Pand(a, b),
        9 => Median(a, b, c),
        10 => TwoSpellings.Call("CSP", a, b),
        11 => TwoSpellings.Call("WSP", a, b, c),
        12 => TwoSpellings.Call("POR", a, b, c),
        13 => TwoSpellings.Call("BEFORE", a, b, c),
        14 => TwoSpellings.Call("SIMULT", a, b, c),
        _ => Pand(a, b, c),
    };

    private TwoSpellings Term(int depth)
    {
        if (depth > 0)
        {
            return Gate(_random.Next(16), Term(depth - 1), Term(_random.Next(depth)), Term(0));
        }

        var name = Names[_random.Next(_names)];
        return _random.Next(30) switch
        {
            0 => Never,
            1 => Always,
            2 => new($"dormant({name})", $"(when dormant{name} {name})"),
            3 => new($"active({name})", $"(when (not dormant{name}) {name})"),
            _ => new($"{name}", $"{name}"),
        };
    }
}
