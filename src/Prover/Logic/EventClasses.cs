namespace GalileoTools.Prover;

/// <summary>Numbers basic events so that two get the same number exactly if all attributes that bear on their failure are equal.</summary>
/// <param name="isRepairable">Attributes that are only carried through count too under repair, where other tools give them a meaning.</param>
internal sealed class EventClasses(bool isRepairable)
{
    private readonly Dictionary<(Distribution, Quantity, Quantity?, bool, string?), int> _numbers = [];

    public int Of(Element basicEvent)
    {
        var details = basicEvent.Details;
        var carried = isRepairable
            ? string.Join(' ', details.Attributes.Select(each => $"{each.Key}={each.Value}").Order(StringComparer.Ordinal))
            : null;
        var distribution = basicEvent.Distribution is { NeverFails: true } and not Distribution.Erlang ? Distribution.Never : basicEvent.Distribution;
        var key = (distribution, basicEvent.Dormancy, details.RepairRate, details.IsTransient, carried);
        return _numbers.TryGetValue(key, out var number) ? number : _numbers[key] = _numbers.Count;
    }
}
