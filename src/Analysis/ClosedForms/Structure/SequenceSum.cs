namespace GalileoTools.Analysis.ClosedForms;

/// <summary>A structure function in its simplest form, and what must be said of it.</summary>
/// <param name="Term">The sum.</param>
/// <param name="AllowsTies">Whether it has several <c>prob=</c> events, which all fail at time 0 if they do.</param>
/// <param name="KeepsFactors">Whether some part was too large to multiply out or to simplify.</param>
internal sealed record SimplifiedStructure(TemporalTerm Term, bool AllowsTies, bool KeepsFactors);

/// <summary>Writes a structure function as a sum of cut sequences, with no term and no factor to spare.</summary>
/// <remarks>
/// It equals the term that it is made from whenever basic events fail at distinct times, or only <c>prob=</c> events tie.
/// Parts that share no event are simplified one by one, since sums and products of such sums have nothing to spare either.
/// </remarks>
internal sealed class SequenceSum
{
    /// <summary>A sum that takes multiplying out stays in factors if it would have more terms than this.</summary>
    private const int MostTerms = 200;

    private const int MostSymbols = 25 * MostTerms;
    private const int MostDepth = 60;

    private readonly Budget _budget;
    private readonly string _top;
    private readonly HashSet<TemporalTerm> _ordered = [];
    private readonly HashSet<TemporalTerm> _tying = [];
    private readonly Dictionary<TemporalTerm, TemporalTerm> _sums = [];
    private long _allowance;
    private int _depth;
    private bool _keepsFactors;

    private SequenceSum(FaultTree tree, TemporalTerm structure, Budget budget)
    {
        _budget = budget;
        _top = tree.TopEvent;
        _allowance = budget.MaxStates / 4;
        var atStart = tree.Elements.Where(element => element.FailsAtStart()).Select(element => element.Name).ToHashSet();
        foreach (var term in structure.BottomUp())
        {
            if (term.IsComparison || term.Operands.Any(_ordered.Contains))
            {
                _ordered.Add(term);
            }

            if (term.IsEvent ? atStart.Contains(term.Name!) : term.Operands.Any(_tying.Contains))
            {
                _tying.Add(term);
            }
        }
    }

    /// <param name="tree">The tree.</param>
    /// <param name="structure">Its <see cref="StructureFunction"/>.</param>
    /// <param name="budget">Of its states, a quarter may go into the simplification. What is left undone then stays as it is.</param>
    public static SimplifiedStructure Of(FaultTree tree, TemporalTerm structure, Budget budget)
    {
        var sums = new SequenceSum(tree, structure, budget);
        var sum = sums.SumOf(structure).Unnamed;
        var tying = sums._tying.Where(term => term.IsEvent).DistinctBy(term => term.Name).Count();
        return new SimplifiedStructure(sum, tying > 1, sums._keepsFactors);
    }

    private static ImmutableArray<TemporalTerm> TermsOf(TemporalTerm sum) => sum.Kind is TemporalOperator.Or ? sum.Operands : [sum];

    private static string? GateOf(TemporalTerm term) => term.Kind is TemporalOperator.Named ? term.Name : null;

    private TemporalTerm SumOf(TemporalTerm term)
    {
        if (!_sums.TryGetValue(term, out var sum))
        {
            _depth++;
            sum = _sums[term] = term.Unnamed.Operands.IsEmpty ? term.Unnamed : Simplified(term);
            _depth--;
        }

        return sum;
    }

    private TemporalTerm Simplified(TemporalTerm term)
    {
        _budget.Check(_top);
        if (_depth > MostDepth || _allowance <= 0)
        {
            _keepsFactors = true;
            return term;
        }

        var root = term.Unnamed;
        _allowance -= PostOrder.From([root], part => part.Operands).Count / 8;
        if (root.Kind is not (TemporalOperator.Or or TemporalOperator.And) || TermModules.Groups(root) is not { Count: > 1 } groups)
        {
            return Tangled(term);
        }

        var sums = groups.ConvertAll(SumOf);
        if (root.Kind is TemporalOperator.Or)
        {
            return TemporalTerm.Or(sums);
        }

        if (MultipliedOut([sums]) is { } product)
        {
            return product;
        }

        _keepsFactors = true;
        return TemporalTerm.And(sums.Zip(groups, (sum, group) => sum.Abbreviated(GateOf(group), TermsOf(sum).Length > 1)));
    }

    /// <summary>A term that does not fall apart. Its modules stand as events, but for dynamic ones whose times are compared.</summary>
    private TemporalTerm Tangled(TemporalTerm term)
    {
        var root = term.Unnamed;
        var modules = TermModules.Below(root).Where(module => module.Unnamed.Kind is not TemporalOperator.Not).ToHashSet();
        if (Cover(root, modules.Contains) is not { } cover)
        {
            _keepsFactors = true;
            return WithSimplerModules(term, module => modules.Contains(module) && _ordered.Contains(module));
        }

        if (cover.SelectMany(product => product).Any(factor => factor.Second is { } second && (IsDynamic(factor.First) || IsDynamic(second))))
        {
            var finer = Cover(root, module => modules.Contains(module) && !IsDynamic(module));
            _keepsFactors |= finer is null;
            cover = finer ?? cover;
        }

        return Written(cover);

        bool IsDynamic(TemporalTerm leaf) => _ordered.Contains(leaf);
    }

