using GalileoTools.Analysis.Static;
using GalileoTools.Diagrams;

namespace GalileoTools.Analysis.ClosedForms;

/// <summary>The elements that a module's top event depends on, where each one's time of failure is a plain function of the others'.</summary>
/// <remarks>So nothing is dormant, held back or left to a coin, and no spare is shared: a spare gate is an AND, and an FDEP an OR.</remarks>
internal sealed class Cone
{
    private readonly FaultTree _tree;

    private Cone(FaultTree tree) => _tree = tree;

    /// <summary>Each element after its inputs and, unless dependencies form a cycle, after its triggers.</summary>
    public List<int> Order { get; } = [];

    public bool HasCycle { get; private set; }

    public bool IsBoolean { get; private set; } = true;

    /// <summary>Null if the module is not that plain. A priority gate can tell an FDEP from an OR, so the two are not allowed together.</summary>
    public static Cone? Of(Excerpt module)
    {
        var tree = module.Tree;
        var cone = new Cone(module.Tree);
        var hasTriggers = false;
        var done = new bool[tree.Count];
        var entered = new bool[tree.Count];
        var pending = new Stack<int>([tree.Top]);
        while (pending.TryPop(out var element))
        {
            if (element < 0)
            {
                done[~element] = true;
                cone.Order.Add(~element);
            }
            else if (entered[element])
            {
                cone.HasCycle |= !done[element];
            }
            else if (IsPlain(module, element))
            {
                entered[element] = true;
                cone.IsBoolean &= !tree[element].Kind.IsPriorityGate();
                hasTriggers |= cone.TriggersOf(element).Any();
                pending.Push(~element);
                foreach (var cause in tree[element].Inputs.Concat(cone.TriggersOf(element)).Reverse())
                {
                    pending.Push(cause);
                }
            }
            else
            {
                return null;
            }
        }

        return (hasTriggers && !cone.IsBoolean) || tree.Elements.Any(element => element.Kind.IsRestriction()) ? null : cone;
    }

    public IEnumerable<int> TriggersOf(int element) => DependenciesOn(_tree, element).Select(dependency => dependency.Inputs[0]);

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
                int[] inputs = [.. element.Inputs.Concat(TriggersOf(index)).Select(input => functions[input])];
                var function = element.IsBasicEvent ? bdd.Or([own[variable], .. inputs]) : element.Kind is ElementKind.Spare ? bdd.And(inputs) : bdd.Gate(element, inputs);
                changed = changed || function != functions[index];
                functions[index] = function;
            }
        }

        return functions[_tree.Top];
    }

    /// <summary>The dependencies that can fail the element.</summary>
    public static IEnumerable<Element> DependenciesOn(FaultTree tree, int element) => tree.Users[element].Select(user => tree[user])
        .Where(user => user is { Kind: ElementKind.Dependency, Probability.IsZero: false } && user.Inputs[0] != element);

    public static bool SharesSpare(FaultTree tree, int gate) =>
        tree[gate].Kind is ElementKind.Spare && tree[gate].Inputs.Any(input => tree.Users[input].Count(user => tree[user].Kind is ElementKind.Spare) > 1);

    private static bool IsPlain(Excerpt module, int index)
    {
        var tree = module.Tree;
        var element = module.Tree[index];
        return !SharesSpare(tree, index)
            && (element.Dormancy.IsOne || module.SpareRootOf(index) < 0)
            && DependenciesOn(tree, index).All(dependency => dependency.Probability.IsOne && element.Distribution is not Distribution.Erlang);
    }
}
