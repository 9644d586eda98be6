namespace GalileoTools.Model;

/// <summary>Hands out element names that are not in use yet.</summary>
internal sealed class FreshNames(IEnumerable<string> taken)
{
    private readonly HashSet<string> _taken = new(taken, StringComparer.Ordinal);
    private readonly Dictionary<string, int> _lastSuffix = new(StringComparer.Ordinal);

    /// <summary>The wish itself, or the wish with the next free suffix <c>_n2</c>, <c>_n3</c> and so on.</summary>
    /// <remarks>A bare number as the suffix could clash with the names that Storm gives to the phases of an Erlang event.</remarks>
    public string Take(string wish)
    {
        var name = wish;
        while (!_taken.Add(name))
        {
            _lastSuffix[wish] = _lastSuffix.GetValueOrDefault(wish, 1) + 1;
            name = $"{wish}_n{_lastSuffix[wish]}";
        }

        return name;
    }
}
