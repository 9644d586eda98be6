namespace GalileoTools.Model;

/// <summary>When a block of a reliability block diagram works.</summary>
internal enum BlockKind
{
    /// <summary>While its basic event has not happened.</summary>
    Component,

    /// <summary>While all of its parts work.</summary>
    Series,

    /// <summary>While one of its parts works.</summary>
    Parallel,

    /// <summary>While k of its parts work. A part listed twice counts twice.</summary>
    KOutOfN,

    /// <summary>While its only part does not work.</summary>
    Complement,

    /// <summary>Until its parts, taken into use from first to last and dormant before that, have all failed.</summary>
    Standby,

    /// <summary>Until the top event of its subtree happens.</summary>
    Dynamic,
}

internal static class BlockKinds
{
    public static string Word(this BlockKind kind) => kind switch
    {
        BlockKind.Component => "component",
        BlockKind.Series => "series",
        BlockKind.Parallel => "parallel",
        BlockKind.KOutOfN => "k-out-of-n",
        BlockKind.Complement => "complement",
        BlockKind.Standby => "standby",
        _ => "dynamic",
    };
}
