namespace GalileoTools.Diagrams.Tests;

/// <summary>A function of six variables, both in a diagram and as the 64 bits of its truth table.</summary>
internal readonly record struct Formula(int Function, ulong Table)
{
    public const int Variables = 6;

    public static IEnumerable<int> Rows => Enumerable.Range(0, 1 << Variables);

    /// <summary>The variables, and then random combinations of what came before.</summary>
    public static List<Formula> Random(Bdd bdd, int seed, bool monotone = false)
    {
        var random = new Random(seed);
        List<Formula> made =
            [.. Enumerable.Range(0, Variables).Select(variable => new Formula(bdd.Variable(variable), TableOf(row => ((row >> variable) & 1) == 1)))];
        while (made.Count < 40)
        {
            var operands = random.GetItems([.. made], random.Next(3, 6));
            var (f, g, h) = (operands[0], operands[1], operands[2]);
            var threshold = random.Next(operands.Length + 2);
            made.Add(random.Next(monotone ? 3 : 6) switch
            {
                0 => new(bdd.And(f.Function, g.Function), f.Table & g.Table),
                1 => new(bdd.Or(f.Function, g.Function, h.Function), f.Table | g.Table | h.Table),
                2 => new(bdd.AtLeast(threshold, [.. operands.Select(each => each.Function)]), TableOf(row => operands.Count(each => each.Holds(row)) >= threshold)),
                3 => new(Bdd.Not(f.Function), ~f.Table),
                4 => new(bdd.Xor(f.Function, g.Function, h.Function), f.Table ^ g.Table ^ h.Table),
                _ => new(bdd.Ite(f.Function, g.Function, h.Function), (f.Table & g.Table) | (~f.Table & h.Table)),
            });
        }

        return made;
    }

    public static ulong TableOf(Func<int, bool> holds) => Rows.Where(holds).Aggregate(0UL, (table, row) => table | (1UL << row));

    public static ulong TableOf(Bdd bdd, int function) => TableOf(row =>
    {
        var f = function;
        while (!Bdd.IsConstant(f))
        {
            f = ((row >> bdd.VariableOf(f)) & 1) == 1 ? bdd.High(f) : bdd.Low(f);
        }

        return f == Bdd.True;
    });

    public bool Holds(int row) => ((Table >> row) & 1) == 1;
}
