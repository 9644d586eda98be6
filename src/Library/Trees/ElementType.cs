namespace GalileoTools.Library;

/// <summary>What an element is. Later releases may add to these.</summary>
public enum ElementType
{
    /// <summary>Fails by itself, and has no inputs.</summary>
    BasicEvent,

    /// <summary>Fails when all inputs have.</summary>
    And,

    /// <summary>Fails when any input has.</summary>
    Or,

    /// <summary>Fails when <see cref="TreeElement.Threshold"/> inputs have.</summary>
    Vote,

    /// <summary>An AND whose last input is a condition.</summary>
    Inhibit,

    /// <summary>Is failed while its input is not.</summary>
    Not,

    /// <summary>Is failed while some input is not.</summary>
    Nand,

    /// <summary>Is failed while no input is.</summary>
    Nor,

    /// <summary>Is failed while an odd number of inputs are.</summary>
    Xor,

    /// <summary>Is failed while all inputs are, or none.</summary>
    Iff,

    /// <summary>Fails when all inputs have, from left to right.</summary>
    Pand,

    /// <summary>Fails when its first input does, unless another has before.</summary>
    Por,

    /// <summary>Uses its inputs from left to right, and fails when none is left. An event's dormancy makes it a cold, warm or hot spare.</summary>
    Spare,

    /// <summary>An FDEP or PDEP: the failure of the first input fails the others.</summary>
    Dependency,

    /// <summary>Lets its inputs fail only from left to right.</summary>
    Seq,

    /// <summary>Lets at most one of its inputs fail.</summary>
    Mutex,

    /// <summary>A repair unit, inspection or replacement that was read from a file.</summary>
    Maintenance,

    /// <summary>Fails when its first input does, if that is in an earlier step than every other.</summary>
    Before,

    /// <summary>Fails if all inputs fail in one step.</summary>
    Simult,
}
