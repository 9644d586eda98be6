namespace GalileoTools.DftCalc;

/// <summary>A DFTCalc without CADP has DFTRES compose its automata, and DFTRES may merge a dead end with a state that can still fail.</summary>
/// <remarks>
/// It stops refining a class of states once all members but the first lead only to finished classes, and a dead end leads nowhere.
/// That hits PAND(a, b) already, and depends on the order in which DFTRES composes, so no spelling is safe from it.
/// The file itself is right, and which of the two composes it is not known here.
/// </remarks>
internal static class DeadEnds
{
    /// <summary>What to tell the user if a part of the tree can come to be unable to fail; otherwise null.</summary>
    public static string? Advice(FaultTree tree)
    {
        const string Risk = "a DFTCalc that uses DFTRES in place of CADP may give a wrong value";
        if (tree.Elements.FirstOrDefault(Chances.HasChance) is { } chance)
        {
            return $"{Risk}, since \"{chance.Name}\" has prob=; no option of DFTRES avoids that";
        }

        return tree.Elements.FirstOrDefault(element => element.Kind.IsPriorityGate()) is { } gate
            ? $"{Risk}, since \"{gate.Name}\" is a priority gate; use CADP, or give the network of dftcalc -x to DFTRES with --compose none"
            : null;
    }
}
