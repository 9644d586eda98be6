using GalileoTools.Analysis.Static;

namespace GalileoTools.Analysis.Cuts;

/// <summary>Keeps the sets of a family that have at most a given number of literals.</summary>
internal static class OrderLimit
{
    public static CutFamily Apply(CutFamily family, int maxOrder, DiagramBudget budget)
    {
        var orders = family.Orders();
        if (orders[family.Root].Most <= maxOrder)
        {
            return family;
        }

        // For each term, a new one for its sets of each size from its least on.
        var limited = new CutFamily(budget);
        var room = Room(family, orders, maxOrder);
        var strata = new int[family.TermCount][];
        strata[CutFamily.Empty] = [];
        strata[CutFamily.Unit] = [CutFamily.Unit];
        for (var index = CutFamily.Unit + 1; index < strata.Length; index++)
        {
            var term = family[index];
            var (least, most) = orders[index];
            var (factors, shortest) = term.IsLiteral ? ([term.Factor], 1) : (strata[term.Factor], orders[term.Factor].Least);
            strata[index] = room[index] < least ? [] : new int[Math.Min(most, room[index]) - least + 1];
            for (var place = 0; place < strata[index].Length; place++)
            {
                var sum = OfSize(term.Low, least + place);
                for (var extra = 0; extra < factors.Length; extra++)
                {
                    sum = limited.Add(factors[extra], sum, OfSize(term.High, least + place - shortest - extra));
                    budget.Tick();
                }

                strata[index][place] = sum;
            }
        }

        limited.Root = strata[family.Root].Aggregate(CutFamily.Empty, (sum, stratum) => limited.Add(stratum, sum, CutFamily.Unit));
        return limited;

        int OfSize(int term, int size) =>
            size - orders[term].Least is var place && place >= 0 && place < strata[term].Length ? strata[term][place] : CutFamily.Empty;
    }

    /// <summary>The most literals that a set of each term can have and still be part of a short enough set of the root.</summary>
    private static int[] Room(CutFamily family, (int Least, int Most)[] orders, int maxOrder)
    {
        var room = new int[family.TermCount];
        room[family.Root] = maxOrder;
        for (var index = family.Root; index > CutFamily.Unit; index--)
        {
            var term = family[index];
            room[term.Low] = Math.Max(room[term.Low], room[index]);
            room[term.High] = Math.Max(room[term.High], room[index] - (term.IsLiteral ? 1 : orders[term.Factor].Least));
            if (!term.IsLiteral)
            {
                room[term.Factor] = Math.Max(room[term.Factor], room[index] - orders[term.High].Least);
            }
        }

        return room;
    }
}
