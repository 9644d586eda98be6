namespace GalileoTools.Model;

/// <summary>What an element is. docs/semantics.md says when each fails.</summary>
internal enum ElementKind : byte
{
    BasicEvent,
    And,
    Or,
    Vote,

    /// <summary>An AND whose last input is a condition.</summary>
    Inhibit,
    Not,
    Nand,
    Nor,
    Xor,
    Iff,
    Pand,
    Por,
    Spare,

    /// <summary>An FDEP or PDEP: the trigger, then the dependents, which are basic events.</summary>
    Dependency,
    Seq,
    Mutex,

    /// <summary>A repair unit, inspection or replacement of DFTCalc, carried by its keyword.</summary>
    Maintenance,

    /// <summary>Fails with its first input, if that fails in an earlier step than every other.</summary>
    Before,

    /// <summary>Fails if all inputs fail in one step.</summary>
    Simult,
}

internal static class ElementKinds
{
    /// <summary>Has inputs and an output: neither a basic event nor a dependency, restriction or maintenance.</summary>
    public static bool IsGate(this ElementKind kind) => kind is (>= ElementKind.And and <= ElementKind.Spare) || kind.IsTieGate();

    /// <summary>A Boolean function of which inputs have failed.</summary>
    public static bool IsStaticGate(this ElementKind kind) => kind is >= ElementKind.And and <= ElementKind.Iff;

    /// <summary>A static gate that can recover when a further input fails.</summary>
    public static bool IsNegating(this ElementKind kind) => kind is >= ElementKind.Not and <= ElementKind.Iff;

    /// <summary>A PAND or POR, which takes a tie for the right order.</summary>
    public static bool IsPriorityGate(this ElementKind kind) => kind is ElementKind.Pand or ElementKind.Por;

    /// <summary>A BEFORE or SIMULT, which tells a tie from either order.</summary>
    public static bool IsTieGate(this ElementKind kind) => kind is ElementKind.Before or ElementKind.Simult;

    /// <summary>A gate that compares the steps in which its inputs fail, and does nothing else.</summary>
    public static bool IsOrderGate(this ElementKind kind) => kind.IsPriorityGate() || kind.IsTieGate();

    public static bool IsRestriction(this ElementKind kind) => kind is ElementKind.Seq or ElementKind.Mutex;

    /// <summary>Can fail, and so can be an input or the top event.</summary>
    public static bool HasOutput(this ElementKind kind) => kind is ElementKind.BasicEvent || kind.IsGate();
}
