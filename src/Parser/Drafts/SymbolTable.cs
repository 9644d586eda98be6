namespace GalileoTools.Parser;

/// <summary>Numbers the names of a file, keeps one string for each, and knows which element each stands for.</summary>
internal sealed class SymbolTable(int capacity)
{
    public const int Undefined = -1;

    /// <summary>Undefined, but only because of an error that has been reported.</summary>
    public const int Excused = -2;

    private readonly Dictionary<string, int>.AlternateLookup<ReadOnlySpan<char>> _numbers =
        new Dictionary<string, int>(capacity, StringComparer.Ordinal).GetAlternateLookup<ReadOnlySpan<char>>();

    private readonly List<string> _names = new(capacity);
    private readonly List<int> _definitions = new(capacity);

    public int Count => _names.Count;

    public int Intern(ReadOnlySpan<char> name) => _numbers.TryGetValue(name, out var symbol) ? symbol : Add(name.ToString());

    public int Intern(string name) => _numbers.Dictionary.TryGetValue(name, out var symbol) ? symbol : Add(name);

    public string NameOf(int symbol) => _names[symbol];

    /// <summary>The element's index, <see cref="Undefined"/> or <see cref="Excused"/>.</summary>
    public int DefinitionOf(int symbol) => _definitions[symbol];

    public void Define(int symbol, int element) => _definitions[symbol] = element;

    public void Excuse(int symbol) => _definitions[symbol] = _definitions[symbol] == Undefined ? Excused : _definitions[symbol];

    private int Add(string name)
    {
        _numbers.Dictionary.Add(name, _names.Count);
        _names.Add(name);
        _definitions.Add(Undefined);
        return _names.Count - 1;
    }
}
