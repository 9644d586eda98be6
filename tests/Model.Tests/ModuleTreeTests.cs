namespace GalileoTools.Model.Tests;

/// <summary>Holds the tree of modules against its definition, by taking each element out of the graph and looking at what falls apart.</summary>
public class ModuleTreeTests
{
    private static readonly (string Text, FaultTree Tree)[] Samples = [.. TangledTrees.Valid(400), .. Enumerable.Range(0, 200).Select(Nested)];

    [Fact]
    public void TheSamplesNestAndGroup()
    {
        Assert.True(Samples.Count(sample => sample.Tree.Modules.Top.Submodules.Any(module => module.Submodules.Any())) > 10);
        Assert.True(Samples.Count(sample => !sample.Tree.Modules.IsRoot(sample.Tree.Top)) > 10);
        Assert.True(Samples.Count(sample => InputGroups.Split(sample.Tree) != sample.Tree) > 10);
    }

    [Fact]
    public void ARootIsUnhinderedAndCutsItsInputsOff() => ForEachElement((tree, element) =>
        Assert.Equal(IsRoot(tree, element), tree.Modules.IsRoot(element)));

    [Fact]
    public void InputsAreGroupedByWhatConnectsThemWithoutTheirGate() => ForEachElement((tree, gate) =>
    {
        var groups = tree[gate].Inputs.Where(input => IsUnhindered(tree, gate) && IsCutOff(tree, gate, input))
            .GroupBy(input => Connected(tree, [input], without: gate).Min);
        Assert.Equal(groups.Select(group => group.ToArray()), tree.Modules.IndependentInputs(gate).Select(group => group.ToArray()));
    });

    [Fact]
    public void EachElementBelongsToTheSmallestModuleAroundIt() => ForEachTree(tree =>
    {
        var extents = Extents(tree);
        var modules = tree.Modules.TopDown();
        Assert.Equal(extents.Keys.Order(), modules.Select(module => module.Root).Order());
        foreach (var (place, module) in modules.Index())
        {
            var extent = extents[module.Root];
            var own = extent.Where(element => Smallest(element, except: -1) == module.Root).ToList();
            var nested = extent.Where(root => root != module.Root && extents.ContainsKey(root) && Smallest(root, except: root) == module.Root);
            Assert.Equal(own, module.OwnElements);
            Assert.Equal(nested, module.Submodules.Select(submodule => submodule.Root));
            Assert.Equal(own.Union(nested).Order(), module.Members);
            Assert.Equal(extent, tree.Modules.Members(module.Root));
            Assert.Equal(own.Exists(element => tree[element].Kind >= ElementKind.Pand), module.IsDynamic);
            Assert.All(module.Submodules, submodule => Assert.True(modules.IndexOf(submodule) > place));
        }

        int Smallest(int element, int except) =>
            extents.Where(extent => extent.Key != except && extent.Value.Contains(element)).MinBy(extent => extent.Value.Count).Key;
    });

    [Fact]
    public void AModuleHoldsWhatLiesInItAtAnyDepth() => ForEachElement((tree, sought) =>
    {
        var holders = Extents(tree).Where(extent => extent.Value.Contains(sought)).Select(extent => extent.Key);
        var holds = tree.Modules.Holding(element => element == sought);
        Assert.Equal(holders.Union([sought]).Order(), Enumerable.Range(0, tree.Count).Where(element => holds[element]));
    });

    [Fact]
    public void AnOutlineShowsTheSubmodulesThatAreNotOpenedAsEvents() => ForEachTree(tree =>
    {
        foreach (var module in tree.Modules.TopDown())
        {
            Assert.Equal(module.Members, module.Outline().Origins);
            Assert.Equal(module.Submodules.Select(submodule => submodule.Root), module.Outline().Leaves.Select(leaf => leaf.Gate));
            Assert.Equal(tree.Modules.Members(module.Root), module.Outline(_ => true).Origins);
            Assert.Empty(module.Outline(_ => true).Leaves);
        }
    });

