using GalileoTools.Model;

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
        foreach (var (root, inputs, coxian, members) in replacements)
        {
            var isWhole = inputs.Length == tree[root].Inputs.Length;
            var name = isWhole ? tree[root].Name : names.Take($"{tree[root].Name}_part");
            var (first, meaning) = (elements.Count, Meaning(tree, root, inputs));
            var gadget = new Gadget(elements, names, name).Build(coxian) with { Details = tree[root].Details with { Comment = $"Stands for {meaning}" } };
            if (isWhole)
            {
                elements[root] = gadget;
            }
            else
            {
                var (gone, place) = (inputs.ToHashSet(), elements.Count);
                elements[root] = elements[root] with { Inputs = [.. elements[root].Inputs.Select(input => gone.Contains(input) ? place : input).Distinct()] };
                elements.Add(gadget with { Details = ElementDetails.None with { Comment = gadget.Details.Comment } });
            }

            ImmutableArray<string> replaced = [.. (isWhole ? members.Prepend(root) : members).Select(member => tree[member].Name)];
            List<string> added = [.. elements.Skip(first).Select(element => element.Name).Append(name).Distinct()];
            added.ForEach(part => origins[part] = replaced);
            var stages = coxian.Stages.Count(stage => !stage.Total.IsZero);
            steps.Add(new RewriteStep(rule, $"{meaning} becomes {stages} stage{(stages == 1 ? "" : "s")}", [.. replaced.Union(added)]));
        }

        var removed = replacements.SelectMany(replacement => replacement.Members).ToHashSet();
        var result = tree.With([.. elements], tree.Top).Subtree([.. Enumerable.Range(0, elements.Count).Where(index => !removed.Contains(index))], tree.Top);
        return new Reduction(result, [.. steps], origins);
    }

    private static string Meaning(FaultTree tree, int root, ImmutableArray<int> inputs)
    {
        var listed = string.Join(", ", inputs.Take(NamesInComment).Select(input => tree[input].Name));
        var rest = inputs.Length > NamesInComment ? $" and {inputs.Length - NamesInComment} more" : "";
        return inputs.IsEmpty ? $"the event {tree[root].Name}"
            : inputs.Length == tree[root].Inputs.Length ? $"the module {tree[root].Name} over {listed}{rest}"
            : $"the part of {tree[root].Name} over {listed}{rest}";
    }
}
