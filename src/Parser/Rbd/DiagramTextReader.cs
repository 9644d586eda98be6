namespace GalileoTools.Parser;

/// <summary>Reads a block diagram as text: one block a line, with its parts indented below it.</summary>
internal sealed class DiagramTextReader(DiagramDraft diagram, string text)
{
    private readonly DiagramLines _lines = new(text);
    private readonly List<DraftBlock> _outermost = [];
    private readonly Dictionary<string, DraftBlock> _components = new(StringComparer.Ordinal);
    private readonly Dictionary<string, DraftBlock> _marked = [];
    private readonly List<(PartListing Listing, string Mark)> _repetitions = [];

    /// <summary>The lines below which the present one may lie, each with its block.</summary>
    private readonly Stack<(DiagramLine Line, DraftBlock? Block)> _open = [];

    public static ReadResult Read(string text, ReadOptions options) =>
        DiagramDraft.Read(text, options, diagram => new DiagramTextReader(diagram, text).ReadAll());

    private static MarkupFault Unexpected(BlockLine line, string hint) =>
        new(Codes.Syntax, $"{BlockLine.Excerpt(line.Rest)} is unexpected", line.RestSpan, hint);

    private static bool AreAlike((Element Element, Spelling Spelling) first, (Element Element, Spelling Spelling) second) =>
        first.Spelling.Copies == second.Spelling.Copies && AreAlike(first.Element, second.Element);

    private static bool AreAlike(Element first, Element second) =>
        (first.Distribution, first.Dormancy, first.Details.RepairRate) == (second.Distribution, second.Dormancy, second.Details.RepairRate)
        && first.Details.Attributes.SequenceEqual(second.Details.Attributes);

    private void ReadAll()
    {
        while (_lines.Take() is { } line)
        {
            if (!diagram.Settings.Take(line))
            {
                Take(line);
            }
        }

        if (_lines.OpenComment is { } comment)
        {
            diagram.Diagnostics.Error(Codes.Unclosed, "this comment is not closed", comment, "end it with */");
        }

        if (_open.Count == 0)
        {
            throw new MarkupFault(Codes.Empty, "the diagram has no block", default);
        }

        _repetitions.ForEach(repetition => Follow(repetition.Listing, repetition.Mark));
        diagram.Finish(_outermost, root: null, mayHaveLostFdep: false);
    }

    private void Take(DiagramLine line)
    {
        diagram.Faults.Attempt(line, CloseBlocks);
        var group = GroupOf(line);
        var hasLinesBelow = _lines.Next?.IsBelow(line) == true;
        BlockLine? words = null;
        PartListing? listing = null;
        if (!diagram.Faults.Attempt(line, _ => listing = Read(words = new BlockLine(line), line, hasLinesBelow)))
        {
            var span = words?.Span ?? line.Span;
            var name = words is { Type: not null } or { HasAttributes: true } ? words.Name : "";
            listing = new PartListing(name, span) { Block = diagram.Add(new DraftBlock(null, name, span) { IsUnreadable = true }) };
        }

        if (words is { Mark: { } mark, IsRepetition: false } && !_marked.TryAdd(mark, listing!.Block!))
        {
            var hint = $"line {_marked[mark].Span.Line} has it too; a repetition is written [same as #{mark}]";
            diagram.Diagnostics.Error(Codes.BadRepetition, $"the mark #{mark} is given twice", line.Span, hint);
        }

        if (group is not null)
        {
            diagram.List(group, listing!);
        }
        else if (listing!.Block?.Span.Line >= line.Number)
        {
            _outermost.Add(listing.Block);
        }
        else
        {
            diagram.Diagnostics.Error(Codes.Indentation, "this line repeats a block, but lies in no group", line.Span, "indent it below its group");
        }

        _open.Push((line, listing!.Block));
    }

    /// <summary>The open block, if any. After a setting or a parameter, the line may lie below one that has been read as complete.</summary>
    private DraftBlock? GroupOf(DiagramLine line)
    {
        if (_open.TryPeek(out var above) && above.Block is null or { IsUnreadable: false, Type.Kind: BlockKind.Component or BlockKind.Dynamic })
        {
            var message = $"this line is indented below line {above.Line.Number}, whose block has ended";
            diagram.Diagnostics.Error(Codes.Indentation, message, line.Span, "put settings and parameters before the first block");
            return null;
        }

        return above.Block;
    }

    /// <summary>Closes the blocks that the line is no part of. It must line up with the outermost of them.</summary>
    private void CloseBlocks(DiagramLine line)
    {
        DiagramLine? sibling = null;
        while (_open.TryPeek(out var above) && !line.IsBelow(above.Line))
        {
            sibling = _open.Pop().Line;
        }

        if (sibling is { } other && !line.Indentation.SequenceEqual(other.Indentation))
        {
            var isMixed = line.Indentation.Contains('\t') != other.Indentation.Contains('\t') && !line.Indentation.IsEmpty;
            var hint = isMixed ? "do not mix tabs and blanks" : "the parts of one group begin in one column";
            throw new MarkupFault(Codes.Indentation, $"this line is neither below line {other.Number} nor in line with it", line.Span, hint);
        }
    }

