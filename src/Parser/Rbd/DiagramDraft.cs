namespace GalileoTools.Parser;

/// <summary>The blocks of a diagram in either form. <see cref="Finish"/> declares each to the tree as its dual: a series as an OR.</summary>
internal sealed class DiagramDraft
{
    private readonly TreeDraft _draft;
    private readonly ReadOptions _options;
    private readonly List<DraftBlock> _blocks = [];
    private int _listings;

    private DiagramDraft(TreeDraft draft, ReadOptions options)
    {
        _draft = draft;
        _options = options;
        Faults = new MarkupFaults(draft);
        Settings = new DiagramSettings(draft, options);
        Components = new Components(draft.Diagnostics);
    }

    public DiagnosticList Diagnostics => _draft.Diagnostics;

    public MarkupFaults Faults { get; }

    public DiagramSettings Settings { get; }

    public Components Components { get; }

    /// <summary>The name of the whole system, should its block have none.</summary>
    public string SystemName { get; set; } = "System";

    /// <param name="text">The file.</param>
    /// <param name="options">How to read it.</param>
    /// <param name="fill">Adds the blocks, and ends with <see cref="Finish"/>.</param>
    public static ReadResult Read(string text, ReadOptions options, Action<DiagramDraft> fill)
    {
        DiagramDraft? diagram = null;
        var result = MarkupFaults.Read(text, options with { Dialect = Dialect.Storm }, draft => fill(diagram = new DiagramDraft(draft, options)));
        return StandbyRemarks.AddTo(result, diagram!._blocks.Where(block => block.Type?.Kind is BlockKind.Standby));
    }

    public DraftBlock Add(DraftBlock block)
    {
        _blocks.Add(block);
        return _blocks.Count <= TreeDraft.MaxElements ? block : throw TooLarge($"{TreeDraft.MaxElements} blocks", block.Span);
    }

    public void List(DraftBlock group, PartListing part) =>
        group.Parts.Add(++_listings <= TreeDraft.MaxListings ? part : throw TooLarge($"{TreeDraft.MaxListings} parts in all", part.Span));

    public void DeclareParameter(string name) => _draft.DeclareParameter(name);

    /// <param name="outermost">The blocks that are not written within another.</param>
    /// <param name="root">The whole system, where the file names it. Otherwise it is the outermost block that is no part of another.</param>
    /// <param name="mayHaveLostFdep">Whether files of this form were once written without saying when their dependents fail.</param>
    public void Finish(List<DraftBlock> outermost, PartListing? root, bool mayHaveLostFdep)
    {
        var names = new BlockNames(_blocks, Diagnostics);
        foreach (var block in _blocks)
        {
            block.Parts.ForEach(part => names.Resolve(part, isPart: !block.IsStatement || part.Block is null));
        }

        if (root is not null)
        {
            names.Resolve(root, isPart: true);
        }

        root = ChooseRoot(outermost.FindAll(block => !block.IsPart), root);
        WarnOfStrayEvents();
        names.NameTheRest(root?.Block, SystemName);
        Settle(mayHaveLostFdep);
        _blocks.ForEach(Declare);
        _draft.IsTopUnreadable = root is null;
        if (root is not null)
        {
            _draft.SetTop(Mention(root));
        }
    }

    private static MarkupFault TooLarge(string limit, SourceSpan span) => new(Codes.Limit, $"the diagram is larger than the limit of {limit}", span);

    /// <summary>A block that nothing lists is most likely a part that has lost its place, so it is never passed over in silence.</summary>
    private PartListing? ChooseRoot(List<DraftBlock> unused, PartListing? stated)
    {
        if (stated is not null)
        {
            foreach (var block in unused.Where(block => !block.IsUnreadable && _options.TopEvent is null))
            {
                Diagnostics.Warn(Codes.Unconnected, $"{block.Title} is neither the root nor a part of another block", block.Span);
            }

            return stated;
        }

        if (_options.TopEvent is null && !Diagnostics.HasErrors)
        {
            if (unused.Count == 0)
            {
                Diagnostics.Error(Codes.NoTop, "every block is a part of another, so none is the whole system", hint: "use --top-event NAME");
            }

            var system = unused.Find(block => block.Parts.Count > 0) ?? unused.FirstOrDefault();
            foreach (var block in unused.Where(block => block != system))
            {
                var message = $"{block.Title} is a part of no other block, and neither is the one on line {system!.Span.Line}";
                Diagnostics.Error(Codes.TwoTops, message, block.Span, "a diagram has one whole system: make this a part of it, or use --top-event");
            }
        }

        return unused is [var only] ? new PartListing(only.Name, only.Span) { Block = only } : null;
    }

