using System.Text.Json;

namespace GalileoTools.Parser;

/// <summary>Reads a block diagram as JSON: a list of blocks, whose parts are ids, names or further blocks.</summary>
internal sealed class DiagramJsonReader(DiagramDraft diagram)
{
    private static readonly string[] FileKeys = ["system", "root", "blocks", "parameters", DiagramSettings.Fdep, DiagramSettings.DialectKey];
    private static readonly string[] BlockKeys = ["id", "type", "name", "label", "repeated"];
    private static readonly string[] AttributeKeys = [.. Keywords.Attributes];
    private static readonly string[] ComponentKeys = [.. BlockKeys, .. AttributeKeys, "distribution", "transient"];

    private readonly Dictionary<string, DraftBlock> _byId = new(StringComparer.Ordinal);
    private readonly HashSet<string> _names = new(StringComparer.Ordinal);
    private readonly List<DraftBlock> _outermost = [];
    private readonly List<(PartListing Listing, bool MayBeName)> _references = [];
    private readonly Queue<(JsonValue Value, PartListing Listing)> _nested = [];

    public static ReadResult Read(string text, ReadOptions options) =>
        DiagramDraft.Read(text, options, diagram => new DiagramJsonReader(diagram).ReadAll(new JsonSource(text, "blocks")));

    private static MarkupFault Fault(JsonValue value, string what) => new(Codes.BadJsonValue, $"\"{value.Key}\" {what}", value.Span);

    private static JsonValue? Scalar(JsonValue owner, string key) =>
        owner[key] is { IsScalar: false } other ? throw Fault(other, "must be a string or a number") : owner[key];

    private static JsonValue Required(JsonValue block, string key) =>
        Scalar(block, key) ?? throw new MarkupFault(Codes.BadJsonValue, $"this block has no \"{key}\"", block.Span);

    /// <summary>The text of an id or a count. Some programs write the number 3 as 3.0.</summary>
    private static string Plain(JsonValue value) =>
        value is { Kind: JsonTokenType.Number, Text: [.. var whole, '.', '0'] } ? whole : value.Text;

    private static IReadOnlyList<JsonValue> Items(JsonValue owner, string key) => owner[key] switch
    {
        null => [],
        { Kind: JsonTokenType.StartArray } array => array.Parts,
        var other => throw Fault(other, "must be an array"),
    };

    private static BlockType TypeOf(JsonValue block)
    {
        if (block["type"] is null && block["parts"] is null && block["tree"] is null)
        {
            return new BlockType(BlockKind.Component);
        }

        var given = Required(block, "type");
        var word = given.Text.Trim();
        if (word.Equals(BlockKind.KOutOfN.Word(), StringComparison.OrdinalIgnoreCase))
        {
            var required = Required(block, "k");
            return int.TryParse(Plain(required), NumberStyles.None, CultureInfo.InvariantCulture, out var count)
                ? new BlockType(BlockKind.KOutOfN, count)
                : throw Fault(required, "must be a whole number");
        }

        return BlockType.At(word) is var (type, length) && length == word.Length ? type : throw BlockType.Unknown(word, given.Span);
    }

    /// <summary>Where a stretch of a string's text lies in the file, if nothing in it is escaped that need not be.</summary>
    private static Func<SourceSpan, SourceSpan> Within(JsonValue value)
    {
        List<int> lineStarts = [0];
        var offsets = new int[value.Text.Length + 1];
        for (var index = 0; index < value.Text.Length; index++)
        {
            offsets[index + 1] = offsets[index] + (value.Text[index] is '"' or '\\' or < ' ' ? 2 : 1);
            if (value.Text[index] == '\n')
            {
                lineStarts.Add(index + 1);
            }
        }

        return span => span with
        {
            Line = value.Span.Line,
            Column = value.Span.Column + 1 + offsets[Math.Min(lineStarts[span.Line - 1] + span.Column - 1, value.Text.Length)],
        };
    }

    private void ReadAll(JsonSource source)
    {
        var file = source.Walk(value =>
        {
            _outermost.Add(Take(value));
            while (_nested.TryDequeue(out var part))
            {
                part.Listing.Block = Take(part.Value);
            }
        });
        if (_outermost.Count == 0)
        {
            throw new MarkupFault(Codes.Empty, "the diagram has no block", (file["blocks"] ?? file).Span, "\"blocks\" is an array of objects");
        }

        ReadHead(file);
        var root = Scalar(file, "root") is { } id ? Reference(id) : null;
        _references.ForEach(reference => Follow(reference.Listing, reference.MayBeName));
        diagram.Finish(_outermost, root, mayHaveLostFdep: true);
    }

    private void ReadHead(JsonValue file)
    {
        CheckKeys(file, FileKeys);
        diagram.SystemName = Scalar(file, "system")?.Text is { Length: > 0 } name ? name : diagram.SystemName;
        foreach (var parameter in Items(file, "parameters"))
        {
            var isName = parameter is { Kind: JsonTokenType.String, Text.Length: > 0 };
            diagram.DeclareParameter(isName ? parameter.Text : throw Fault(file["parameters"]!, "must be an array of names"));
        }

        foreach (var key in (string[])[DiagramSettings.Fdep, DiagramSettings.DialectKey])
        {
            if (Scalar(file, key) is { } setting)
            {
                diagram.Settings.State(key, setting.Text, setting.Span);
            }
        }
    }

