using GalileoTools.Analysis.Static;
using GalileoTools.Diagrams;

namespace GalileoTools.Analysis.ClosedForms;

/// <summary>That an element of a part has failed, or that it has not. An event of a static part stands for its own failure.</summary>
internal readonly record struct PartLiteral(PartLogic Logic, int Element, bool IsNegated)
{
    public TermMember Member => new(Logic.Elements[Element].Name, IsNegated);
}

/// <summary>The top event as a union of terms: for a static tree its minimal cut sets, or its prime implicants under negations.</summary>
/// <remarks>The static gates at the top of a dynamic module are multiplied out too, and what lies below them stands as an event.</remarks>
internal sealed class TopTerms(PartFormulas formulas, JointFailures joint)
{
    /// <summary>An intersection takes about a line of output, which costs as much as this many states.</summary>
    private const int StatesPerIntersection = 64;

    private readonly int _most = BitOperations.Log2((uint)(formulas.Effort.Budget.MaxStates / StatesPerIntersection) + 1);

    /// <summary>Refuses if the terms have more intersections than the budget allows.</summary>
    public List<ImmutableArray<PartLiteral>> Find() =>
        StateFold.Run<Outcome, List<ImmutableArray<PartLiteral>>>(new Outcome(formulas.Top, false), Expand);

    private static bool IsMonotoneGate(Element element) => element.Kind.IsStaticGate() && !element.Kind.IsNegating();

    private (IEnumerable<Outcome>, Func<Func<Outcome, List<ImmutableArray<PartLiteral>>>, List<ImmutableArray<PartLiteral>>>) Expand(Outcome outcome)
    {
        var (logic, isNegated) = outcome;
        formulas.Effort.Module = logic.Part.Name;
        if (logic.Graph is not null)
        {
            return ([], _ => (isNegated ? null : Split(logic)) ?? [[new PartLiteral(logic, logic.Part.Tree.Top, isNegated)]]);
        }

        var terms = Implicants(logic, isNegated ? Bdd.Not(logic.Function) : logic.Function, logic.Variables);
        var modules = terms.SelectMany(term => term).Select(Below).OfType<Outcome>();
        return (modules, termsOf => Limited(terms.SelectMany(term => MultipliedOut(term, termsOf))));
    }

    private Outcome? Below(PartLiteral literal) =>
        literal.Logic.Part.Below(literal.Element) is { } below ? new Outcome(formulas.LogicOf(below)!, literal.IsNegated) : null;

    /// <summary>Each way to put one of its own terms in the place of each module.</summary>
    private IEnumerable<ImmutableArray<PartLiteral>> MultipliedOut(
        ImmutableArray<PartLiteral> term, Func<Outcome, List<ImmutableArray<PartLiteral>>> termsOf)
    {
        List<ImmutableList<PartLiteral>> products = [[]];
        foreach (var literal in term)
        {
            var choices = Below(literal) is { } module ? termsOf(module) : [[literal]];
            formulas.Effort.Spend((long)products.Count * choices.Sum(choice => choice.Length));
            products = Limited(products.SelectMany(_ => choices, (product, choice) => product.AddRange(choice)));
        }

        return products.Select(product => product.ToImmutableArray());
    }

    /// <summary>The terms of a dynamic module; null if it is best left whole, or some intersection has no formula.</summary>
    private List<ImmutableArray<PartLiteral>>? Split(PartLogic logic)
    {
        var tree = logic.Part.Tree;
        var (order, _) = new DependencyGates(tree, []).Below([tree.Top], element => !IsMonotoneGate(tree[element]));
        var functions = new Dictionary<int, int>();
        foreach (var (variable, element) in order.Index())
        {
            functions[element] = IsMonotoneGate(tree[element])
                ? formulas.Bdd.Gate(tree[element], [.. tree[element].Inputs.Select(input => functions[input])])
                : formulas.Bdd.Variable(variable);
        }

        var terms = Implicants(logic, functions[tree.Top], order);
        return terms.Count > 1 && joint.TryDerive(logic, terms) ? terms : null;
    }

    private List<ImmutableArray<PartLiteral>> Implicants(PartLogic logic, int function, IReadOnlyList<int> elements)
    {
        var effort = formulas.Effort;
        var zdd = new Zdd(Math.Min(effort.Budget.MaxStates, Bdd.DefaultNodeLimit), () => effort.Budget.Check(effort.Module));
        var family = PrimeImplicants.Of(formulas.Bdd.Freeze(function), elements.Count, effort.NewDiagram(), zdd);
        return Limited(Sets());

        IEnumerable<ImmutableArray<PartLiteral>> Sets()
        {
            for (var pending = new Stack<(int Edge, ImmutableList<PartLiteral> Chosen)>([(family.Root, [])]); pending.TryPop(out var path);)
            {
                if (path.Edge == Zdd.Unit)
                {
                    yield return [.. path.Chosen];
                }
                else if (path.Edge != Zdd.Empty)
                {
                    var (literal, low, high) = family.Nodes[path.Edge >> 1];
                    pending.Push((low, path.Chosen));
                    pending.Push((high, path.Chosen.Add(new PartLiteral(logic, elements[literal >> 1], (literal & 1) == 1))));
                }
            }
        }
    }

    private List<T> Limited<T>(IEnumerable<T> terms)
    {
        List<T> first = [.. terms.Take(_most + 1)];
        return first.Count <= _most ? first : throw new BudgetExceededException(
            $"\"{formulas.Top.Part.Name}\" has more than {_most} terms, and inclusion-exclusion doubles with each; "
            + "use --form auto, which is exact too, or cuts --inclusion-exclusion DEPTH for bounds, or raise --max-states");
    }

    /// <summary>That a part has failed, or that it has not.</summary>
    private sealed record Outcome(PartLogic Logic, bool IsNegated);
}
