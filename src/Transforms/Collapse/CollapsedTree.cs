namespace GalileoTools.Transforms;

/// <summary>Carries out a plan: removes the modules and puts the gadgets in their place.</summary>
internal static class CollapsedTree
{
    private const int NamesInComment = 6;

    public static Reduction Build(FaultTree tree, List<Replacement> replacements, FreshNames names, string rule)
    {
        List<Element> elements = [.. tree.Elements];
        List<RewriteStep> steps = [];
        var origins = new Dictionary<string, ImmutableArray<string>>();
        foreach (var (root, inputs, lifetime, members) in replacements)
        {
            var isWhole = inputs.Length == tree[root].Inputs.Length;
            var coxian = lifetime.Coxian!;
            var name = isWhole ? tree[root].Name : names.Take($"{tree[root].Name}_part");
            var first = elements.Count;
            var meaning = Meaning(tree, root, inputs);
            var details = (isWhole ? tree[root].Details : ElementDetails.None) with { Comment = $"Stands for {meaning}" };
            Put(elements, root, inputs, isWhole, new Gadget(elements, names, name).Build(coxian) with { Details = details });

            ImmutableArray<string> replaced = [.. (isWhole ? members.Prepend(root) : members).Select(member => tree[member].Name)];
            List<string> added = [.. elements.Skip(first).Select(element => element.Name).Append(name).Distinct()];
            added.ForEach(part => origins[part] = replaced);
            var stages = coxian.Stages.Count(stage => !stage.Total.IsZero);
            steps.Add(new RewriteStep(rule, $"{meaning} becomes {stages} stage{(stages == 1 ? "" : "s")}", [.. replaced.Union(added)]));
        }

        return new Reduction(WithoutMembers(tree, elements, replacements), [.. steps], origins);
    }

    /// <summary>The tree with one event in place of each gadget, for estimates. That event is made from a name and the gadget's lifetime.</summary>
    public static FaultTree Sketch(FaultTree tree, List<Replacement> replacements, Func<string, Lifetime, Element> standIn)
    {
        List<Element> elements = [.. tree.Elements];
        var names = new FreshNames(elements.Select(element => element.Name));
        foreach (var (root, inputs, lifetime, _) in replacements)
        {
            Put(elements, root, inputs, inputs.Length == tree[root].Inputs.Length, standIn(names.Take(tree[root].Name), lifetime));
        }

        return WithoutMembers(tree, elements, replacements);
    }

    private static void Put(List<Element> elements, int root, ImmutableArray<int> inputs, bool isWhole, Element gadget)
    {
        if (isWhole)
        {
            elements[root] = gadget;
            return;
        }

        var gone = inputs.ToHashSet();
        var place = elements.Count;
        elements[root] = elements[root] with { Inputs = [.. elements[root].Inputs.Select(input => gone.Contains(input) ? place : input).Distinct()] };
        elements.Add(gadget);
    }

    private static FaultTree WithoutMembers(FaultTree tree, List<Element> elements, List<Replacement> replacements)
    {
        var removed = replacements.SelectMany(replacement => replacement.Members).ToHashSet();
        return tree.Subtree([.. Enumerable.Range(0, elements.Count).Where(index => !removed.Contains(index))], tree.Top, index => elements[index]);
    }

    private static string Meaning(FaultTree tree, int root, ImmutableArray<int> inputs)
    {
        var listed = string.Join(", ", inputs.Take(NamesInComment).Select(input => tree[input].Name));
        var rest = inputs.Length > NamesInComment ? $" and {inputs.Length - NamesInComment} more" : "";
        var extent = inputs.Length == tree[root].Inputs.Length ? "the module" : "the part of";
        return inputs.IsEmpty ? $"the event {tree[root].Name}" : $"{extent} {tree[root].Name} over {listed}{rest}";
    }
}