    [Fact]
    public void RegroupingAddsModulesAndKeepsTheInputsAndTheSpareModules() => ForEachTree(tree =>
    {
        foreach (var regrouped in (FaultTree[])[InputGroups.Split(tree), InputGroups.Isolate(tree)])
        {
            Assert.All(Enumerable.Range(tree.Count, regrouped.Count - tree.Count), gate => Assert.True(IsRoot(regrouped, gate)));
            for (var element = 0; element < tree.Count; element++)
            {
                Assert.Equal(tree[element].Inputs.ToHashSet(), Flattened(element).ToHashSet());
                Assert.Equal(tree.SpareModules.RootOf(element), regrouped.SpareModules.RootOf(element));
            }

            IEnumerable<int> Flattened(int gate) => regrouped[gate].Inputs.SelectMany(input => input < tree.Count ? [input] : Flattened(input));
        }
    });

    /// <summary>Gates over disjoint inputs, which nest deeply, and a few elements that tie some of them together.</summary>
    private static (string Text, FaultTree Tree) Nested(int seed)
    {
        var random = new Random(seed);
        List<string> names = [.. Enumerable.Range(0, 9).Select(number => $"E{number}")], unused = [.. names];
        var lines = names.ConvertAll(name => $"{name} lambda=1 dorm=1;");
        while (unused.Count > 1)
        {
            var count = Math.Min(random.Next(2, 5), unused.Count);
            var start = random.Next(unused.Count - count + 1);
            names.Add($"G{names.Count}");
            lines.Add($"{names[^1]} {Pick("and", "or", "or", "pand")} {string.Join(' ', unused.GetRange(start, count))};");
            unused[start] = names[^1];
            unused.RemoveRange(start + 1, count - 1);
        }

        foreach (var second in Enumerable.Range(0, 9).Where(_ => random.Next(5) == 0))
        {
            var first = Pick([.. names.Where(name => name != names[second])]);
            lines.Add($"Tie{second} {Pick("fdep", "fdep", "and", "seq")} {first} E{second};");
        }

        var text = $"toplevel {unused[0]};\n{string.Join('\n', lines.OrderBy(_ => random.Next()))}\n";
        return (text, Trees.Parse(text));

        string Pick(params string[] choices) => choices[random.Next(choices.Length)];
    }

    private static void ForEachTree(Action<FaultTree> check)
    {
        foreach (var (text, tree) in Samples)
        {
            var failure = Record.Exception(() => check(tree));
            Assert.True(failure is null, $"{text}{failure}");
        }
    }

    private static void ForEachElement(Action<FaultTree, int> check) =>
        ForEachTree(tree => Assert.All(Enumerable.Range(0, tree.Count), element => check(tree, element)));

    /// <summary>All elements of each module, by its root.</summary>
    private static Dictionary<int, SortedSet<int>> Extents(FaultTree tree)
    {
        var whole = IsRoot(tree, tree.Top) ? Behind(tree.Top) : Connected(tree, [tree.Top], without: -1);
        var extents = whole.Where(element => !tree[element].IsBasicEvent && IsRoot(tree, element)).ToDictionary(root => root, Behind);
        extents[tree.Top] = whole;
        return extents;

        SortedSet<int> Behind(int root) => [root, .. Connected(tree, tree[root].Inputs, without: root)];
    }

    private static bool IsRoot(FaultTree tree, int element) =>
        IsUnhindered(tree, element)
        && !tree.Elements.Any(user => user.Kind is ElementKind.Dependency && user.Inputs.Skip(1).Contains(element))
        && tree[element].Inputs.All(input => IsCutOff(tree, element, input));

    private static bool IsUnhindered(FaultTree tree, int element) =>
        tree[element].Kind.HasOutput() && tree.SpareModules.IsAlwaysActive(element) && !DetachedElements.In(tree)[element]
        && !IsRestricted(tree, element) && Connected(tree, [element], without: -1).Contains(tree.Top);

    private static bool IsRestricted(FaultTree tree, int element) =>
        tree.Users[element].Any(user => tree[user].Kind.IsRestriction() || IsRestricted(tree, user));

    private static bool IsCutOff(FaultTree tree, int gate, int input) =>
        !Connected(tree, [input], without: gate).Overlaps([tree.Top, .. tree.Users[gate]]);

    private static SortedSet<int> Connected(FaultTree tree, IEnumerable<int> starts, int without)
    {
        SortedSet<int> found = [.. starts];
        for (var before = 0; before < found.Count;)
        {
            before = found.Count;
            found.UnionWith([.. found.SelectMany(element => tree[element].Inputs.Concat(tree.Users[element])).Where(next => next != without)]);
        }

        return found;
    }
}
