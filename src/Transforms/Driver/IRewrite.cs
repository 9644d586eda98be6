namespace GalileoTools.Transforms;

/// <summary>What the driver and the user know of any rule.</summary>
internal interface IRewrite
{
    /// <summary>The name for <c>--rules</c>, <c>--skip</c> and the trace, and of the rule's folder of snapshots.</summary>
    string Name { get; }

    /// <summary>One line for <c>--list-rules</c>.</summary>
    string Summary { get; }

    /// <summary>The lowest level at which the rule applies.</summary>
    ReduceLevel Level => ReduceLevel.Logic;

    /// <summary>Whether the rule grows the tree, and so applies only when it is named.</summary>
    bool IsOnRequest => false;

    /// <summary>The rules that would undo this one, and so rest while it applies.</summary>
    IEnumerable<string> Opposes => [];

    /// <summary>Whether each element that is left stops counting in the same step as before, so that any tool tracks it just as long.</summary>
    bool OnlyTidies => false;

    /// <summary>Whether the rule also holds where failed events can be repaired.</summary>
    bool HoldsUnderRepair => false;
}
