namespace GalileoTools.Storm;

/// <summary>The respelling that removes each <see cref="Shape"/>.</summary>
internal static class StepMending
{
    /// <summary>Null if none of the suspects can be removed.</summary>
    public static FaultTree? Without(IEnumerable<Suspect> suspects, FaultTree tree, LoadedTree loaded)
    {
        var respelling = new Respelling(tree);
        foreach (var shape in suspects.GroupBy(suspect => suspect.Shape).OrderBy(shape => shape.Key))
        {
            foreach (var suspect in shape.DistinctBy(Site))
            {
                Remove(suspect, respelling, loaded);
            }
        }

        return respelling.Result();
    }

    /// <summary>Suspects of one shape with the same site are removed by the same edit.</summary>
    private static (int Element, int Other) Site(Suspect suspect) => suspect.Shape switch
    {
        Shape.Misplaced => default,
        Shape.EarlySuccessor => (suspect.Element, suspect.Other),
        _ => (suspect.Element, 0),
    };

    private static void Remove(Suspect suspect, Respelling respelling, LoadedTree loaded)
    {
        var tree = respelling.Before;
        var element = tree.IndexOf(loaded[suspect.Element].Name);
        switch (suspect.Shape)
        {
            case Shape.TopAsSpare or Shape.Misplaced:
                respelling.RaiseTop();
                break;
            case Shape.HeldBackStart:
                respelling.FailByDependency(element);
                break;
            case Shape.SafeSpare:
                respelling.Mask(element, kind => kind is ElementKind.Spare);
                break;
            case Shape.SafeTrigger:
                respelling.Mask(element, kind => kind is ElementKind.Dependency);
                break;
            case Shape.SafeRival or Shape.RestrictedGate:
                respelling.Mask(element, kind => kind.IsRestriction());
                break;
            case Shape.EarlySuccessor:
                respelling.WaitForCopy(element, tree.IndexOf(loaded[suspect.Other].Name));
                break;
            case Shape.ColdSuccessor when !LiesBelowPredecessor(tree, element):
                respelling.WaitAsGate(element);
                break;
            case Shape.TiedSpare:
                SpareTie.Activators(tree, element).Where(each => each != tree.Top).ToList().ForEach(respelling.Keep);
                break;
            case Shape.MissedRace:
                ToMark(suspect, tree, loaded).ForEach(respelling.MarkAsRacing);
                break;

            // A transient event counts only if the top fails in the same step.
            case Shape.DecisiveRace when !tree.Elements.Any(each => each.Details.IsTransient):
                respelling.RelayTop();
                break;
        }
    }

    private static bool LiesBelowPredecessor(FaultTree tree, int basicEvent)
    {
        var sequences = tree.Users[basicEvent].Where(user => tree[user].Kind is ElementKind.Seq && tree[user].Inputs[^1] == basicEvent);
        return GraphOrder.Below(tree, sequences.Select(sequence => tree[sequence].Inputs[0])).Contains(basicEvent);
    }

    /// <summary>The two rivals. Where Storm knows of both, a harmless dependency stands between them in its list, and so all are marked.</summary>
    private static List<int> ToMark(Suspect race, FaultTree tree, LoadedTree loaded)
    {
        List<int> overlooked = [.. new[] { race.Element, race.Other }.Where(IsOverlooked)];
        var dependents = overlooked.Count > 0
            ? overlooked
            : loaded.Dependencies.Select(dependency => loaded[dependency].Inputs[1]).Where(IsOverlooked);

        // The coin of a PDEP bears the name of that dependency, and counts as racing if one of its dependents does.
        var written = dependents.Select(dependent => tree.IndexOf(loaded[dependent].Name));
        return [.. written.Select(index => tree[index].IsBasicEvent ? index : tree[index].Inputs[1])];

        bool IsOverlooked(int dependent) => !loaded.Sensitivity.IsExplored(dependent);
    }
}
