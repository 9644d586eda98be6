namespace GalileoTools.Prover;

/// <summary>Writes what the claim says of events that age differently while dormant.</summary>
/// <remarks>
/// Let the two trees share each event, and let it age at the speed that it has in a tree where it can still matter. If those speeds never
/// differ, each tree sees its own distributions, so that equal times of the top events are equal distributions. If they do differ, they
/// first do so after an order of failures that the script allows, since up to then the events have run in just this way.
/// </remarks>
internal sealed class AgeingTerms(ScriptWriter script, TreeTerms first, TreeTerms second)
{
    private string[]? _mattersInFirst;
    private string[]? _mattersInSecond;

    /// <summary>Says that an event that is cold in each tree that has it fails only after it has woken in one.</summary>
    public void AssertCold(string time, List<(TreeTerms Terms, int Index, Element Event)> places)
    {
        if (places.TrueForAll(place => place.Event.Dormancy.IsZero && place.Terms.WakingOf(place.Index) is not null))
        {
            var isAwake = places.Select(place => $"(< {place.Terms.WakingOf(place.Index)} {time})");
            script.Assert(ScriptWriter.Join("or", isAwake.Append($"(<= NEVER {time})")));
        }
    }

    /// <summary>The term that says that at NOW an event can matter in both trees and ages at two speeds. Null if it is never dormant.</summary>
    public string? Difference(int inFirst, int inSecond, bool hasOneDormancy, string name)
    {
        var wakings = new[] { first.WakingOf(inFirst), second.WakingOf(inSecond) }.OfType<string>();
        string[] isActive = [.. wakings.Select(waking => $"(FAILED {waking})")];
        if (isActive.Length == 0)
        {
            return null;
        }

        _mattersInFirst ??= first.DefineMattering();
        _mattersInSecond ??= second.DefineMattering();
        var differs = hasOneDormancy && isActive is [var one, var other] ? $"(xor {one} {other})" : $"(not {ScriptWriter.Join("and", isActive)})";
        return script.Define("Bool", $"(and {_mattersInFirst[inFirst]} {_mattersInSecond[inSecond]} {differs})", $"{name} ages at two speeds");
    }
}
