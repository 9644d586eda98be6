namespace GalileoTools.Storm;

/// <summary>Storm's don't-care propagation: it asks whether an element still matters only when a gate above it is decided or forgotten.</summary>
/// <remarks>So it never forgets an element without a parent. It does not look below the element, and wakes a module whose root it forgets.</remarks>
internal sealed class Forgetting(LoadedTree tree, StormState state, Enabling enabling)
{
    private readonly int[][] _successors = [.. Enumerable.Range(0, tree.Count).Select(element => Enabling.Neighbours(tree, element, +1))];
    private readonly bool[] _isSpareInput = [.. Enumerable.Range(0, tree.Count).Select(tree.IsSpareInput)];
    private readonly int[][] _dependents = Array.ConvertAll(tree.Triggered, all => Array.ConvertAll(all, dependency => tree[dependency].Inputs[1]));
    private readonly int[][] _sharedSpares = SharedSpares(tree);
    private readonly Stack<int> _doubtful = new();

    /// <summary>Forgets what it can below the gates, the last of them first. Returns the number of elements that it looked at.</summary>
    public int Below(List<int> decided)
    {
        decided.ForEach(Doubt);
        var looks = 0;
        for (; _doubtful.TryPop(out var element); looks++)
        {
            if (element != tree.Top && !state.IsForgotten(element) && !IsNeeded(element))
            {
                Forget(element);
            }
        }

        return looks;
    }

    private static int[][] SharedSpares(LoadedTree tree)
    {
        var isShared = Array.ConvertAll(tree.Parents, parents => parents.Count(parent => tree[parent].Kind is ElementKind.Spare) > 1);
        return [.. tree.Tree.Elements.Select(gate => gate.Kind is ElementKind.Spare ? gate.Inputs.Where(input => isShared[input]).ToArray() : [])];
    }

    private void Doubt(int gate) => _doubtful.PushAll(tree[gate].Inputs.AsSpan());

    private void Forget(int element)
    {
        state.SetForgotten(element);
        if (_isSpareInput[element])
        {
            state.SetActive(element);
        }

        if (tree[element].IsBasicEvent)
        {
            enabling.Retire(element);
        }
        else if (tree[element].Kind is ElementKind.Spare)
        {
            state.SetPlaceInUse(element, -1);
        }

        Doubt(element);
    }

    private bool IsNeeded(int element) =>
        state.AnyWorks(tree.Parents[element])
        || state.AnyWorks(_successors[element])
        || (state.IsWorking(element) && state.AnyWorks(_dependents[element]))
        || MayExclude(element)
        || state.AnyWorks(_sharedSpares[element]);

    private bool MayExclude(int element)
    {
        foreach (var restriction in tree.Restrictions[element])
        {
            if (tree[restriction].Kind is ElementKind.Mutex && state.AnyWorks(tree[restriction].Inputs.AsSpan(), except: element))
            {
                return true;
            }
        }

        return false;
    }
}
