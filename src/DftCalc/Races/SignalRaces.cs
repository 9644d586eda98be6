namespace GalileoTools.DftCalc;

/// <summary>Refuses a tree whose value depends on the order in which DFTCalc passes a failure on.</summary>
/// <remarks>
/// In the tree's meaning all gates are settled before anything else happens. In DFTCalc each gate and each FDEP takes its turn when it likes.
/// Where the graph does not show that to be harmless, all orders are tried:
/// in the independent module around the gate, and failing that in the whole tree.
/// </remarks>
internal sealed class SignalRaces(FaultTree meant, FaultTree written, Func<int, bool> isAwake)
{
    private const int MostElements = 200;

    private enum RaceEffect
    {
        Same,
        Different,
        Unknown,
    }

    /// <param name="meant">The tree before its stand-ins became dependents.</param>
    /// <param name="written">The tree for DFTCalc: the same elements, and then the FDEPs of the stand-ins.</param>
    /// <param name="isAwake">Whether DFTCalc keeps an element active.</param>
    public static void Refuse(FaultTree meant, FaultTree written, Func<int, bool> isAwake)
    {
        // Whoever resolves a race knows the coin of a prob= from the start, but in DFTCalc only after its delay.
        var hasCoins = meant.Elements.Any(Chances.HasChance);
        var found = new RaceSuspects(meant);
        HashSet<int> suspects = [.. found.PriorityGates, .. hasCoins ? found.Rivals : found.OrderedRivals];
        if (suspects.Count == 0)
        {
            return;
        }

        if (meant.IsRepairable)
        {
            throw Refusal(meant[suspects.Min()], RaceEffect.Unknown);
        }

        var races = new SignalRaces(meant, written, isAwake);
        if (races.FirstUncleared(suspects, mayChoose: !hasCoins) is not { } gate)
        {
            return;
        }

        var effect = races.Compare(written.Top, [.. Enumerable.Range(0, written.Count)], isLeaf: _ => false, mayChoose: !hasCoins);
        if (effect is not RaceEffect.Same)
        {
            throw Refusal(meant[gate], effect);
        }
    }

    private static RefusalException Refusal(Element gate, RaceEffect effect)
    {
        var race = gate.Kind is ElementKind.Spare
            ? $"the spare gate \"{gate.Name}\" and a rival may need a spare from one cause"
            : $"inputs of the priority gate \"{gate.Name}\" may fail from one cause";
        var consequence = effect is RaceEffect.Different ? "which can change the result" : "which could not be shown to be harmless";
        return new RefusalException($"{race}, and DFTCalc would take them in an order of its own, {consequence}", gate.Span);
    }

    /// <summary>A suspect in a module that does not behave as meant, whenever the modules within it fail; or null.</summary>
    private int? FirstUncleared(HashSet<int> suspects, bool mayChoose)
    {
        var modules = written.Modules;
        foreach (var root in written.BottomUp.Where(each => (!written[each].IsBasicEvent && modules.IsRoot(each)) || each == written.Top))
        {
            var members = modules.Members(root, isLeaf: _ => true);
            var own = members.FindAll(member => suspects.Contains(member) && !IsLeaf(member));
            if (own.Count > 0 && Compare(root, members, IsLeaf, mayChoose) is not RaceEffect.Same)
            {
                return own[0];
            }

            bool IsLeaf(int member) => member != root && modules.IsRoot(member);
        }

        return null;
    }

    private RaceEffect Compare(int root, List<int> members, Func<int, bool> isLeaf, bool mayChoose)
    {
        if (members.Count > MostElements)
        {
            return RaceEffect.Unknown;
        }

        var futures = new Futures();
        try
        {
            var expected = Future(meant, isSettledAtOnce: true);

            // The second comparison is for whoever reads the file back.
            var isSame = Future(written, isSettledAtOnce: false) == expected
                && (written.Count == meant.Count || Future(written, isSettledAtOnce: true) == expected);
            return isSame && (mayChoose || !futures.HasChoice(endsAreExtreme: root == written.Top)) ? RaceEffect.Same : RaceEffect.Different;
        }
        catch (BudgetExceededException)
        {
            return RaceEffect.Unknown;
        }

        int Future(FaultTree tree, bool isSettledAtOnce)
        {
            var excerpt = new Excerpt(tree, members.FindAll(member => member < tree.Count), root, isLeaf);
            return new SignalOrders(excerpt, isAwake, isSettledAtOnce, futures).Future();
        }
    }
}
