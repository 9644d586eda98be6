namespace GalileoTools.Transforms;

/// <summary>What is known of a node. A rewrite may leave a trait that no longer holds, which only makes rules more careful.</summary>
[Flags]
internal enum Traits
{
    None = 0,

    /// <summary>Something may tell in which step of an instant the node fails.</summary>
    OrderMatters = 1 << 0,

    /// <summary>What may tell is no priority gate, but a restriction or a spare gate with side effects.</summary>
    Contested = 1 << 1,

    /// <summary>At or below an input of a restriction, or an Erlang or transient event: a failure may be forbidden.</summary>
    Restricted = 1 << 2,

    /// <summary>At or below an input of a spare gate.</summary>
    BelowSpare = 1 << 3,

    MayFailAtStart = 1 << 4,

    /// <summary>Must stay connected to the root of its spare module, or to the top: something is dormant or active because of that.</summary>
    Anchor = 1 << 5,

    /// <summary>At or above an anchor.</summary>
    Tethered = 1 << 6,

    /// <summary>A gate whose inputs are tied to nothing outside it.</summary>
    Module = 1 << 7,

    /// <summary>A module that Storm may fold with an identical sibling.</summary>
    Twin = 1 << 8,

    /// <summary>Tied to another input of the module above it.</summary>
    Entangled = 1 << 9,

    /// <summary>A dynamic gate or restriction that cannot tell the steps of an instant apart. It loses this trait with its definition.</summary>
    Blind = 1 << 10,

    /// <summary>A dynamic gate or restriction that may tell in which order two dependents fail.</summary>
    Racing = 1 << 11,

    /// <summary>Reached from the top event, or from the root of its spare module, without passing a spare gate.</summary>
    BelowRoot = 1 << 12,

    /// <summary>Its failure shows elsewhere than at that root.</summary>
    Seen = 1 << 13,

    Kept = 1 << 14,
    Top = 1 << 15,
    Removed = 1 << 16,
}
