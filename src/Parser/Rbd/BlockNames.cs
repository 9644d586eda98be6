namespace GalileoTools.Parser;

/// <summary>Finds blocks by their names, and gives a name of its own to each block that lacks one.</summary>
internal sealed class BlockNames
{
    private readonly List<DraftBlock> _blocks;
    private readonly DiagnosticList _diagnostics;
    private readonly Dictionary<string, DraftBlock> _named = new(StringComparer.Ordinal);
    private readonly List<DraftBlock> _namesakes = [];
    private readonly HashSet<string> _shared = new(StringComparer.Ordinal);
    private readonly HashSet<string> _undefined = new(StringComparer.Ordinal);

    public BlockNames(List<DraftBlock> blocks, DiagnosticList diagnostics)
    {
        _blocks = blocks;
        _diagnostics = diagnostics;

        // Blocks keep their names before statements do, whose names an older file may have changed.
        foreach (var block in blocks.Where(block => block.Name.Length > 0).OrderBy(block => block.IsStatement))
        {
            if (!_named.TryAdd(block.Name, block))
            {
                AddNamesake(block, _named[block.Name]);
            }
        }
    }

    private FreshNames Fresh => field ??= new FreshNames(_named.Keys.Concat(_undefined));

    /// <summary>Finds the block that is meant, unless the reader has. The tree's draft reports a name that none has.</summary>
    /// <param name="part">A listing.</param>
    /// <param name="isPart">False where a dynamic block lists an element of its own.</param>
    public void Resolve(PartListing part, bool isPart)
    {
        if (part.Block is null && _shared.Contains(part.Name))
        {
            _diagnostics.Error(Codes.DefinedTwice, $"several blocks are named \"{part.Name}\"", part.Span, "give each a name of its own");
        }

        if ((part.Block ??= _named.GetValueOrDefault(part.Name)) is not { } block)
        {
            _undefined.Add(part.Name);
            return;
        }

        block.IsPart |= isPart;
        if (part.Type is { } type && type != block.Type && !block.IsUnreadable)
        {
            var actual = block.Type is null ? "a gate of a dynamic block" : block.Title;
            var message = $"this {type} block has nothing of its own, so it repeats line {block.Span.Line}, but that is {actual}";
            _diagnostics.Error(Codes.BadRepetition, message, part.Span, "the name alone repeats a block of any type");
        }
    }

    public void NameTheRest(DraftBlock? root, string systemName)
    {
        foreach (var block in _namesakes)
        {
            var name = block.Name;
            block.Name = Fresh.Take(name);
            var message = $"\"{name}\" is also defined on line {_named[name].Span.Line}; this is a separate element, called \"{block.Name}\" here";
            _diagnostics.Warn(Codes.ChosenName, message, block.Span, "if they are one component, define it once and list it in both places");
        }

        var count = 0;
        foreach (var block in _blocks.Where(block => block.Name.Length == 0))
        {
            block.Name = Fresh.Take(block == root ? systemName : $"{block.Type?.Kind.Word().Replace('-', '_')}{++count}");
        }
    }

    private void AddNamesake(DraftBlock block, DraftBlock first)
    {
        if (block.IsUnreadable || first.IsUnreadable)
        {
            return;
        }

        if (block.MayShareName)
        {
            _namesakes.Add(block);
            _shared.Add(block.Name);
            return;
        }

        var hint = $"to repeat the one on line {first.Span.Line}, only list its name; another needs another name";
        _diagnostics.Error(Codes.DefinedTwice, $"\"{block.Name}\" is defined twice", block.Span, hint);
        block.IsUnreadable = true;
    }
}
