namespace GalileoTools.Analysis.ClosedForms;

/// <summary>Finds the parts of a term that share no basic event with the rest.</summary>
internal static class TermModules
{
    /// <summary>The subterms that are the only way to all that they hold. Neither the term itself nor a single event counts.</summary>
    /// <remarks>In a depth-first walk, all visits to what lies below such a subterm fall within the first visit to it.</remarks>
    public static HashSet<TemporalTerm> Below(TemporalTerm root)
    {
        Dictionary<object, (int First, int Last)> visits = [];
        List<(object Node, int Left)> finished = [];
        var pending = new Stack<(object Node, bool IsDone)>([(root, false)]);
        for (var clock = 0; pending.TryPop(out var step); clock++)
        {
            if (step.IsDone)
            {
                finished.Add((step.Node, clock));
            }
            else if (visits.TryAdd(step.Node, (clock, clock)))
            {
                pending.Push((step.Node, true));
                pending.PushAll(PartsOf(step.Node).Select(part => (part, false)));
            }
            else
            {
                visits[step.Node] = (visits[step.Node].First, clock);
            }
        }

        HashSet<TemporalTerm> modules = [];
        foreach (var (node, left) in finished.Where(each => PartsOf(each.Node).Any()))
        {
            var first = PartsOf(node).Min(part => visits[part].First);
            var last = PartsOf(node).Max(part => visits[part].Last);
            if (node is TemporalTerm { IsEvent: false } term && visits[node].First < first && last < left)
            {
                modules.Add(term);
            }

            // From here on, the visits to a node include those to all below it.
            visits[node] = (Math.Min(first, visits[node].First), Math.Max(last, visits[node].Last));
        }

        modules.Remove(root);
        return modules;
    }

    /// <summary>A sum or product as the most sums or products of its operands that share no event with each other.</summary>
    public static List<TemporalTerm> Groups(TemporalTerm root)
    {
        var operands = PostOrder.From([root], term => IsPassedThrough(term) ? term.Operands : []).FindAll(term => !IsPassedThrough(term));
        var leaders = Enumerable.Range(0, operands.Count).ToArray();
        Dictionary<object, int> owners = [];
        foreach (var (index, operand) in operands.Index())
        {
            for (var pending = new Stack<object>([operand]); pending.TryPop(out var node);)
            {
                if (owners.TryAdd(node, index))
                {
                    pending.PushAll(PartsOf(node));
                }
                else
                {
                    leaders[LeaderOf(owners[node])] = index;
                }
            }
        }

        var groups = operands.Index().GroupBy(each => LeaderOf(each.Index), each => each.Item);
        return [.. groups.Select(group => root.Kind is TemporalOperator.Or ? TemporalTerm.Or(group) : TemporalTerm.And(group))];

        bool IsPassedThrough(TemporalTerm term) => term.Unnamed.Kind == root.Kind;

        int LeaderOf(int index)
        {
            while (leaders[index] != index)
            {
                leaders[index] = leaders[leaders[index]];
                index = leaders[index];
            }

            return index;
        }
    }

    /// <summary>Below an event lies its name, which joins the dormant and the active state of a spare.</summary>
    private static IEnumerable<object> PartsOf(object node) => node switch
    {
        TemporalTerm { IsEvent: true } basicEvent => [basicEvent.Name!],
        TemporalTerm term => term.Operands,
        _ => [],
    };
}
