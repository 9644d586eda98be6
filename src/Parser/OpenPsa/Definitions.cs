namespace GalileoTools.Parser;

/// <summary>A gate, event or parameter of an Open-PSA file.</summary>
/// <param name="Part">Its element.</param>
/// <param name="Scope">The names of the fault tree and the components around it, each followed by a dot.</param>
/// <param name="IsPrivate">Whether it is known outside its scope only by its path.</param>
internal sealed record OpenPsaDefinition(XmlPart Part, string Scope, bool IsPrivate)
{
    /// <summary>The name that is unique in the model.</summary>
    public string Id { get; } = IsPrivate ? Scope + Part.RequiredName : Part.RequiredName;
}

/// <summary>The events, or the parameters, of an Open-PSA file, and the rules by which a name finds one.</summary>
internal sealed class Definitions
{
    private Dictionary<string, string>? _idByPath;
    private bool _hasPrivate;

    public List<OpenPsaDefinition> All { get; } = [];

    public void Add(OpenPsaDefinition definition)
    {
        All.Add(definition);
        _hasPrivate |= definition.IsPrivate;
    }

    /// <summary>The id behind a reference: a path from the user's own scope, or from the outside, or else a public name.</summary>
    public string Resolve(XmlPart reference, string scope)
    {
        var name = reference.RequiredName;
        if (!_hasPrivate && !name.Contains('.'))
        {
            return name;
        }

        _idByPath ??= All.DistinctBy(each => each.Scope + each.Part.Name).ToDictionary(each => each.Scope + each.Part.Name, each => each.Id);
        return _idByPath.GetValueOrDefault(scope + name) ?? _idByPath.GetValueOrDefault(name, name);
    }
}
