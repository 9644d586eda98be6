namespace GalileoTools.DftCalc;

/// <summary>Numbers the futures of states, so that two with the same number have the same time to failure, whatever the rates.</summary>
internal sealed class Futures
{
    /// <summary>The top event has failed.</summary>
    public const int Failed = 0;

    /// <summary>The top event can no longer fail.</summary>
    private const int Safe = 1;

    private readonly Dictionary<string, int> _numbers = new() { ["failed"] = Failed, [""] = Safe };
    private readonly List<int[]> _choices = [];

    /// <summary>The future of a state in which time passes.</summary>
    /// <param name="delays">Each running delay, in a fixed order, with the futures that can follow its end, in ascending order.</param>
    public int Of(List<(int Delay, int[] Outcomes)> delays)
    {
        // A delay makes no difference if the state that it leads to has just the other delays, with the same outcomes.
        foreach (var (_, outcomes) in delays)
        {
            var others = delays.Where(other => !other.Outcomes.SequenceEqual(outcomes));
            if (outcomes is [var only] && _numbers.GetValueOrDefault(Key(others), -1) == only)
            {
                return only;
            }
        }

        var key = Key(delays);
        if (_numbers.TryAdd(key, _numbers.Count))
        {
            _choices.AddRange(delays.Select(delay => delay.Outcomes).Where(outcomes => outcomes.Length > 1));
        }

        return _numbers[key];
    }

    /// <summary>Whether the best or the worst outcome of some race may depend on what else is known.</summary>
    /// <param name="endsAreExtreme">Whether it is always worst to fail at once and best never to fail, as for the top event.</param>
    public bool HasChoice(bool endsAreExtreme) =>
        _choices.Exists(outcomes => !endsAreExtreme || outcomes.Count(future => future is not (Failed or Safe)) > 1);

    private static string Key(IEnumerable<(int Delay, int[] Outcomes)> delays) =>
        string.Join(' ', delays.Select(delay => $"{delay.Delay}:{string.Join(',', delay.Outcomes)}"));
}
