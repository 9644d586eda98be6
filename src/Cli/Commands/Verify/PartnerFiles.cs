namespace GalileoTools.Cli;

/// <summary>Pairs the trees of two folders by the names that reduce and convert give their results.</summary>
internal sealed class PartnerFiles
{
    private readonly Dictionary<InputFile, InputFile> _partners = [];
    private readonly HashSet<InputFile> _wanted;

    /// <summary>Two files are partners whatever their names. A folder that lies inside the other keeps its files to itself.</summary>
    public PartnerFiles(string first, string second)
    {
        var areOne = first != "-" && second != "-" && Path.GetRelativePath(first, second) == ".";
        var files = InputFile.Find(first, areOne || second == "-" ? null : second);
        var others = InputFile.Find(second, areOne || first == "-" ? null : first, areOne ? null : PassedOver.AddRange);
        _wanted = [.. files];
        if (others is [{ RelativePath: null } other])
        {
            _partners[files[0]] = files[0] switch
            {
                { RelativePath: not null } => throw new UsageException($"{first} is a folder, so {second} must be one too"),
                { IsStandardInput: true } when other.IsStandardInput =>
                    throw new UsageException("only one of the two trees can come from standard input"),
                _ => other,
            };
            return;
        }

        // The partner of a.json is a.json, or else a.json.dft, or else a.dft unless that has a better claimant.
        var free = others.ToHashSet();
        Pair(Name, Name);
        Pair(Name, Stem);
        Pair(Stem, Stem);
        Unpaired = files[0].RelativePath is null ? [] : others.FindAll(free.Contains);

        void Pair(Func<InputFile, string> key, Func<InputFile, string> otherKey)
        {
            var candidates = others.Where(free.Contains).ToLookup(otherKey, StringComparer.Ordinal);
            foreach (var file in files.Where(file => !_partners.ContainsKey(file)))
            {
                if (candidates[key(file)].FirstOrDefault(free.Remove) is { } partner)
                {
                    _partners[file] = partner;
                }
            }
        }
    }

    /// <summary>The trees of the second folder that are nobody's partner.</summary>
    public IReadOnlyList<InputFile> Unpaired { get; } = [];

    /// <summary>The block diagrams of the second folder that lie beside a tree of their name.</summary>
    public List<InputFile> PassedOver { get; } = [];

    /// <summary>Whether the file is one of the first folder's own.</summary>
    public bool Includes(InputFile file) => _wanted.Contains(file);

    public InputFile? Of(InputFile file) => _partners.GetValueOrDefault(file);

    private static string Name(InputFile file) => file.RelativePath ?? Path.GetFileName(file.Path);

    private static string Stem(InputFile file) => InputFile.StemOf(Name(file));
}