    private PartListing Read(BlockLine words, DiagramLine line, bool hasLinesBelow)
    {
        if (words.IsNameInDoubt)
        {
            var message = $"the line has more than two quotes, and the name is read as: {BlockLine.Excerpt(words.Name)}";
            diagram.Diagnostics.Warn(Codes.DiagramReading, message, words.Span, @"a quote within a name is written \u0022");
        }

        if (words.IsNameLikeType)
        {
            const string Hint = "a block has one type, which says how many parts must work; a name like this needs quotes";
            throw new MarkupFault(Codes.Syntax, $"{BlockLine.Excerpt(words.Name)} is unexpected after {words.Type}", words.Span, Hint);
        }

        var isBare = words.Rest.Length == 0 && !hasLinesBelow;
        if (words.IsRepetition || (isBare && words is { Mark: null, Name.Length: > 0 }))
        {
            return isBare ? Repetition(words) : throw new MarkupFault(
                Codes.BadRepetition, $"a repetition of #{words.Mark} can have no parts or attributes", words.Span, "define the block once");
        }

        var block = words.Type?.Kind switch
        {
            null when words.Name.Length == 0 => throw Unexpected(words, "a line begins with the type of a block, or with its name"),
            null when !words.HasAttributes => throw BlockType.Unknown(words.Name, words.Span),
            null or BlockKind.Component => Component(words, hasLinesBelow),
            BlockKind.Dynamic => Dynamic(words, line),
            _ when words.HasAttributes => throw Unexpected(words, "only a component has attributes; one that is named like a type needs quotes"),
            _ when words.Rest.Length > 0 => throw Unexpected(words, "a name with blanks needs quotes, and each part a line of its own"),
            _ => diagram.Add(new DraftBlock(words.Type, words.Name, words.Span) { MayShareName = words.HasEscape }),
        };
        return new PartListing(words.Name, words.Span) { Block = block };
    }

    private PartListing Repetition(BlockLine words)
    {
        var listing = new PartListing(words.Name, words.Span) { Type = words.Type };
        if (words.Mark is { } mark)
        {
            _repetitions.Add((listing, mark));
        }

        return listing;
    }

    private void Follow(PartListing listing, string mark)
    {
        if (!_marked.TryGetValue(mark, out var block))
        {
            diagram.Diagnostics.Error(Codes.BadRepetition, $"no block is marked [#{mark}]", listing.Span, "is the file cut short?");
            block = diagram.Add(new DraftBlock(null, "", listing.Span) { IsUnreadable = true });
        }
        else if (listing.Name.Length > 0 && listing.Name != block.Name && !block.IsUnreadable)
        {
            var message = $"\"{listing.Name}\" is said to be #{mark}, but that is {block.Title} on line {block.Span.Line}";
            diagram.Diagnostics.Error(Codes.BadRepetition, message, listing.Span, "mend the name or the mark");
        }

        listing.Block = block;
    }

    private DraftBlock Component(BlockLine words, bool hasLinesBelow)
    {
        if (words.Rest.Length > 0 && !words.HasAttributes)
        {
            throw Unexpected(words, "attributes are written as in lambda=0.001, and a name with blanks needs quotes");
        }

        if (hasLinesBelow)
        {
            var message = $"this line is indented below the component on line {words.Span.Line}, which can have no parts";
            throw new MarkupFault(Codes.Indentation, message, _lines.Next!.Value.Span, "the parts of one group begin in one column");
        }

        var definition = diagram.Components.Read(words.Name, words.Span, words.Rest.Length == 0 ? [] : [new(words.Rest, words.RestSpan, true)]);
        var block = new DraftBlock(new BlockType(BlockKind.Component), words.Name, words.Span)
        {
            Definition = definition,
            IsUnreadable = definition is null,
            MayShareName = words.HasEscape,
        };
        if (definition is { } defined && words is { Name.Length: > 0, HasEscape: false } && !_components.TryAdd(words.Name, block)
            && _components[words.Name] is var first && AreAlike(first.Definition!.Value, defined))
        {
            var message = $"\"{words.Name}\" is defined alike on line {first.Span.Line}, and both are taken for one and the same component";
            diagram.Diagnostics.Warn(Codes.DiagramReading, message, words.Span, "to repeat it, write only its name; another needs another name");
            return first;
        }

        return diagram.Add(block);
    }

    /// <summary>The words after the name only sum up the statements on the lines below.</summary>
    private DraftBlock Dynamic(BlockLine words, DiagramLine line)
    {
        var statements = new StringBuilder();
        for (var number = line.Number; _lines.Next is { } next && next.IsBelow(line); number = _lines.Take()!.Value.Number)
        {
            statements.Append('\n', next.Number - number).Append(' ', next.Indentation.Length).Append(next.Words);
        }

        if (statements.Length == 0)
        {
            var message = $"the dynamic block \"{words.Name}\" is only named here: the file does not say what is in it";
            const string Hint = "read the .rbd.json of the same tree, convert the tree again, or write its Galileo statements below this line";
            throw new MarkupFault(Codes.UnspelledBlock, message, words.Span, Hint);
        }

        if (words.Rest is not ([] or ['(', ..]))
        {
            throw Unexpected(words, "a name with blanks needs quotes, and the statements begin on the next line");
        }

        var reader = new DynamicBlockReader(diagram, span => span with { Line = span.Line + line.Number - 1 });
        return reader.Read(words.Name, words.Span, statements.ToString());
    }
}
