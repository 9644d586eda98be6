namespace GalileoTools.Storm;

/// <summary>Storm's don't-care propagation: it asks whether an element still matters only when a gate above it is decided or forgotten.</summary>
/// <remarks>So it never forgets an element without a parent. It does not look below the element, and it activates a module whose root it forgets.</remarks>
internal sealed class Forgetting(LoadedTree tree, StormState state, Enabling enabling)
{
    private readonly int[][] _successors = [.. Enumerable.Range(0, tree.Count).Select(element => Enabling.Neighbours(tree, element, +1))];
    private readonly bool[] _isSpareInput = [.. Enumerable.Range(0, tree.Count).Select(tree.IsSpareInput)];
    private readonly bool[] _isSharedSpare = [.. Enumerable.Range(0, tree.Count).Select(tree.IsSharedSpare)];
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

    private void Doubt(int gate)
    {
        foreach (var input in tree[gate].Inputs)
        {
            _doubtful.Push(input);
        }
    }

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
        AnyWorks(tree.Parents[element], element) || AnyWorks(_successors[element], -1) || MayTrigger(element) || MayExclude(element) || MayClaim(element);

    private bool MayTrigger(int element)
    {
        foreach (var dependency in tree.Triggered[element])
        {
            if (state.IsWorking(element) && state.IsWorking(tree[dependency].Inputs[1]))
            {
                return true;
            }
        }

        return false;
    }

    private bool MayExclude(int element)
    {
        foreach (var restriction in tree.Restrictions[element])
        {
            if (tree[restriction].Kind is ElementKind.Mutex && AnyWorks(tree[restriction].Inputs.AsSpan(), element))
            {
                return true;
            }
        }

        return false;
    }

    private bool MayClaim(int element)
    {
        foreach (var input in tree[element].Kind is ElementKind.Spare ? tree[element].Inputs : [])
        {
            if (_isSharedSpare[input] && state.IsWorking(input))
            {
                return true;
            }
        }

        return false;
    }

    private bool AnyWorks(ReadOnlySpan<int> elements, int except)
    {
        foreach (var element in elements)
        {
            if (element != except && state.IsWorking(element))
            {
                return true;
            }
        }

        return false;
    }
}
