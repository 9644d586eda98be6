namespace GalileoTools.Storm;

/// <summary>The shapes on which Storm's steps can depart from what a tree means, in the order in which they are mended.</summary>
internal enum Shape
{
    /// <summary>Storm takes the spare module of the top event for the top's own, and then activates too little, or without end.</summary>
    TopAsSpare,

    /// <summary>Storm has the element in another spare module than it lies in.</summary>
    Misplaced,

    /// <summary>The only event that has failed from the start may have to wait for a restriction. Storm refuses that.</summary>
    HeldBackStart,

    /// <summary>Storm takes the input in use of a spare gate for failed when it only cannot fail any more.</summary>
    SafeSpare,

    /// <summary>Storm takes an input of a MUTEX for failed when it only cannot fail any more.</summary>
    SafeRival,

    /// <summary>Storm forgets whether a trigger has failed or cannot fail any more, and then takes the one state for the other.</summary>
    SafeTrigger,

    /// <summary>Storm forgets a gate that a restriction holds back, and with it the restriction on what lies below.</summary>
    RestrictedGate,

    /// <summary>Storm forgets a later input of a long SEQ, takes it for failed, and then forbids the earlier ones.</summary>
    LongSequence,

    /// <summary>Storm lets an event fail in the same step as the gate above it that it should wait for, or as itself.</summary>
    EarlySuccessor,

    /// <summary>Storm lets a dormant, cold event fail at rate 0 once its turn in a SEQ has come, and then divides by that.</summary>
    ColdSuccessor,

    /// <summary>Storm activates a spare module when it forgets the root, although the element in it still acts on others.</summary>
    TiedSpare,

    /// <summary>Storm always fails this dependent before a rival that is due in the same instant.</summary>
    MissedRace,

    /// <summary>Where every race can save the top event for good, Storm's solver for the unreliability gives up.</summary>
    DecisiveRace,

    /// <summary>None of the above, and yet the <see cref="Rehearsal"/> goes wrong.</summary>
    Unexplained,
}

/// <summary>A place where Storm may go wrong. Whether it does is for a <see cref="Rehearsal"/> to say.</summary>
/// <param name="Shape">Why.</param>
/// <param name="Element">The element at fault, as Storm numbers it.</param>
/// <param name="Other">The gate, dependency, restriction or rival that it concerns.</param>
internal readonly record struct Suspect(Shape Shape, int Element, int Other);
