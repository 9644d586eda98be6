namespace GalileoTools.Model;

/// <summary>An immutable dynamic fault tree.</summary>
/// <remarks>
/// Names are unique, the gates form no cycle, every input has an output and every dependent is a basic event.
/// Readers lower whatever else a dialect allows.
/// </remarks>
public sealed class FaultTree
{
    private Dictionary<string, int>? _indexByName;

    internal FaultTree(ImmutableArray<Element> elements, int top, ImmutableArray<string> parameters = default, bool simultaneousDependencies = false)
    {
        Elements = elements;
        Top = top;
        Parameters = parameters.IsDefault ? [] : parameters;
        SimultaneousDependencies = simultaneousDependencies;
    }

    /// <summary>The name of the top event.</summary>
    public string TopEvent => Elements[Top].Name;

    /// <summary>The number of basic events, gates, dependencies and restrictions.</summary>
    public int Count => Elements.Length;

    /// <summary>The declared parameters that have no value yet.</summary>
    public ImmutableArray<string> Parameters { get; }

    /// <summary>The elements, in the order of the file.</summary>
    internal ImmutableArray<Element> Elements { get; }

    internal int Top { get; }

    /// <summary>The papers' reading: dependents fail in the same step as their trigger, and not after it as in Storm.</summary>
    internal bool SimultaneousDependencies { get; }

    internal bool IsRepairable => Elements.Any(element => element.HasRepair);

    /// <summary>Whether the tree holds nothing but basic events and static gates, so that one decision diagram solves it.</summary>
    internal bool IsStatic => Elements.All(element => element.Kind.IsStaticGate() || element is { IsBasicEvent: true, Details.IsTransient: false });

    /// <summary>For each element, the gates, dependencies and restrictions that list it, once for each listing.</summary>
    internal Adjacency Users => field ??= Adjacency.UsersIn(Elements);

    /// <summary>Every element's index, each after all of its inputs.</summary>
    internal ImmutableArray<int> BottomUp => field.IsDefault ? field = GraphOrder.BottomUp(this) : field;

    internal SpareModules SpareModules => field ??= new SpareModules(this);

    internal IndependentModules Modules => field ??= new IndependentModules(this);

    internal Element this[int index] => Elements[index];

    /// <summary>The index of the element of that name, or -1.</summary>
    internal int IndexOf(string name)
    {
        _indexByName ??= Enumerable.Range(0, Count).ToDictionary(index => Elements[index].Name, StringComparer.Ordinal);
        return _indexByName.GetValueOrDefault(name, -1);
    }

    /// <summary>The spare gates that list the element, once for each listing.</summary>
    internal IEnumerable<int> Claimants(int element) => Users[element].Where(user => Elements[user].Kind is ElementKind.Spare);

    /// <summary>The dependencies that can fail the element, once for each listing. One that the element itself triggers cannot.</summary>
    internal IEnumerable<Element> DependenciesOn(int element) =>
        Users[element].Select(user => Elements[user]).Where(user => user.Kind is ElementKind.Dependency && user.Inputs[0] != element);

    internal IEnumerable<int> TriggersOf(int element) => DependenciesOn(element).Select(dependency => dependency.Inputs[0]);

    /// <summary>The spare gates that list the element, once for each listing.</summary>
    internal IEnumerable<int> ClaimantsOf(int element) => Users[element].Where(user => Elements[user].Kind is ElementKind.Spare);

    internal FaultTree With(ImmutableArray<Element> elements, int top) => new(elements, top, Parameters, SimultaneousDependencies);

    /// <summary>The tree of just these elements, in this order. They must include all of their own inputs.</summary>
    internal FaultTree Subtree(IReadOnlyList<int> members, int top) => Subtree(members, top, member => Elements[member]);

    /// <summary>The same, with another definition for each member, whose inputs are still this tree's indices.</summary>
    internal FaultTree Subtree(IReadOnlyList<int> members, int top, Func<int, Element> definition)
    {
        var place = new Dictionary<int, int>(members.Count);
        foreach (var member in members)
        {
            place.Add(member, place.Count);
        }

        return With([.. members.Select(member => definition(member).Renumber(input => place[input]))], place[top]);
    }
}
