namespace GalileoTools.Transforms;

/// <summary>Nodes that become active together, so that a new edge between two of them changes no rate.</summary>
internal sealed class Zone
{
    private Zone? _joinedTo;

    /// <summary>The zone of the top event, and of whatever else can be connected to it without waking a spare.</summary>
    public bool IsMain { get; init; }

    /// <summary>A spare module that is not active from the start.</summary>
    public bool IsDormant { get; init; }

    /// <summary>The module of a spare gate's first input, where Storm allows no event that has already failed.</summary>
    public bool IsPrimary { get; init; }

    /// <summary>Dormant, and its activation shows elsewhere than at its root.</summary>
    public bool IsWatched { get; set; }

    /// <summary>At least the number of members to which activation makes a difference.</summary>
    public int SensitiveMembers { get; set; }

    public bool HasCertainEvent { get; set; }

    /// <summary>The zone that this one has become part of, or itself.</summary>
    public Zone Current
    {
        get
        {
            var current = this;
            for (; current._joinedTo is { } next; current = next)
            {
                current._joinedTo = next._joinedTo ?? next;
            }

            return current;
        }
    }

    public void Admit(Node node)
    {
        node.Zone = this;
        SensitiveMembers += node.Element.IsSensitive ? 1 : 0;
        HasCertainEvent |= node.Element.IsCertain;
    }

    public void Absorb(Zone other)
    {
        if (other != this)
        {
            other._joinedTo = this;
            SensitiveMembers += other.SensitiveMembers;
            HasCertainEvent |= other.HasCertainEvent;
        }
    }
}
