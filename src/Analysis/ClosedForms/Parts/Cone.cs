using GalileoTools.Analysis.Static;
using GalileoTools.Diagrams;

namespace GalileoTools.Analysis.ClosedForms;

/// <summary>The elements that a module's top event depends on, where each one's time of failure is a plain function of the others'.</summary>
/// <remarks>So nothing is dormant, held back or left to a coin, and no spare is shared: a spare gate is an AND, and an FDEP an OR.</remarks>
internal sealed class Cone
{
    private readonly FaultTree _tree;

    private Cone(FaultTree tree)
    {
        _tree = tree;
        var dependencies = tree.Elements.Where(element => element is { Kind: ElementKind.Dependency, Probability.IsZero: false });
        Gates = new DependencyGates(tree, dependencies.SelectMany(DependencyLink.Of).Where(link => link.Trigger != link.Dependent));
        (Order, var cyclic) = Gates.Below([tree.Top]);
        HasCycle = cyclic.Count > 0;
        IsBoolean = !Order.Exists(element => tree[element].Kind.IsOrderGate());
    }

    public DependencyGates Gates { get; }

    /// <summary>Each element after its inputs and, unless dependencies form a cycle, after its triggers.</summary>
    public List<int> Order { get; }

    public bool HasCycle { get; }

    public bool IsBoolean { get; }

    /// <summary>Null if the module is not that plain. A priority gate can tell an FDEP from an OR, so the two are not allowed together.</summary>
    public static Cone? Of(Excerpt module)
    {
        var cone = new Cone(module.Tree);
        var isPlain = !module.Tree.Elements.Any(element => element.Kind.IsRestriction()) && cone.Order.TrueForAll(index => IsPlain(module, index));
        return isPlain && (cone.IsBoolean || !cone.Order.Exists(cone.Gates.IsDependent)) ? cone : null;
    }

    /// <summary>The function of a Boolean cone, in which the element <c>Order[v]</c> is the variable v or else the given constant.</summary>
    public int Function(Bdd bdd, Func<int, bool?> constant)
    {
        var functions = new int[_tree.Count];
        var own = Order.Select((element, variable) => !_tree[element].IsBasicEvent ? Bdd.False : constant(element) switch
        {
            null => bdd.Variable(variable),
            var value => value.Value ? Bdd.True : Bdd.False,
        }).ToList();

        // Around a cycle of dependencies, what has failed is the least fixed point.
        for (var changed = true; changed; changed &= HasCycle)
        {
            changed = false;
            foreach (var (variable, index) in Order.Index())
            {
                var element = _tree[index];
                int[] inputs = [.. Gates.CausesOf(index).Select(input => functions[input])];
                var function = element.Kind switch
                {
                    ElementKind.BasicEvent => bdd.Or([own[variable], .. inputs]),
                    ElementKind.Spare => bdd.And(inputs),
                    _ => bdd.Gate(element, inputs),
                };
                changed |= function != functions[index];
                functions[index] = function;
            }
        }

        return functions[_tree.Top];
    }

    /// <summary>The dependencies that can fail the element.</summary>
    public static IEnumerable<Element> DependenciesOn(FaultTree tree, int element) =>
        tree.DependenciesOn(element).Where(dependency => !dependency.Probability.IsZero);

    public static bool SharesSpare(FaultTree tree, int gate) => tree[gate].Kind is ElementKind.Spare
        && tree[gate].Inputs.Any(input => tree.Users[input].Where(user => tree[user].Kind is ElementKind.Spare).Skip(1).Any());

    private static bool IsPlain(Excerpt module, int index)
    {
        var tree = module.Tree;
        var element = tree[index];
        return !SharesSpare(tree, index)
            && (element.Dormancy.IsOne || module.SpareRootOf(index) < 0)
            && DependenciesOn(tree, index).All(dependency => dependency.Probability.IsOne && element.Distribution is not Distribution.Erlang);
    }
}
