namespace GalileoTools.Parser;

/// <summary>A block as its reader finds it, or one statement of a dynamic block. Each becomes one element.</summary>
/// <param name="type">Null for a gate within a dynamic block, and where the type has an error.</param>
/// <param name="name">Empty if the file gives none.</param>
/// <param name="span">Where it is defined.</param>
internal sealed class DraftBlock(BlockType? type, string name, SourceSpan span)
{
    private readonly string _writtenName = name;

    public BlockType? Type { get; set; } = type;

    public string Name { get; set; } = name;

    public SourceSpan Span => span;

    /// <summary>The element of a component or a statement, without its inputs. A group's follows from its type.</summary>
    public (Element Element, Spelling Spelling)? Definition { get; set; }

    public List<PartListing> Parts { get; } = [];

    /// <summary>Whether its error has been reported, so that its uses need not be.</summary>
    public bool IsUnreadable { get; set; }

    public bool IsStatement { get; init; }

    /// <summary>Whether the file tells it apart from another of its name.</summary>
    public bool MayShareName { get; set; }

    /// <summary>Whether another block lists it.</summary>
    public bool IsPart { get; set; }

    public string Title => _writtenName.Length == 0 ? $"the {Type} block" : $"the {Type} block \"{BlockLine.Excerpt(_writtenName)}\"";
}

/// <summary>One place in the list of a group's parts, or of a statement's inputs.</summary>
/// <param name="name">What the file calls the part, which finds it unless the reader does.</param>
/// <param name="span">Where it is listed.</param>
internal sealed class PartListing(string name, SourceSpan span)
{
    public string Name => name;

    public SourceSpan Span => span;

    public DraftBlock? Block { get; set; }

    /// <summary>The type that a repetition states.</summary>
    public BlockType? Type { get; init; }
}
