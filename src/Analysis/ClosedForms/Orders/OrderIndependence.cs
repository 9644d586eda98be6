using GalileoTools.Diagrams;

namespace GalileoTools.Analysis.ClosedForms;

/// <summary>Recognises a dynamic module that is static after all, such as pumps that share a hot spare.</summary>
internal static class OrderIndependence
{
    /// <summary>The top event as a function of which events have failed, or null if their order, their activation or a coin matters.</summary>
    public static int? AsFunction(FailureGraph graph, Bdd bdd, FormulaEffort effort)
    {
        var states = graph.Reachable();
        if (graph.Start.Length > 1 || !states.All(state => graph[state].Steps.All(step => step is { IsDormant: false, Branches.Length: 1 })))
        {
            return null;
        }

        // With the order free, let the events fail by ascending index: functions[state][k] speaks of the state's steps from the k-th on.
        var functions = new Dictionary<int, int[]>();
        foreach (var state in Enumerable.Reverse(states))
        {
            var steps = graph[state].Steps;
            effort.Spend(steps.Length);
            if (!Commutes(graph, state))
            {
                return null;
            }

            var from = functions[state] = new int[steps.Length + 1];
            from[^1] = graph[state].HasFailed ? Bdd.True : Bdd.False;
            for (var place = steps.Length - 1; place >= 0; place--)
            {
                var failed = steps[place].Event;
                var next = steps[place].Branches[0].State;
                from[place] = bdd.Decide(failed, from[place + 1], functions[next][graph[next].Steps.Count(step => step.Event < failed)]);
            }
        }

        return functions[graph.Start[0].State][0];
    }

    private static bool Commutes(FailureGraph graph, int state)
    {
        var steps = graph[state].Steps;
        return steps.All(first => graph[first.Branches[0].State].Steps.All(later => graph.StepOf(state, later.Event) is not null)
            && steps.All(second => second.Event <= first.Event || After(first, second) == After(second, first)));

        int After(FailureStep first, FailureStep second) => (graph.StepOf(first.Branches[0].State, second.Event) ?? first).Branches[0].State;
    }
}
