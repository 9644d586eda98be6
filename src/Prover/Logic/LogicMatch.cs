namespace GalileoTools.Prover;

/// <summary>Under which pairing of their events two trees were shown to have the same logic.</summary>
internal enum LogicMatch
{
    None,

    /// <summary>Some event stands for one of another name that has the same attributes.</summary>
    Renamed,

    /// <summary>Each event stands for its namesake.</summary>
    ByName,
}