    private DraftBlock Take(JsonValue value)
    {
        var name = value["name"]?.Text ?? "";
        var span = (value["name"] ?? value).Span;
        DraftBlock? block = null;
        diagram.Faults.Attempt(value, _ => block = Read(value, name, span));
        block ??= diagram.Add(new DraftBlock(null, name, span) { IsUnreadable = true });
        block.MayShareName = true;
        _names.Add(name);
        if (value["id"] is { IsScalar: true } id && !_byId.TryAdd(Plain(id), block))
        {
            var hint = $"the first definition is on line {_byId[Plain(id)].Span.Line}";
            diagram.Diagnostics.Error(Codes.DefinedTwice, $"the id {id.Text} is defined twice", id.Span, hint);
        }

        return block;
    }

    private DraftBlock Read(JsonValue value, string name, SourceSpan span)
    {
        if (value.Kind is not JsonTokenType.StartObject)
        {
            throw new MarkupFault(Codes.BadJsonValue, "a block must be an object", value.Span);
        }

        var type = TypeOf(value);
        if (type.Kind is BlockKind.Component)
        {
            CheckKeys(value, ComponentKeys);
            var definition = Component(value, name, span);
            return diagram.Add(new DraftBlock(type, name, span) { Definition = definition, IsUnreadable = definition is null });
        }

        if (type.Kind is BlockKind.Dynamic)
        {
            CheckKeys(value, [.. BlockKeys, "tree"]);
            return Dynamic(Required(value, "tree"), name, span);
        }

        CheckKeys(value, type is { Kind: BlockKind.KOutOfN, OutOf: null } ? [.. BlockKeys, "parts", "k"] : [.. BlockKeys, "parts"]);
        var parts = Items(value, "parts");
        var group = diagram.Add(new DraftBlock(type, name, span));
        foreach (var part in parts)
        {
            diagram.List(group, part.IsScalar ? Reference(part) : Nested(part));
        }

        return group;
    }

    private (Element, Spelling)? Component(JsonValue value, string name, SourceSpan span)
    {
        if (value["transient"] is { Text: not "false" } transient)
        {
            throw Fault(transient, "has no meaning in a block diagram, where a component that has failed stays so");
        }

        var stated = Scalar(value, "distribution");
        var law = stated?.Text.Trim().ToLowerInvariant();
        var isWeibull = law == "weibull" || value["shape"] is not null;
        List<AttributeText> attributes = [];
        foreach (var given in AttributeKeys.Select(key => Scalar(value, key)).OfType<JsonValue>())
        {
            var key = given.Key == "rate" && !isWeibull ? "lambda" : given.Key;
            var isOneValue = !given.Text.AsSpan().ContainsAny("=;\n") && !given.Text.Contains("//", StringComparison.Ordinal);
            attributes.Add(isOneValue ? new($"{key}={given.Text}", given.Span, IsVerbatim: false) : throw Fault(given, "is no number or expression"));
        }

        var definition = diagram.Components.Read(name, span, attributes);
        var fits = definition?.Item1.Distribution switch
        {
            Distribution.Exponential => law is "exponential" or "exp" || (law is "erlang" && value["phases"] is not null),
            Distribution.Erlang => law is "erlang",
            Distribution.Probability => law is "probability",
            Distribution.Weibull => law is "weibull",
            Distribution.LogNormal => law is "lognormal",
            _ => true,
        };
        const string Hint = "exponential has rate; erlang rate and phases; probability prob; weibull rate and shape; lognormal mean and stddev";
        return fits || stated is null
            ? definition
            : throw new MarkupFault(Codes.TwoDistributions, $"the values of \"{name}\" are not those of \"{stated.Text}\"", stated.Span, Hint);
    }

    /// <summary>Its tree has names of its own: an older file may repeat one that the diagram has elsewhere.</summary>
    private DraftBlock Dynamic(JsonValue tree, string name, SourceSpan span)
    {
        var reader = new DynamicBlockReader(diagram, Within(tree));
        var block = reader.Read(name, span, tree.Text);
        foreach (var statement in reader.Statements)
        {
            statement.MayShareName = true;
        }

        return block;
    }

    private PartListing Reference(JsonValue id)
    {
        var listing = new PartListing(Plain(id), id.Span);
        _references.Add((listing, id.Kind is JsonTokenType.String));
        return listing;
    }

    private PartListing Nested(JsonValue part)
    {
        var listing = new PartListing("", part.Span);
        _nested.Enqueue((part, listing));
        return listing;
    }

    private void Follow(PartListing listing, bool mayBeName)
    {
        listing.Block = _byId.GetValueOrDefault(listing.Name);
        if (listing.Block is { } block && mayBeName && block.Name != listing.Name && _names.Contains(listing.Name))
        {
            var message = $"\"{BlockLine.Excerpt(listing.Name)}\" is the id of the block on line {block.Span.Line}, and the name of another";
            diagram.Diagnostics.Error(Codes.DefinedTwice, message, listing.Span, "write an id as a number, or choose other ids");
        }
        else if (listing.Block is null && !mayBeName)
        {
            diagram.Diagnostics.Error(Codes.Undefined, $"no block has the id {listing.Name}", listing.Span);
            listing.Block = diagram.Add(new DraftBlock(null, "", listing.Span) { IsUnreadable = true });
        }
    }

    private void CheckKeys(JsonValue value, string[] known)
    {
        JsonElements.RefuseRepeatedKeys(value);
        foreach (var member in value.Parts.Where(member => !known.Contains(member.Key)))
        {
            var hint = Suggestion.Nearest(member.Key, known, key => key) is { } nearest ? $"did you mean \"{nearest}\"?" : null;
            var message = $"\"{member.Key}\" means nothing here, and is ignored";
            diagram.Diagnostics.WarnOnce($"key {member.Key}", Codes.IgnoredKey, message, member.Span, hint);
        }
    }
}