    /// <summary>Null if it has too many terms or takes too long.</summary>
    private List<List<SequenceFactor>>? Cover(TemporalTerm root, Func<TemporalTerm, bool> isUnit)
    {
        // The units come first, so that their work does not count as this cover's.
        PostOrder.From([root], term => isUnit(term) ? [] : term.Operands).FindAll(term => isUnit(term)).ForEach(unit => SumOf(unit));
        var effort = new FormulaEffort(_budget with { MaxStates = (int)Math.Clamp(_allowance, 0, _budget.MaxStates / 16) }, _top);
        try
        {
            return new SequenceCover(root, isUnit, Constant, _tying.Contains, effort).Find(MostTerms);
        }
        catch (BudgetExceededException)
        {
            _budget.Check(_top);
            return null;
        }
        finally
        {
            _allowance -= effort.Spent;
        }

        TemporalTerm? Constant(TemporalTerm unit) => SumOf(unit) is { IsEvent: false, Operands.IsEmpty: true } constant ? constant : null;
    }

    /// <summary>A module that is compared or negated anywhere stays whole, as A·(B before A) does for any A. Others are multiplied out.</summary>
    private TemporalTerm Written(List<List<SequenceFactor>> cover)
    {
        var factors = cover.SelectMany(product => product).ToList();
        var whole = factors.Where(factor => factor.Kind is not TemporalOperator.Event).SelectMany(LeavesOf).ToHashSet();
        var shown = factors.SelectMany(LeavesOf).CountBy(leaf => leaf)
            .ToDictionary(uses => uses.Key, uses => SumOf(uses.Key).Abbreviated(GateOf(uses.Key), uses.Value > 1));
        if (MultipliedOut(cover.ConvertAll(product => Spelled(product, whole.Contains))) is { } sum)
        {
            return sum;
        }

        _keepsFactors = true;
        return TemporalTerm.Or(cover.Select(product => TemporalTerm.And(Spelled(product, _ => true))));

        // (A before B)·(A before C) is written A before (B + C).
        List<TemporalTerm> Spelled(List<SequenceFactor> product, Func<TemporalTerm, bool> isWhole) =>
        [
            .. product.GroupBy(factor => (factor.Kind, factor.First), (key, alike) => key.Kind switch
            {
                TemporalOperator.Event => isWhole(key.First) ? shown[key.First] : SumOf(key.First),
                TemporalOperator.Not => TemporalTerm.Not(shown[key.First]),
                _ => new TemporalTerm(key.Kind, shown[key.First], TemporalTerm.Or(alike.Select(factor => shown[factor.Second!]))),
            }),
        ];

        static IEnumerable<TemporalTerm> LeavesOf(SequenceFactor factor) => factor.Second is { } second ? [factor.First, second] : [factor.First];
    }

    /// <summary>A sum of products of sums as one sum, or null if that is too large.</summary>
    private TemporalTerm? MultipliedOut(List<List<TemporalTerm>> products)
    {
        products = products.FindAll(sums => !sums.Contains(TemporalTerm.Never));
        if (IsTooLarge(products))
        {
            return null;
        }

        var sum = TemporalTerm.Or(products.SelectMany(Choices));
        _allowance -= sum.Size;
        return sum;

        // The number of a choice is written in digits, one for each sum, with the last sum changing fastest.
        static IEnumerable<TemporalTerm> Choices(List<TemporalTerm> sums)
        {
            var count = (int)CountOf(sums);
            for (var choice = 0; choice < count; choice++)
            {
                var stride = count;
                List<TemporalTerm> factors = [];
                foreach (var terms in sums.Select(TermsOf))
                {
                    stride /= terms.Length;
                    factors.Add(terms[choice / stride % terms.Length]);
                }

                var all = factors.SelectMany(factor => factor.Kind is TemporalOperator.And ? factor.Operands : [factor]);
                yield return TemporalTerm.And(all.OrderBy(factor => factor.IsComparison));
            }
        }
    }

    private static double CountOf(List<TemporalTerm> sums) => sums.Aggregate(1.0, (count, sum) => count * TermsOf(sum).Length);

    private static bool IsTooLarge(List<List<TemporalTerm>> products)
    {
        var terms = products.Sum(CountOf);
        var symbols = products.Sum(sums => CountOf(sums) * sums.Sum(sum => (double)sum.Size / TermsOf(sum).Length));
        return terms > products.Count && (terms > MostTerms || symbols > MostSymbols);
    }

    /// <summary>The term as it is, but for the modules that are marked.</summary>
    private TemporalTerm WithSimplerModules(TemporalTerm root, Func<TemporalTerm, bool> isMarked)
    {
        Dictionary<TemporalTerm, TemporalTerm> changed = [];
        foreach (var term in PostOrder.From([root], term => isMarked(term) ? [] : term.Operands))
        {
            if (isMarked(term))
            {
                changed[term] = SumOf(term).Abbreviated(GateOf(term), isShared: true);
            }
            else if (term.Operands.Any(changed.ContainsKey))
            {
                var operands = ImmutableArray.CreateRange(term.Operands, operand => changed.GetValueOrDefault(operand, operand));
                changed[term] = new TemporalTerm(term.Kind, operands) { Name = term.Name, Threshold = term.Threshold };
            }
        }

        return changed.GetValueOrDefault(root, root);
    }
}
