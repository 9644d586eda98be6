namespace GalileoTools.Analysis.ClosedForms;

/// <summary>What an event's importance measures follow from, beside the top event's probability Q.</summary>
/// <param name="Event">Its name.</param>
/// <param name="Probability">p, that it has failed by itself.</param>
/// <param name="IfWorking">Q0.</param>
internal abstract record EventConditionals(string Event, Formula Probability, Formula IfWorking)
{
    /// <summary>For an event with only static gates above it, where Q1 and Q1 - Q0 have formulas of their own.</summary>
    internal sealed record Static(string Event, Formula Probability, Formula IfWorking, Formula IfFailed, Formula Birnbaum)
        : EventConditionals(Event, Probability, IfWorking);

    /// <summary>For an event whose time of failure matters. The reduction Q - Q0 is p (Q1 - Q0), which gives Q1.</summary>
    internal sealed record Dynamic(string Event, Formula Probability, Formula IfWorking, Formula Reduction)
        : EventConditionals(Event, Probability, IfWorking);
}

/// <param name="Events">Those that have formulas.</param>
/// <param name="LeftOut">The others, each with the reason, which is prose without a name in it.</param>
internal sealed record ImportanceFormulas(ImmutableArray<EventConditionals> Events, ImmutableArray<(string Event, string Reason)> LeftOut);
