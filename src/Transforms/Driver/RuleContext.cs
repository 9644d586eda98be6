namespace GalileoTools.Transforms;

/// <summary>What holds for the whole of one reduction.</summary>
/// <param name="Options">The user's choices.</param>
/// <param name="Kept">The names given to <c>--keep</c> and those of relevant elements. The top event is among them only if it was named.</param>
/// <param name="Budget">The limits of the work.</param>
/// <param name="Names">Hands out names that no element has had so far.</param>
internal sealed record RuleContext(ReduceOptions Options, IReadOnlySet<string> Kept, Budget Budget, FreshNames Names);