    /// <summary>A component that is indented too far becomes a statement of the dynamic block before it.</summary>
    private void WarnOfStrayEvents()
    {
        var events = _blocks.Where(block => block is { IsStatement: true, Type.Kind: BlockKind.Component }).ToList();
        var listed = _blocks.SelectMany(block => block.Parts).Select(part => part.Block).OfType<DraftBlock>();
        foreach (var stray in events.Count == 0 || Diagnostics.HasErrors || _options.TopEvent is not null ? [] : events.Except(listed))
        {
            var message = $"{stray.Title} lies in a dynamic block, and nothing lists it";
            Diagnostics.Warn(Codes.Unconnected, message, stray.Span, "as a part of a group, it must be in line with the other parts");
        }
    }

    private void Settle(bool mayHaveLostFdep)
    {
        var elements = _blocks.Select(block => block.Definition?.Element).OfType<Element>().ToList();
        Settings.SettleParameters(Components.Expressions.Variables);
        Settings.SettleDependencies(elements, mayHaveLostFdep);
        if (elements.Find(element => element.HasRepair) is { } repaired)
        {
            Settings.SettleDialect(repaired);
        }
        else if (Components.FirstWithChance is { } both)
        {
            const string Hint = "what fails at that rate with that probability is a parallel block of two components";
            Diagnostics.Error(Codes.TwoDistributions, $"\"{both.Name}\" has more than one distribution: a rate and a probability", both.Span, Hint);
        }
    }

    private void Declare(DraftBlock block)
    {
        if ((block.IsUnreadable ? null : block.Definition ?? Gate(block)) is var (element, spelling))
        {
            _draft.Declare(element with { Name = block.Name, Span = block.Span }, [.. block.Parts.Select(Mention)], spelling);
        }
        else
        {
            _draft.DeclareUnreadable(block.Name, block.Span);
        }
    }

    /// <summary>The gate that fails when the group stops working, or null after an error.</summary>
    private (Element, Spelling)? Gate(DraftBlock group)
    {
        var type = group.Type!.Value;
        var count = group.Parts.Count;
        var (code, need) = type.Kind switch
        {
            BlockKind.Complement when count != 1 => (Codes.InputCount, "exactly one"),
            _ when count == 0 => (Codes.InputCount, "at least one"),
            BlockKind.KOutOfN when (type.OutOf ?? count) != count => (Codes.Threshold, $"{type.OutOf}"),
            BlockKind.KOutOfN when type.Required < 1 || type.Required > count => (Codes.Threshold, $"from 1 to {count} to work, not {type.Required}"),
            _ => ("", null),
        };
        if (need is not null)
        {
            Diagnostics.Error(code, $"{group.Title} has {count} {(count == 1 ? "part" : "parts")}, but needs {need}", group.Span);
            return null;
        }

        var gate = new Element(group.Name, ElementKind.Or, []);
        return type.Kind switch
        {
            BlockKind.Parallel => (gate with { Kind = ElementKind.And }, default),
            BlockKind.KOutOfN => (gate with { Kind = ElementKind.Vote, Threshold = count - type.Required + 1 }, new Spelling { OutOf = count }),
            BlockKind.Complement => (gate with { Kind = ElementKind.Not }, default),
            BlockKind.Standby => (gate with { Kind = ElementKind.Spare }, default),
            _ => (gate, default),
        };
    }

    private Mention Mention(PartListing part) => _draft.Mention(part.Block?.Name ?? part.Name, part.Span);
}
